package dev.mlv.portfolio;

import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceHistory;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** One day's dividend yields, and the stocks that they make candidates. */
final class YieldScreen {
  private record Stock(int asset, String symbol, double dividendYield) {}

  private static final Comparator<Stock> HIGHEST_YIELD_FIRST =
      Comparator.comparingDouble(Stock::dividendYield).reversed().thenComparing(Stock::symbol);

  private final PriceHistory history;
  private final int day;
  private final LocalDate date;
  private final PortfolioRules rules;

  YieldScreen(PriceHistory history, int day, PortfolioRules rules) {
    this.history = history;
    this.day = day;
    this.date = history.dates().get(day);
    this.rules = rules;
  }

  /** The sum of the recent dividends, each over the close before it went ex. */
  double dividendYield(int asset) {
    int before = Math.max(history.dayOnOrBefore(date.minusDays(rules.yieldDays())), 0);
    double sum = 0;
    for (int exDay = before + 1; exDay <= day; exDay++) {
      double paid = history.dividend(exDay, asset) / history.close(exDay - 1, asset);
      // NaN, where there is no close, fails the comparison too.
      sum += paid <= rules.maxPayout() ? paid : 0;
    }
    return sum;
  }

  /** A symbol that the history does not know yields nothing. */
  double dividendYield(Map<String, Double> weights) {
    return weights.entrySet().stream()
        .filter(held -> history.asset(held.getKey()) >= 0)
        .mapToDouble(held -> held.getValue() * dividendYield(history.asset(held.getKey())))
        .sum();
  }

  /**
   * The highest yields among the eligible stocks, and any eligible stock that is held. They come in
   * order of yield, so that the order of a file's columns cannot sway a tie in the solver.
   */
  int[] candidates(RiskModel risk, Set<String> held) {
    List<Stock> ranked =
        allowed()
            .filter(risk::isMeasurable)
            .mapToObj(asset -> new Stock(asset, history.symbols().get(asset), dividendYield(asset)))
            .sorted(HIGHEST_YIELD_FIRST)
            .toList();
    requireEnough(ranked.size());
    return IntStream.range(0, ranked.size())
        .filter(rank -> rank < rules.candidates() || held.contains(ranked.get(rank).symbol()))
        .map(rank -> ranked.get(rank).asset())
        .toArray();
  }

  /**
   * An upper bound on the number of candidates. Under a volatility limit they must also be members
   * of the fixing.
   */
  long stocksWithHistory() {
    boolean weekly = rules.riskMeasure() == RiskMeasure.TAIL_LOSS;
    return allowed()
        .filter(asset -> !weekly || RiskModel.isSeasoned(history, day, asset, rules.weeks()))
        .count();
  }

  void requireEnough(long eligible) {
    if (eligible < rules.stocksNeeded()) {
      throw new TooFewCandidates(date, eligible, rules);
    }
  }

  /** Only the class equity enters the dividend portfolio, and asset 0 is the dollar. */
  private IntStream allowed() {
    return IntStream.range(1, history.symbols().size())
        .filter(asset -> history.terms(asset).assetClass().equals(AssetClass.EQUITY))
        .filter(asset -> !Double.isNaN(history.close(day, asset)))
        .filter(asset -> !rules.excluded().contains(history.symbols().get(asset)));
  }
}
