package dev.mlv.fixings;

import java.time.LocalDate;
import java.util.Optional;

/** When the pool is rebalanced, which is also when the budgets may change. */
public interface RebalancingDates {
  /** Whether the trading day is a rebalancing date. The base date is the first. */
  boolean isDue(LocalDate date);

  /** The calendar days between two of them. */
  int periodDays();

  /** The first that is on or after the date; empty before the first fixing. */
  Optional<LocalDate> onOrAfter(LocalDate date);
}
