package dev.mlv.portfolio;

import dev.mlv.Launcher;
import dev.mlv.common.Fields;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import dev.mlv.testing.SharedData;
import dev.mlv.testing.TestCoin;
import dev.mlv.trading.CoverTest;
import dev.mlv.trading.Fund;
import dev.mlv.trading.Shock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;

/**
 * Replays 2020 through the whole service on real prices. The argument is {@code backtest}, which
 * compares the final cover with the backtest's, or {@code same-day} or {@code next-day}, which give
 * the lowest cover through each {@link Shock}. A second argument is the strategy for the first, and
 * an earlier end for the others.
 */
public final class CoverBench {
  private static final LocalDate BASE = LocalDate.of(2020, 1, 2);
  private static final LocalDate SHOCK = LocalDate.of(2020, 2, 19);
  private static final LocalDate END = LocalDate.of(2020, 12, 31);

  private static final String CUT_BACK = "mlv.portfolio.cut-back";

  private CoverBench() {}

  public static void main(String[] args) {
    PriceHistory history = realPrices();
    if (args[0].equals("backtest")) {
      compareWithBacktest(
          history,
          args.length > 1
              ? Fields.choice("strategy", args[1], Strategy.class)
              : Strategy.PROTECTED);
    } else {
      LocalDate end = args.length > 1 ? LocalDate.parse(args[1]) : END;
      for (Shock shock : Shock.values()) {
        Consumer<Launcher> fills =
            launcher ->
                launcher
                    .set("mlv.broker.next-day-fills", args[0].equals("next-day"))
                    .set(CUT_BACK, "off");
        try (var fund = new Fund(new TestCoin(history, BASE, fills)).open()) {
          System.out.printf(
              "%s, %s fills: lowest cover %.4f%n",
              shock, args[0], shock.lowestCover(fund, SHOCK, "NCLH", end));
        }
      }
    }
    System.exit(0);
  }

  static PriceHistory realPrices() {
    return PriceFiles.read(
        List.of(SharedData.file("data/sp500/closes.csv")),
        List.of(SharedData.file("data/sp500/dividends.csv")),
        ReadOptions.DEFAULT,
        warning -> {});
  }

  private static void compareWithBacktest(PriceHistory history, Strategy strategy) {
    Consumer<Launcher> settings =
        launcher ->
            launcher
                .set("mlv.reserves.target-cover", 10)
                .set(CUT_BACK, "off")
                .set("mlv.portfolio.strategy", strategy.code());
    try (var fund = new Fund(new TestCoin(history, BASE, settings)).open()) {
      fund.coin.runDays(history.dayOnOrBefore(END) - history.dayOnOrBefore(BASE));
      double service = fund.coin.cover().doubleValue();
      double backtest = CoverTest.backtestCover(history, BASE, END, strategy);
      System.out.printf(
          "%s: service %.5f, backtest %.5f, difference %.3f%%%n",
          strategy.code(), service, backtest, 100 * (service / backtest - 1));
    }
  }
}
