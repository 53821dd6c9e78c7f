package dev.mlv.portfolio;

import dev.mlv.index.Fixing;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.optimiser.Risk;
import dev.mlv.portfolio.optimiser.TailLoss;
import dev.mlv.portfolio.optimiser.Volatility;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one day's price history into the weekly returns or the covariance that risk is read from.
 */
final class RiskModel {
  private final Fixing fixing;
  private final PriceHistory history;
  private final int day;
  private final PortfolioRules rules;

  RiskModel(Fixing fixing, int day, PortfolioRules rules) {
    this.fixing = fixing;
    this.history = fixing.window().history();
    this.day = day;
    this.rules = rules;
  }

  /** The risk of portfolios of these assets, which must have the history for it. */
  Risk over(int[] assets) {
    return switch (rules.riskMeasure()) {
      case TAIL_LOSS -> new TailLoss(weeklyReturns(assets), rules.tailWeeks());
      case VOLATILITY -> new Volatility(covariance(assets));
    };
  }

  /**
   * The risk of any weights. An asset without the history drops out and the others scale up, as in
   * the basket; the answer is null if that leaves none.
   */
  @Nullable Double of(Map<String, Double> weights) {
    int[] assets =
        weights.keySet().stream().mapToInt(history::asset).filter(this::isMeasurable).toArray();
    double[] kept =
        Arrays.stream(assets)
            .mapToDouble(asset -> weights.getOrDefault(history.symbols().get(asset), 0.0))
            .toArray();
    double sum = Arrays.stream(kept).sum();
    return sum > 0 ? over(assets).of(Arrays.stream(kept).map(w -> w / sum).toArray()) : null;
  }

  /** Whether the asset has the history that the limit in force needs. */
  boolean isMeasurable(int asset) {
    return asset >= 0
        && switch (rules.riskMeasure()) {
          case TAIL_LOSS -> isSeasoned(history, day, asset, rules.weeks());
          case VOLATILITY -> fixing.weight(asset) > 0;
        };
  }

  /** Whether the asset has had a price throughout that many weeks. */
  static boolean isSeasoned(PriceHistory history, int day, int asset, int weeks) {
    return history.history(day, asset) >= day - mark(history, day, weeks);
  }

  private double[][] weeklyReturns(int[] assets) {
    double[][] returns = new double[rules.weeks()][assets.length];
    for (int week = 0; week < returns.length; week++) {
      int start = mark(history, day, week + 1);
      int end = mark(history, day, week);
      double unit =
          rules.riskSpace() == RiskSpace.MLV ? Math.exp(fixing.basketReturn(start, end)) : 1;
      Arrays.setAll(returns[week], stock -> grossReturn(assets[stock], start, end) / unit - 1);
    }
    return returns;
  }

  /** The last trading day on or before that many weeks ago; -1 if there is none. */
  private static int mark(PriceHistory history, int day, int weeksAgo) {
    return history.dayOnOrBefore(history.dates().get(day).minusWeeks(weeksAgo));
  }

  private double grossReturn(int asset, int start, int end) {
    double proceeds = history.close(end, asset);
    for (int exDay = start + 1; exDay <= end; exDay++) {
      proceeds += history.dividend(exDay, asset);
    }
    return proceeds / history.close(start, asset);
  }

  private double[][] covariance(int[] assets) {
    int[] members = fixing.members();
    int[] places = Arrays.stream(assets).map(a -> Arrays.binarySearch(members, a)).toArray();
    double[][] sums =
        rules.riskSpace() == RiskSpace.MLV ? realProducts(places) : dollarProducts(places);
    double toAnnual = (double) PortfolioRules.TRADING_DAYS_A_YEAR / fixing.window().length();
    for (double[] row : sums) {
      Arrays.setAll(row, column -> row[column] * toAnnual);
    }
    return sums;
  }

  /** The fixing's scatter has no scale, so it is scaled to the real returns' sum of squares. */
  private double[][] realProducts(int[] places) {
    double[][] scatter = fixing.scatter();
    double squares =
        Arrays.stream(fixing.realReturns()).flatMapToDouble(Arrays::stream).map(v -> v * v).sum();
    double scale =
        squares / IntStream.range(0, scatter.length).mapToDouble(i -> scatter[i][i]).sum();
    double[][] sums = new double[places.length][places.length];
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < places.length; j++) {
        sums[i][j] = scale * scatter[places[i]][places[j]];
      }
    }
    return sums;
  }

  private double[][] dollarProducts(int[] places) {
    double[][] sums = new double[places.length][places.length];
    for (double[] returns : fixing.window().returns()) {
      for (int i = 0; i < places.length; i++) {
        for (int j = 0; j < places.length; j++) {
          sums[i][j] += returns[places[i]] * returns[places[j]];
        }
      }
    }
    return sums;
  }
}
