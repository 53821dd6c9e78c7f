package dev.mlv.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.TestClock;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class ReplayClockTest {
  private static final Instant START = Instant.parse("2016-01-04T21:00:00Z");

  private final TestClock wall = new TestClock(Instant.parse("2026-01-05T09:00:00Z"));
  private final ReplayClock clock = new ReplayClock(wall, START);

  @Test
  void ticksForSixHoursAtMost() {
    wall.advance(Duration.ofMinutes(1));
    assertThat(clock.instant()).isEqualTo(START.plusSeconds(60));

    wall.advance(Duration.ofDays(3));
    assertThat(clock.instant()).isEqualTo(START.plus(Duration.ofHours(6)));
  }

  @Test
  void aViewInAnotherZoneFollowsTheReplay() {
    Clock tokyo = clock.withZone(ZoneId.of("Asia/Tokyo"));
    clock.moveTo(START.plus(Duration.ofDays(1)));

    assertThat(LocalDate.now(tokyo)).isEqualTo("2016-01-06");
  }
}
