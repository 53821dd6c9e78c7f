package dev.mlv.marketdata;

import dev.mlv.common.Coded;
import java.math.BigDecimal;

/**
 * The dollar price at which an asset is valued on a day, for a share as it traded that day.
 *
 * <p>Where the price {@linkplain #isMissing is missing} it is the last good one, divided by any
 * splits since.
 */
public record Mark(BigDecimal price, Kind kind) {
  static final Mark DOLLAR = new Mark(BigDecimal.ONE, Kind.OWN);

  /** Where the price comes from. */
  public enum Kind implements Coded {
    /** The day's own close. */
    OWN,
    /** Its market is shut for the day, and this is the last close before that. */
    SHUT,
    /** No close came, and the last is at most five trading days old. */
    CARRIED,
    /** A close came, and is held for review. */
    HELD,
    /** Two operators set it. */
    FAIR_VALUE,
    /** No close has come for more than five trading days. */
    STALE
  }

  /** Whether it counts toward the limits on missing weight and missing collateral. */
  public boolean isMissing() {
    return kind != Kind.OWN && kind != Kind.SHUT && kind != Kind.FAIR_VALUE;
  }
}
