package dev.mlv.trading.orders;

import dev.mlv.common.Amounts;
import dev.mlv.instruments.RecordedAction;
import java.math.BigDecimal;
import java.time.LocalDate;

/** What trading needs of corporate actions, which in turn depend on its orders. */
public interface ActionBooking {
  /** Brings the books and the open orders into the shares of the date. */
  void apply(LocalDate date);

  /** What an action that has been applied comes to by now for that many shares, after tax. */
  Amounts changeTo(RecordedAction action, BigDecimal shares);
}
