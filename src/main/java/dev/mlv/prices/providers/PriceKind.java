package dev.mlv.prices.providers;

import dev.mlv.market.calendars.EcbRules;
import java.time.LocalDate;

/** What an instrument's close is, which decides who can give it. */
public enum PriceKind {
  /** An exchange's closing price, of a stock or a fund. */
  LISTED,
  /** A currency's rate at the time when the ECB observes it. */
  REFERENCE_RATE,
  /** The ECB's own rate, for a symbol that the operator has named, whatever the cut-off. */
  NAMED_RATE,
  /** A currency's or a metal's spot price at the coin's close. */
  SPOT;

  /** Whether no close of this kind exists for one of the coin's trading days. */
  public boolean isShut(LocalDate date) {
    return (this == REFERENCE_RATE || this == NAMED_RATE) && !EcbRules.isOpen(date);
  }
}
