package dev.mlv.portfolio;

import dev.mlv.actions.CorporateActions;
import dev.mlv.fixings.Fixings;
import dev.mlv.issuance.CashRedemptions;
import dev.mlv.issuance.Settlement;
import dev.mlv.prices.DailyCloses;
import dev.mlv.testing.TestCoin;
import dev.mlv.trading.Fund;
import dev.mlv.trading.Trading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Times the portfolio's share of a trading day on real prices, with a mint and a cash redemption
 * each day, against the same day's fixing. The argument is the number of days.
 */
public final class TradingBench {
  private static final int PERIODS = 4;

  private TradingBench() {}

  public static void main(String[] args) {
    int days = Integer.parseInt(args[0]) / PERIODS;
    try (var fund =
        new Fund(new TestCoin(CoverBench.realPrices(), LocalDate.of(2019, 6, 3), launcher -> {}))
            .open()) {
      var random = new Random(1);
      for (int period = 0; period < PERIODS; period++) {
        List<double[]> millis = new ArrayList<>();
        for (int day = 0; day < days; day++) {
          fund.coin.mint(fund.holder, "USD", 1 + random.nextInt(20_000));
          fund.coin.redeem(
              fund.holder, 1 + random.nextInt(10_000), day % 2 == 0 ? "cash" : "in-kind");
          millis.add(runDay(fund.coin));
        }
        System.out.printf(
            "days %d to %d, median ms: fixing %.0f, corporate actions %.0f, trading with a cash redemption %.0f, without %.0f; %d orders so far%n",
            period * days + 1,
            (period + 1) * days,
            median(millis, 0, 0, 1),
            median(millis, 1, 0, 1),
            median(millis, 2, 0, 2),
            median(millis, 2, 1, 2),
            fund.orders().get(0).serial());
      }
    }
    System.exit(0);
  }

  private static double[] runDay(TestCoin coin) {
    LocalDate date = coin.passClose();
    coin.bean(DailyCloses.class).collect(date);
    double actions = time(() -> coin.bean(CorporateActions.class).apply(date));
    double fixing = time(() -> coin.bean(Fixings.class).fix(date));
    coin.bean(Settlement.class).settle(date);
    double trading =
        time(
            () -> {
              coin.bean(Trading.class).trade(date);
              coin.bean(Trading.class).work();
            });
    coin.bean(CashRedemptions.class).paySold();
    return new double[] {fixing, actions, trading};
  }

  private static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(List<double[]> rows, int column, int first, int stride) {
    double[] sorted =
        IntStream.iterate(first, row -> row < rows.size(), row -> row + stride)
            .mapToDouble(row -> rows.get(row)[column])
            .sorted()
            .toArray();
    return sorted[sorted.length / 2];
  }
}
