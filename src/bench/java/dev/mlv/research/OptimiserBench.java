package dev.mlv.research;

import dev.mlv.index.Anchor;
import dev.mlv.index.Estimator;
import dev.mlv.index.Fixing;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import dev.mlv.portfolio.Optimiser;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.RiskSpace;
import dev.mlv.testing.SharedData;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Times one optimisation at 100 candidates, from a ready fixing to checked weights, beside the
 * reference's on the same day. The first run of the first case includes loading the solver.
 */
public final class OptimiserBench {
  private static final int RUNS = 11;
  private static final Path CLOSES = SharedData.file("data/sp500/closes.csv");
  private static final Path DIVIDENDS = SharedData.file("data/sp500/dividends.csv");

  private static final String REFERENCE =
      """
      import sys, timeit, numpy as np
      folder, closes, dividends, date, space, limit = sys.argv[1:]
      sys.path.insert(0, folder)
      import reference as r
      market = r.load(closes, dividends)
      t, held = market.row(date), np.zeros(len(market.symbols))
      fixing = r.fix(market, t, "inverse-variance")
      def solve():
          if limit == "null":
              return r.optimize(market, t, held, fixing if space == "mlv" else None)
          return r.optimize_variance(market, t, held, fixing, space, float(limit))
      print(1000 * np.median(timeit.repeat(solve, number=1, repeat=5)))
      """;

  private OptimiserBench() {}

  public static void main(String[] args) throws IOException {
    PriceHistory history =
        PriceFiles.read(
            List.of(CLOSES), List.of(DIVIDENDS), ReadOptions.DEFAULT, System.err::println);
    System.out.println("case                      first ms  median ms  reference ms   ratio");
    time("CVaR", history, "2023-03-01", PortfolioRules.builder());
    time(
        "CVaR, out of reach",
        history,
        "2020-08-07",
        PortfolioRules.builder().riskSpace(RiskSpace.USD));
    time("variance", history, "2023-03-01", PortfolioRules.builder().maxVolatility(0.05));
  }

  private static void time(
      String name, PriceHistory history, String date, PortfolioRules.Builder builder)
      throws IOException {
    PortfolioRules rules = builder.build();
    int day = history.dayOnOrBefore(LocalDate.parse(date));
    Fixing fixing = new Estimator(Anchor.INVERSE_VARIANCE).fix(history, day);
    double[] millis = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      new Optimiser(rules).optimise(fixing, day, Map.of());
      millis[run] = (System.nanoTime() - start) / 1e6;
    }
    double first = millis[0];
    Arrays.sort(millis);
    double median = millis[RUNS / 2];
    double reference = referenceMillis(date, rules);
    System.out.printf(
        "%-24s %9.0f %10.0f %13.0f %7.2f%n", name, first, median, reference, median / reference);
  }

  private static double referenceMillis(String date, PortfolioRules rules) throws IOException {
    Process python =
        new ProcessBuilder(
                "python3",
                "-B",
                "-c",
                REFERENCE,
                SharedData.file("reference").toString(),
                CLOSES.toString(),
                DIVIDENDS.toString(),
                date,
                rules.riskSpace().code(),
                String.valueOf(rules.maxVolatility()))
            .redirectError(Redirect.INHERIT)
            .start();
    return Double.parseDouble(
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }
}
