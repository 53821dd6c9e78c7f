package dev.mlv.access.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.database.WallClock;
import dev.mlv.testing.TestClock;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitsTest {
  private final TestClock wall = new TestClock(Instant.parse("2030-01-01T00:00:00Z"));

  @Test
  void aCallerThatSendsTooMuchWaitsWhileOthersGoOn() {
    var limits = new RateLimits(new AccessProperties(2), new WallClock(wall));
    IntStream.range(0, 20).forEach(i -> limits.take("eager"));

    assertThatThrownBy(() -> limits.take("eager"))
        .hasMessageContaining("at most 2 requests a second");
    limits.take("other");
    wall.advance(Duration.ofSeconds(1));
    limits.take("eager");
  }
}
