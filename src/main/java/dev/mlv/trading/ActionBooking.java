package dev.mlv.trading;

import java.time.LocalDate;

/** What trading needs of corporate actions, which in turn depend on its orders. */
public interface ActionBooking {
  /** Brings the books and the open orders into the shares of the date. */
  void apply(LocalDate date);
}
