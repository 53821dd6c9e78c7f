package dev.mlv.prices.providers;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where the service gets its closes. A provider is on once its key, switch or folder is set.
 *
 * @param retryDelay the wait before the first retry of a request; it doubles from there
 */
@ConfigurationProperties("mlv.market")
public record ProviderProperties(
    @DefaultValue AlpacaAccess alpaca,
    @DefaultValue TiingoAccess tiingo,
    @DefaultValue EcbAccess ecb,
    @Nullable String folder,
    @DefaultValue("5m") Duration pollEvery,
    @DefaultValue("15s") Duration snapshotEvery,
    @DefaultValue("30s") Duration timeout,
    @DefaultValue("1s") Duration retryDelay) {

  /** Snapshots are fetched only if {@code snapshotFeed} names a feed. */
  public record AlpacaAccess(
      @DefaultValue("https://data.alpaca.markets") URI url,
      @Nullable String keyId,
      @Nullable String secret,
      @DefaultValue("sip") String feed,
      @Nullable String snapshotFeed,
      @DefaultValue("200") int requestsPerMinute) {
    @Override
    public String toString() {
      return "Alpaca at " + url;
    }
  }

  /** The default quota is that of the smallest plan. */
  public record TiingoAccess(
      @DefaultValue("https://api.tiingo.com") URI url,
      @Nullable String token,
      @DefaultValue("50") int requestsPerHour) {
    @Override
    public String toString() {
      return "Tiingo at " + url;
    }
  }

  /**
   * The ECB is asked if it is enabled, or if any currencies are named.
   *
   * @param currencies symbols to take as currencies even though they have no terms that say so
   */
  public record EcbAccess(
      @DefaultValue("https://www.ecb.europa.eu/stats/eurofxref") URI url,
      @DefaultValue("false") boolean enabled,
      @DefaultValue List<String> currencies) {}
}
