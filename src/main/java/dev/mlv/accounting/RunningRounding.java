package dev.mlv.accounting;

import dev.mlv.common.Asset;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Rounds a series of amounts so that they add up to their rounded total. Each is off by less than
 * one unit of the last place, and one that needs no rounding gets none.
 */
final class RunningRounding {
  private final int places;
  private BigDecimal total;

  RunningRounding(Asset unit) {
    this(unit, BigDecimal.ZERO);
  }

  /** Goes on from a balance, so that the amounts lead from its rounded value to the next. */
  RunningRounding(Asset unit, BigDecimal start) {
    this.places = unit.places();
    this.total = start;
  }

  BigDecimal next(BigDecimal amount) {
    BigDecimal before = total();
    total = total.add(amount);
    return total().subtract(before);
  }

  BigDecimal total() {
    return total.setScale(places, RoundingMode.FLOOR);
  }
}
