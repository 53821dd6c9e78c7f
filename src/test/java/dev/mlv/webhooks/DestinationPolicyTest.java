package dev.mlv.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Refusal;
import inet.ipaddr.IPAddressString;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule on address values. Nothing here looks a name up or opens a connection. */
class DestinationPolicyTest {
  private static final String HOST = "receiver.example";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.1.2.3",
        "100.64.0.1",
        "100.127.255.255",
        "127.0.0.1",
        "127.255.0.9",
        "169.254.0.1",
        "172.16.0.0",
        "172.31.255.255",
        "192.0.0.8",
        "192.168.1.1",
        "198.19.0.1",
        "224.0.0.1",
        "240.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "::10.0.0.1",
        "::ffff:10.0.0.1",
        "64:ff9b::10.0.0.1",
        "2001::1",
        "2002:a00:1::",
        "fd12::1",
        "fe80::1",
        "fec0::1",
        "ff02::1"
      })
  void aNameThatPointsAtAPrivateAddressIsRefused(String address) {
    assertThatThrownBy(() -> pointingAt(List.of(), address).resolve(HOST))
        .isInstanceOf(UnknownHostException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"11.0.0.1", "100.128.0.1", "172.15.255.255", "172.32.0.0", "223.1.1.1", "2600::1"})
  void publicAddressesPass(String address) throws Exception {
    assertThat(pointingAt(List.of(), address).resolve(HOST)).containsExactly(value(address));
  }

  @Test
  void onlyThePublicAddressesOfAMixedAnswerAreUsed() throws Exception {
    assertThat(pointingAt(List.of(), "10.0.0.1", "11.0.0.1", "::1").resolve(HOST))
        .containsExactly(value("11.0.0.1"));
  }

  @Test
  void theSettingOpensOnlyTheNetworksThatItNames() throws Exception {
    var destinations = pointingAt(List.of("10.4.0.1/16", "::1"), "10.4.9.9", "10.5.0.1", "::1");

    assertThat(destinations.resolve(HOST)).containsExactly(value("10.4.9.9"), value("::1"));
    assertThat(destinations.url("http://10.4.0.7:8080/in")).isEqualTo("http://10.4.0.7:8080/in");
    assertThatThrownBy(() -> destinations.url("http://10.5.0.1/")).hasMessageContaining("private");
    assertThatThrownBy(() -> pointingAt(List.of("intranet")))
        .hasMessageContaining("MLV_WEBHOOKS_ALLOWED_NETWORKS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"10.0.0.1", "LocalHost", "167772161", "0xa000001", "[::1]", "[::ffff:a00:1]"})
  void aPrivateAddressIsRefusedAtOnceHoweverItIsSpelt(String host) {
    assertThatThrownBy(() -> pointingAt(List.of()).url("https://" + host + "/in"))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo("private-address"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://receiver.example/",
        "ftp://receiver.example/",
        "receiver.example",
        "https:///in",
        "https://receiver.example:99999/",
        "https://user:word@receiver.example/",
        "https://receiver.example/a b",
        "https://receiver.example/\0"
      })
  void aUrlMustBePlainHttps(String url) {
    assertThatThrownBy(() -> pointingAt(List.of()).url(url))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.field()).isEqualTo("url"));
  }

  private static DestinationPolicy pointingAt(List<String> allowed, String... addresses) {
    return new DestinationPolicy(
        allowed,
        host ->
            Arrays.stream(addresses).map(DestinationPolicyTest::value).toArray(InetAddress[]::new));
  }

  private static InetAddress value(String address) {
    return new IPAddressString(address).getAddress().toInetAddress();
  }
}
