package dev.mlv.research.stability;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The log of what one unit buys of each country's consumer basket, at each month's end. */
final class PurchasingPower {
  private final String unit;

  /** By country, then month. NaN where a price, a rate or an index is missing. */
  private final double[][] logs;

  /** Both are logs in the quote currency: the unit's price by month, and each basket's cost. */
  PurchasingPower(String unit, double[] price, List<double[]> baskets) {
    this.unit = unit;
    this.logs =
        baskets.stream()
            .map(
                cost ->
                    IntStream.range(0, price.length)
                        .mapToDouble(month -> price[month] - cost[month])
                        .toArray())
            .toArray(double[][]::new);
  }

  String unit() {
    return unit;
  }

  /**
   * The root mean square change over that many months, in all countries; NaN if no period counts.
   */
  double error(int months) {
    return Math.sqrt(
        IntStream.range(0, logs.length)
            .mapToDouble(country -> meanSquare(country, months))
            .average()
            .orElseThrow());
  }

  /** Like {@link #error(int)} and over the same periods, for one country's consumers. */
  double error(int country, int months) {
    return Math.sqrt(meanSquare(country, months));
  }

  /** How many periods of that length count. */
  long periods(int months) {
    return ends(months).count();
  }

  /** What it buys, as the geometric mean over countries, from 100 in the first complete month. */
  double[] level() {
    double[] means =
        byMonth(
            month ->
                Arrays.stream(logs).mapToDouble(country -> country[month]).average().orElseThrow());
    double base = Arrays.stream(means).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    return byMonth(month -> 100 * Math.exp(means[month] - base));
  }

  /** The relative change of {@link #level()} over that many months, at each month's end. */
  double[] change(int months) {
    double[] level = level();
    return byMonth(month -> month < months ? Double.NaN : level[month] / level[month - months] - 1);
  }

  private double meanSquare(int country, int months) {
    return ends(months)
        .mapToDouble(end -> Math.pow(logs[country][end] - logs[country][end - months], 2))
        .average()
        .orElse(Double.NaN);
  }

  /** A period counts only if every country has a figure at both of its ends. */
  private IntStream ends(int months) {
    return IntStream.range(months, logs[0].length)
        .filter(end -> isComplete(end) && isComplete(end - months));
  }

  private boolean isComplete(int month) {
    return Arrays.stream(logs).noneMatch(country -> Double.isNaN(country[month]));
  }

  private double[] byMonth(IntToDoubleFunction figure) {
    return IntStream.range(0, logs[0].length).mapToDouble(figure).toArray();
  }
}
