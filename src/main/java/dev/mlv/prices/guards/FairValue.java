package dev.mlv.prices.guards;

import dev.mlv.marketdata.Closes;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A price that two operators set for the days of a period on which a stock has no close.
 *
 * @param price for a share as it was on {@code from}
 */
public record FairValue(
    String symbol, BigDecimal price, LocalDate from, LocalDate through, String reason) {

  /** Allows for splits since it was set. NaN once trading has resumed: a new halt is a new case. */
  double priceOn(MarketSnapshot market, int instrument, LocalDate date) {
    Closes closes = market.closes();
    for (int day = closes.dayOnOrBefore(from) + 1; day < closes.day(date); day++) {
      if (!Double.isNaN(closes.ownClose(market.dates().get(day), instrument))) {
        return Double.NaN;
      }
    }
    return price.doubleValue() / market.actions().splitRatio(instrument, from, date);
  }
}
