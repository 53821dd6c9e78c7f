package dev.mlv.database;

import java.time.Clock;
import java.time.Instant;

/**
 * Real time, for retries, time-outs and rate limits. Business time is the {@link Clock} bean, which
 * in a replay runs years behind and stands still between days.
 */
public record WallClock(Clock clock) {
  public Instant instant() {
    return clock.instant();
  }
}
