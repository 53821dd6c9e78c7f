package dev.mlv.prices.providers;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;

/**
 * An event: a provider's intraday snapshot. The prices are raw and have passed no guard.
 *
 * @param observedAt the time of its latest trade
 */
public record PricesObserved(String source, Instant observedAt, Map<String, BigDecimal> prices) {
  public PricesObserved {
    prices = Map.copyOf(prices);
  }
}
