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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A study over time. Each strategy keeps its place, and so its colour, from chart to chart. */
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

  List<Chart> all() {
    List<Chart> charts = new ArrayList<>(List.of(value(), cover()));
    if (!findings.launches.isEmpty()) {
      charts.add(launches());
    }
    charts.add(drawdown(findings.currency, Day::value));
    charts.add(drawdown("MLV", Day::cover));
    if (first.rebalances().size() > 1) {
      charts.add(turnover());
    }
    for (Outcome outcome : findings.strategies) {
      if (!findings.study.compare() || outcome.backtest().strategy() != Strategy.BASKET) {
        charts.add(holdings(outcome));
      }
    }
    return charts;
  }

  private Chart value() {
    Chart chart =
        Chart.of(
            "Value in " + findings.currency,
            "The collateral behind one coin, and the coin that it must keep up with.",
            Kind.LINES,
            days,
            Unit.number(findings.currency, 3));
    return withStrategies(chart, outcome -> outcome.series(Day::value))
        .withContext("the coin", first.series(Day::coinPrice));
  }

  private Chart cover() {
    Chart chart =
        Chart.of(
            "Value in MLV, which is the cover",
            "The same collateral, counted in coins. Below the dashed line the coin is not covered.",
            Kind.LINES,
            days,
            Unit.number("MLV for each coin", 3));
    return withStrategies(chart, outcome -> outcome.series(Day::cover)).withLevel(1);
  }

  private Chart launches() {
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

  private Chart drawdown(String unit, ToDoubleFunction<Day> value) {
    Chart chart =
        Chart.of(
            "Drawdown in " + unit, "", Kind.LINES, days, Unit.percent("From the last peak", 1));
    return withStrategies(chart, outcome -> Performance.drawdowns(outcome.series(value)));
  }

  private Chart turnover() {
    Chart chart =
        Chart.of(
            "Turnover",
            "What each rebalance bought plus what it sold.",
            Kind.BARS,
            Axis.dates(first.rebalances().stream().skip(1).map(Rebalance::date).toList()),
            Unit.percent("Share of the collateral", 1));
    return withStrategies(
        chart, o -> o.rebalances().stream().skip(1).mapToDouble(Rebalance::turnover).toArray());
  }

  private Chart holdings(Outcome outcome) {
    Strategy strategy = outcome.backtest().strategy();
    Map<String, Double> totals = new TreeMap<>();
    outcome
        .days()
        .forEach(d -> d.dividendPart().forEach((s, w) -> totals.merge(s, w, Double::sum)));
    List<String> named = Weights.largestFirst(totals).stream().limit(STOCKS_NAMED_MAX).toList();
    Chart chart =
        Chart.of(
            "Holdings under " + strategy.code(),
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
    if (totals.size() > named.size()) {
      chart =
          chart.withContext("other dividend stocks", outcome.series(d -> weightBeside(named, d)));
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
