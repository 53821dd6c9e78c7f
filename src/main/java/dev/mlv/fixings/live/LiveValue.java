package dev.mlv.fixings.live;

import dev.mlv.fixings.FixingSummary;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;

/**
 * What the coin is worth at the latest prices. Orders never settle at it.
 *
 * @param price of one coin, in dollars
 * @param observedAt the time of the newest price in it; the close, until a snapshot has come
 * @param freshWeight the share of the basket that was priced shortly before that time
 * @param intraday false while it is simply the fixing
 */
public record LiveValue(
    BigDecimal price,
    Instant observedAt,
    BigDecimal freshWeight,
    boolean intraday,
    LocalDate fixingDate,
    BigDecimal fixingPrice) {

  static LiveValue of(FixingSummary fixing) {
    BigDecimal fresh = BigDecimal.ONE.subtract(fixing.missingWeight());
    return new LiveValue(
        fixing.price(), fixing.observedAt(), fresh, false, fixing.date(), fixing.price());
  }
}
