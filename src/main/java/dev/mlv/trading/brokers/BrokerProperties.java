package dev.mlv.trading.brokers;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** Which broker the service trades through. */
@ConfigurationProperties("mlv.broker")
record BrokerProperties(@DefaultValue("simulated") Kind kind, @DefaultValue AlpacaAccess alpaca) {
  enum Kind {
    SIMULATED,
    ALPACA,
    MANUAL
  }

  /** The address has no default, because it decides between paper trading and real money. */
  record AlpacaAccess(
      @Nullable URI url,
      @Nullable String keyId,
      @Nullable String secret,
      @DefaultValue("15s") Duration timeout) {
    @Override
    public String toString() {
      return "Alpaca at " + url;
    }
  }
}
