package dev.mlv.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * Business time in a replay. It starts where it was last put and ticks for a few hours at most, so
 * that records keep their order but no day passes by itself.
 */
final class ReplayClock extends Clock {
  private static final Duration TICKING_MAX = Duration.ofHours(6);

  private record Position(Instant start, Instant since) {}

  private final Clock wall;
  private volatile Position position;

  ReplayClock(Clock wall, Instant start) {
    this.wall = wall;
    this.position = new Position(start, wall.instant());
  }

  void moveTo(Instant start) {
    resume(start, wall.instant());
  }

  /** As if it had been moved to {@code start} at the real time {@code since}. */
  void resume(Instant start, Instant since) {
    position = new Position(start, since);
  }

  @Override
  public Instant instant() {
    Position now = position;
    long elapsed = Duration.between(now.since(), wall.instant()).toMillis();
    return now.start().plusMillis(Math.max(0, Math.min(elapsed, TICKING_MAX.toMillis())));
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    // InstantSource.withZone builds the zoned clock, which Clock leaves abstract.
    InstantSource ticking = () -> instant();
    return ticking.withZone(zone);
  }
}
