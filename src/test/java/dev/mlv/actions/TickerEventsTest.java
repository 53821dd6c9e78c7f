package dev.mlv.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs one economy twice: once with tickers that never change, and once with tickers that are
 * changed, swapped and handed on at random. Nobody may be a cent richer for it.
 */
class TickerEventsTest {
  private static final int DAYS = 12;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("seeds", 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noSequenceOfTickerEventsMovesCoverThePriceOrABalance(long seed) {
    try (var plain = new Economy(seed, false);
        var renamed = new Economy(seed, true)) {
      for (int day = 0; day < DAYS; day++) {
        assertThat(renamed.runDay())
            .as("seed %d, day %d, after %s", seed, day, renamed.actions)
            .isEqualTo(plain.runDay());
      }
      assertThat(renamed.tickersReused).isPositive();
      assertThat(renamed.coin.service().faults()).isEmpty();
    }
  }
}
