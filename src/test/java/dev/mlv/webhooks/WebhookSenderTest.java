package dev.mlv.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.database.WallClock;
import dev.mlv.testing.TestClock;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebhookSenderTest {
  private static final Instant NOW = Instant.parse("2024-01-02T15:00:00Z");
  private static final List<String> LOOPBACK = List.of("127.0.0.1");
  private static final Duration AMPLE = Duration.ofSeconds(30);

  @AutoClose private final Receiver receiver = new Receiver();
  private final List<String> lookUps = new CopyOnWriteArrayList<>();

  @Test
  void connectsToTheAddressThatWasCheckedAndChecksItForEachAttempt() {
    // Only the policy's look-up knows this name, so a delivery shows that the policy was asked.
    String url = "http://receiver.invalid:" + receiver.port() + "/events";
    try (var sender = sender(AMPLE)) {
      assertThat(sender.post(to(url)).accepted()).isTrue();
      assertThat(sender.post(to(url)).accepted()).isTrue();
    }
    assertThat(lookUps).containsExactly("receiver.invalid", "receiver.invalid");
  }

  @Test
  void aLiteralAddressGoesThroughTheRuleToo() {
    assertThat(post(AMPLE).accepted()).isTrue();
    assertThat(lookUps).containsExactly("127.0.0.1");
  }

  @Test
  void aRedirectIsAFailureAndIsNotFollowed() {
    receiver.answer(307, "Location", receiver.url() + "/elsewhere");

    assertThat(post(AMPLE).accepted()).isFalse();
    assertThat(receiver.received()).hasSize(1);
  }

  @Test
  void givesUpOnAReceiverThatNeverAnswers() {
    receiver.neverAnswer();

    assertThat(post(Duration.ofSeconds(1))).isEqualTo(AttemptResult.none("No reply within 1 s."));
  }

  @Test
  void doesNotWaitForTheBodyNorKeepItsConnection() {
    receiver.neverFinishTheBody();

    try (var sender = sender(AMPLE)) {
      assertThat(sender.post(to(receiver.url())).accepted()).isTrue();
      assertThat(sender.post(to(receiver.url())).accepted()).isTrue();
    }
  }

  @Test
  void heedsRetryAfterInEitherFormUpToAnHour() {
    assertThat(restAfter("120")).hasSeconds(120);
    assertThat(restAfter("Tue, 02 Jan 2024 15:10:00 GMT")).hasMinutes(10);
    assertThat(restAfter("999999999999999999")).hasHours(1);
    assertThat(restAfter("Mon, 01 Jan 2024 15:00:00 GMT")).hasSeconds(5);
    assertThat(restAfter("soon")).hasSeconds(5);
  }

  @Test
  void overHttpsDeliversOnlyToATrustedCertificateThatNamesTheHost(@TempDir Path folder)
      throws Exception {
    var certificate = SelfSigned.create("receiver.invalid", folder);

    try (var secure = new Receiver(certificate.serverContext());
        var usual = sender(AMPLE);
        var trusting = certificate.whileTrusted(() -> sender(AMPLE))) {
      DeliveryAttempt named = to("https://receiver.invalid:" + secure.port() + "/events");
      DeliveryAttempt misnamed = to("https://other.invalid:" + secure.port() + "/events");

      assertThat(usual.post(named).description()).contains("certification path");
      assertThat(trusting.post(misnamed).description()).contains("other.invalid");
      assertThat(secure.received()).isEmpty();

      assertThat(trusting.post(named).accepted()).isTrue();
      assertThat(secure.received()).extracting(Receiver.Received::body).containsExactly("{}");
    }
  }

  @Test
  void refusesSettingsWithWhichNothingCouldBeSent() {
    assertThatThrownBy(() -> new WebhookProperties(LOOPBACK, Duration.ofMillis(15), 1))
        .hasMessageContaining("MLV_WEBHOOKS_TIMEOUT");
    assertThatThrownBy(() -> new WebhookProperties(LOOPBACK, AMPLE, 0))
        .hasMessageContaining("MLV_WEBHOOKS_SENDERS");
  }

  private Duration restAfter(String header) {
    receiver.answer(429, "Retry-After", header);
    return post(AMPLE).backoff();
  }

  private AttemptResult post(Duration timeout) {
    try (var sender = sender(timeout)) {
      return sender.post(to(receiver.url()));
    }
  }

  /** It has one connection, so any that it fails to give back stops the next attempt. */
  private WebhookSender sender(Duration timeout) {
    DestinationPolicy.HostLookup names =
        host -> {
          lookUps.add(host);
          return new InetAddress[] {InetAddress.getLoopbackAddress()};
        };
    return new WebhookSender(
        new DestinationPolicy(LOOPBACK, names),
        new WebhookProperties(LOOPBACK, timeout, 1),
        new WallClock(new TestClock(NOW)));
  }

  private static DeliveryAttempt to(String url) {
    var message =
        new WebhookMessage(
            "msg_1",
            1,
            "webhook.test",
            "{}",
            WebhookMessage.Status.PENDING,
            0,
            NOW,
            NOW,
            null,
            null);
    return new DeliveryAttempt(message, "hook_1", url, List.of(SigningSecret.random()));
  }
}
