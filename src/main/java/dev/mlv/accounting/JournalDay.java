package dev.mlv.accounting;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A trading day that is in the books, with the pool's two parts valued in coins at its end.
 *
 * @param opening whether the books open with this day's balances, and know nothing before them
 */
record JournalDay(
    LocalDate date,
    boolean opening,
    BigDecimal basket,
    BigDecimal dividendPart,
    BigDecimal supply) {
  /** What a new coin starts from. */
  static JournalDay empty(LocalDate date) {
    return new JournalDay(date, false, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  BigDecimal surplus() {
    return basket.add(dividendPart).subtract(supply);
  }
}
