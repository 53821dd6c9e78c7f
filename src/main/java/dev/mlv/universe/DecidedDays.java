package dev.mlv.universe;

import java.time.LocalDate;

/**
 * What the universe needs to know of the cut-offs, which depend on the fixings that build on it.
 */
public interface DecidedDays {
  /**
   * Whether a change from that date would reach a day that is past its cut-off and not fixed yet.
   */
  boolean reachesOne(LocalDate from);
}
