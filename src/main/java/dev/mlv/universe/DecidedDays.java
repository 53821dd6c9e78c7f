package dev.mlv.universe;

import java.time.LocalDate;

/**
 * What changes of the members and the calendar need to know of the cut-offs, which depend on the
 * fixings.
 */
public interface DecidedDays {
  /**
   * Whether a change from that date would reach a day that is past its cut-off and not fixed yet.
   */
  boolean anyReachedFrom(LocalDate from);

  /**
   * Whether the date's cut-off has passed, or would have if it were a trading day. False before the
   * first fixing.
   */
  boolean isPastCutOff(LocalDate date);
}
