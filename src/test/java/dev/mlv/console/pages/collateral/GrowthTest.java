package dev.mlv.console.pages.collateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.issuance.DailyFlows;
import dev.mlv.reserves.ReserveSummary;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class GrowthTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);

  @Test
  void moneyInAndOutIsNeitherGainNorLoss() {
    // The pool gains 10% on each of two days, and the coin 10% on the second alone.
    var valuations =
        List.of(
            valuation(0, "1", 0),
            valuation(1, "1", 1000),
            valuation(2, "1", 1100 + 900),
            valuation(3, "1.1", 2200 - 700));
    var flows = List.of(flow(1, 1000, 0, 0, 0), flow(2, 800, 0, 100, 0), flow(3, 0, 500, 0, 200));

    List<Growth> growth = Growth.of(valuations, flows);

    assertThat(growth).extracting(Growth::date).startsWith(START.plusDays(1)).hasSize(3);
    assertThat(growth.get(2).inDollars()).isCloseTo(1.21, within(1e-12));
    assertThat(growth.get(2).inMlv()).isCloseTo(1.10, within(1e-12));
  }

  private static ReserveSummary valuation(int day, String price, int collateral) {
    return new ReserveSummary(
        START.plusDays(day),
        new BigDecimal(price),
        BigDecimal.valueOf(collateral),
        BigDecimal.ONE,
        null,
        List.of());
  }

  private static DailyFlows.Day flow(int day, int minted, int redeemed, int in, int out) {
    return new DailyFlows.Day(
        START.plusDays(day),
        BigDecimal.valueOf(minted),
        BigDecimal.valueOf(redeemed),
        BigDecimal.valueOf(in),
        BigDecimal.valueOf(out));
  }
}
