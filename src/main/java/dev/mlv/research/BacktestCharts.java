package dev.mlv.research;

import dev.mlv.portfolio.Strategy;
import dev.mlv.portfolio.Weights;
import dev.mlv.research.Launches.Launch;
import dev.mlv.research.Outcome.Day;
import dev.mlv.research.Outcome.Rebalance;
import dev.mlv.research.report.Chart;
import dev.mlv.research.report.Chart.Axis;
import dev.mlv.research.report.Chart.Kind;
import dev.mlv.research.report.Unit;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The charts of a study. Strategies come in the same order in each, so that they keep their
 * colours.
 */
final class BacktestCharts {
  /** More colours than this cannot be told apart. */
  private static final int STOCKS_NAMED_MAX = 12;

  private static final Unit COVER = Unit.number("Cover", 3);

  private final Findings findings;
  private final Outcome first;
  private final Axis days;

  BacktestCharts(Findings findings) {
    this.findings = findings;
    this.first = findings.strategies.get(0);
    this.days = Axis.dates(first.dates());
  }

  Chart value() {
    Chart chart =
        Chart.of(
            "Value in " + findings.currency,
            "The collateral, and the coin that it must keep up with.",
            Kind.LINES,
            days,
            Unit.number(findings.currency, 3));
    return withStrategies(chart, outcome -> outcome.series(Day::value))
        .withContext("the coin", first.series(Day::coinPrice));
  }

  Chart cover() {
    Chart chart =
        Chart.of(
            "Value in MLV, which is the cover",
            "The collateral behind one coin, counted in coins. Below the dashed line the coin is not covered.",
            Kind.LINES,
            days,
            Unit.number("MLV for each coin", 3));
    return withStrategies(chart, outcome -> outcome.series(Day::cover)).withLevel(1);
  }

  Chart launches() {
    List<LocalDate> dates = findings.launches.get(0).all().stream().map(Launch::date).toList();
    Chart chart =
        Chart.of(
            "Lowest cover, by launch date",
            "How far cover fell for a coin that was launched on each date.",
            Kind.LINES,
            Axis.dates(dates),
            COVER);
    for (Launches launches : findings.launches) {
      double[] lowest = launches.all().stream().mapToDouble(Launch::lowestCover).toArray();
      chart = chart.with(launches.strategy().code(), lowest);
    }
    return chart.withLevel(1);
  }

  List<Chart> drawdowns() {
    return List.of(drawdown(findings.currency, Day::value), drawdown("MLV", Day::cover));
  }

  private Chart drawdown(String unit, ToDoubleFunction<Day> value) {
    Chart chart =
        Chart.of(
            "Drawdown in " + unit, "", Kind.LINES, days, Unit.percent("From the last peak", 1));
    return withStrategies(chart, outcome -> Performance.drawdowns(outcome.series(value)));
  }

  /** Empty if nothing followed the opening purchase. */
  Optional<Chart> turnover() {
    if (first.rebalances().size() < 2) {
      return Optional.empty();
    }
    Chart chart =
        Chart.of(
            "Turnover",
            "What each rebalance bought plus what it sold.",
            Kind.BARS,
            Axis.dates(first.rebalances().stream().skip(1).map(Rebalance::date).toList()),
            Unit.percent("Share of the collateral", 1));
    return Optional.of(
        withStrategies(
            chart,
            o -> o.rebalances().stream().skip(1).mapToDouble(Rebalance::turnover).toArray()));
  }

  /** The charts name the same stocks, so that each keeps its colour too. */
  List<Chart> holdings() {
    Map<String, Double> totals = new TreeMap<>();
    for (Day day : first.days()) {
      day.dividendPart().forEach((symbol, weight) -> totals.merge(symbol, weight, Double::sum));
    }
    List<String> named = Weights.largestFirst(totals).stream().limit(STOCKS_NAMED_MAX).toList();
    return findings.strategies.stream()
        .filter(o -> !findings.study.compare() || o.backtest().strategy() != Strategy.BASKET)
        .map(outcome -> holdings(outcome, named))
        .toList();
  }

  private Chart holdings(Outcome outcome, List<String> named) {
    Strategy strategy = outcome.backtest().strategy();
    Chart chart =
        Chart.of(
            "Holdings of the " + strategy.code() + " strategy",
            named.isEmpty()
                ? ""
                : "The stocks that weighed most in the dividend portfolio are named.",
            Kind.STACKED,
            days,
            Unit.percent("Share of the collateral", 1));
    for (String symbol : named) {
      chart =
          chart.with(symbol, outcome.series(day -> day.dividendPart().getOrDefault(symbol, 0.0)));
    }
    double[] others = outcome.series(day -> weightBeside(named, day));
    if (Arrays.stream(others).anyMatch(weight -> weight > 0)) {
      chart = chart.withContext("other dividend stocks", others);
    }
    return strategy == Strategy.DIVIDEND
        ? chart
        : chart.withContext("the basket", outcome.series(d -> 1 - Weights.total(d.dividendPart())));
  }

  private static double weightBeside(List<String> named, Day day) {
    Map<String, Double> others = new TreeMap<>(day.dividendPart());
    named.forEach(others::remove);
    return Weights.total(others);
  }

  private Chart withStrategies(Chart chart, Function<Outcome, double[]> series) {
    Chart result = chart;
    for (Outcome outcome : findings.strategies) {
      result = result.with(outcome.backtest().strategy().code(), series.apply(outcome));
    }
    return result;
  }
}
