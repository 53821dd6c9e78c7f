package dev.mlv.webhooks;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import inet.ipaddr.HostName;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressNetwork.IPAddressGenerator;
import inet.ipaddr.IPAddressString;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.hc.client5.http.DnsResolver;
import org.jspecify.annotations.Nullable;

/**
 * Where webhooks may go: public addresses, and the networks that the operator allows.
 *
 * <p>It is the HTTP client's DNS resolver, so the client connects to the same addresses that were
 * checked. That defeats DNS rebinding.
 */
final class DestinationPolicy implements DnsResolver {
  private static final int URL_LENGTH_MAX = 2_000;
  private static final int PORT_MAX = 65_535;

  /** Global unicast. It leaves out multicast, and the IPv6 ranges that are local or map to IPv4. */
  private static final List<IPAddress> UNICAST =
      networks(Stream.of("0.0.0.0/1", "128.0.0.0/2", "192.0.0.0/3", "2000::/3"));

  /** IANA's special-purpose ranges within them. */
  private static final List<IPAddress> SPECIAL =
      networks(
          Stream.of(
              "0.0.0.0/8",
              "10.0.0.0/8",
              "100.64.0.0/10",
              "127.0.0.0/8",
              "169.254.0.0/16",
              "172.16.0.0/12",
              "192.0.0.0/24",
              "192.0.2.0/24",
              "192.88.99.0/24",
              "192.168.0.0/16",
              "198.18.0.0/15",
              "198.51.100.0/24",
              "203.0.113.0/24",
              "2001::/23",
              "2001:db8::/32",
              "2002::/16",
              "3fff::/20"));

  /** Looks a host's addresses up. */
  interface HostLookup {
    InetAddress[] lookUp(String host) throws UnknownHostException;
  }

  private final List<IPAddress> allowed;
  private final HostLookup hosts;

  DestinationPolicy(List<String> allowedNetworks, HostLookup hosts) {
    this.allowed = networks(allowedNetworks.stream());
    this.hosts = hosts;
  }

  /** Validates a URL without a DNS look-up. The host's addresses are checked at each attempt. */
  String url(@Nullable String typed) {
    URI url = parse(Fields.text("url", typed, URL_LENGTH_MAX));
    String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
    if (!scheme.equals("https") && !(scheme.equals("http") && !allowed.isEmpty())) {
      throw Refusal.invalid("url", "must start with https://.");
    }
    if (url.getHost() == null || url.getPort() == 0 || url.getPort() > PORT_MAX) {
      throw Refusal.invalid("url", "must have a valid host and port.");
    }
    if (url.getRawUserInfo() != null || url.getRawFragment() != null) {
      throw Refusal.invalid("url", "must have no user name, password or fragment.");
    }
    HostName host = new HostName(url.getHost());
    InetAddress literal =
        host.isLocalHost() ? InetAddress.getLoopbackAddress() : host.asInetAddress();
    if (literal != null && !permits(literal)) {
      throw Refusal.unacceptable("private-address", "url", "url must not be a private address.");
    }
    return url.toASCIIString();
  }

  @Override
  public InetAddress[] resolve(String host) throws UnknownHostException {
    InetAddress[] permitted =
        Arrays.stream(hosts.lookUp(host)).filter(this::permits).toArray(InetAddress[]::new);
    if (permitted.length == 0) {
      throw new UnknownHostException(host + " has no public address");
    }
    return permitted;
  }

  @Override
  public String resolveCanonicalHostname(String host) {
    return host;
  }

  private boolean permits(InetAddress inet) {
    IPAddress address = new IPAddressGenerator().from(inet.getAddress());
    return within(allowed, address) || (within(UNICAST, address) && !within(SPECIAL, address));
  }

  private static boolean within(List<IPAddress> networks, IPAddress address) {
    return networks.stream().anyMatch(network -> network.contains(address));
  }

  private static URI parse(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      throw Refusal.invalid("url", "is not a URL: " + e.getReason() + ".");
    }
  }

  private static List<IPAddress> networks(Stream<String> texts) {
    return texts.filter(text -> !text.isBlank()).map(DestinationPolicy::network).toList();
  }

  private static IPAddress network(String text) {
    IPAddress network = new IPAddressString(text.strip()).getAddress();
    if (network == null) {
      throw Refusal.invalid(
          "MLV_WEBHOOKS_ALLOWED_NETWORKS",
          "must list networks such as 10.4.0.0/16, not '" + text + "'.");
    }
    return network.toPrefixBlock();
  }
}
