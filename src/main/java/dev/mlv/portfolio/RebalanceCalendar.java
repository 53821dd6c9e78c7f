package dev.mlv.portfolio;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * Rebalancing falls due on the first date and every so many calendar days from it, and happens on
 * the first trading day on or after each. A late or extra rebalance never moves the dates.
 */
public record RebalanceCalendar(LocalDate first, int intervalDays) {
  public RebalanceCalendar {
    if (intervalDays < 1) {
      throw new IllegalArgumentException("The interval must be at least a day: " + intervalDays);
    }
  }

  /** Whether a rebalance has fallen due after one date and by another, such as two trading days. */
  public boolean isDue(LocalDate previous, LocalDate date) {
    return !dueAfter(previous).isAfter(date);
  }

  /** The first due date strictly after the given one. It need not be a trading day. */
  public LocalDate dueAfter(LocalDate date) {
    if (date.isBefore(first)) {
      return first;
    }
    long intervals = ChronoUnit.DAYS.between(first, date) / intervalDays + 1;
    return first.plusDays(intervals * intervalDays);
  }
}
