package dev.mlv.research;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What happened in one backtest.
 *
 * @param rebalances the first is the opening purchase
 * @param cutBacks the days between rebalances on which the dividend part was sold down
 */
public record Outcome(
    Backtest backtest, List<Day> days, List<Rebalance> rebalances, List<LocalDate> cutBacks) {
  /**
   * One close, after any rebalance.
   *
   * @param dividendPart the dividend part's positions, as weights of the whole collateral
   */
  public record Day(
      LocalDate date, double coinPrice, double value, Map<String, Double> dividendPart) {
    /** There is one coin, so this is also the collateral's value in MLV. */
    public double cover() {
      return value / coinPrice;
    }
  }

  /** Turnover counts what is bought and what is sold, as a share of the collateral. */
  public record Rebalance(LocalDate date, double turnover, boolean limitMet) {}

  public Outcome {
    days = List.copyOf(days);
    rebalances = List.copyOf(rebalances);
    cutBacks = List.copyOf(cutBacks);
  }

  public Outcome(Backtest backtest, List<Day> days, List<Rebalance> rebalances) {
    this(backtest, days, rebalances, List.of());
  }

  public double lowestCover() {
    return days.stream().mapToDouble(Day::cover).min().orElseThrow();
  }

  public double finalCover() {
    return days.get(days.size() - 1).cover();
  }

  Performance inDollars() {
    return Performance.of(series(Day::value));
  }

  Performance inMlv() {
    return Performance.of(series(Day::cover));
  }

  /** The mean over the rebalances after the opening purchase; NaN if there are none. */
  double turnover() {
    return rebalances.stream()
        .skip(1)
        .mapToDouble(Rebalance::turnover)
        .average()
        .orElse(Double.NaN);
  }

  long limitMissed() {
    return rebalances.stream().filter(rebalance -> !rebalance.limitMet()).count();
  }

  List<LocalDate> dates() {
    return days.stream().map(Day::date).toList();
  }

  double[] series(ToDoubleFunction<Day> figure) {
    return days.stream().mapToDouble(figure).toArray();
  }
}
