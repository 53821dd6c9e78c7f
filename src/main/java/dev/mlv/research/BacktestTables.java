package dev.mlv.research;

import dev.mlv.index.Fixing;
import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.Weights;
import dev.mlv.research.Outcome.Day;
import dev.mlv.research.report.Table;
import dev.mlv.research.report.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's figures, rounded for reading. */
final class BacktestTables {
  private static final Unit PERCENT = Unit.percent("", 1);
  private static final Unit MEMBER_WEIGHT = Unit.percent("", 2);
  private static final int LARGEST_SHOWN = 3;
  private static final Unit RATIO = Unit.number("", 3);
  private static final List<String> FIGURES = List.of("Return", "Volatility", "Sharpe", "Drawdown");

  private final Findings findings;

  BacktestTables(Findings findings) {
    this.findings = findings;
  }

  /** Laid out as the paper's table is; empty unless the study compares. */
  Optional<Table> riskSpaces() {
    if (!findings.study.compare()) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    findings.riskSpaces.forEach(o -> rows.add(riskSpaceRow(o, findings.currency, o.inDollars())));
    findings.riskSpaces.forEach(o -> rows.add(riskSpaceRow(o, "MLV", o.inMlv())));
    return Optional.of(
        new Table(
            "Risk spaces",
            "The dividend strategy, with its risk limited in one unit and its results measured in either.",
            2,
            join(join(List.of("Risk space", "Measured in"), FIGURES), List.of("Turnover")),
            rows));
  }

  private List<String> riskSpaceRow(Outcome outcome, String unit, Performance performance) {
    String space = RulesText.name(outcome.backtest().rules().riskSpace(), findings.currency);
    return join(row(space, unit, performance), List.of(PERCENT.format(outcome.turnover())));
  }

  Table performance() {
    List<List<String>> rows = new ArrayList<>();
    Performance coin = Performance.of(findings.strategies.get(0).series(Day::coinPrice));
    findings.strategies.forEach(o -> rows.add(row(name(o), findings.currency, o.inDollars())));
    rows.add(row("the coin itself", findings.currency, coin));
    findings.strategies.forEach(o -> rows.add(row(name(o), "MLV", o.inMlv())));
    return new Table(
        "Performance",
        "Return and volatility are annual, and Sharpe is their ratio.",
        2,
        join(List.of("Strategy", "Measured in"), FIGURES),
        rows);
  }

  Table cover() {
    return new Table(
        "Cover and trading",
        "Cover is the collateral's value over the coin's. Turnover is a mean per rebalance.",
        1,
        List.of(
            "Strategy", "Lowest cover", "Final cover", "Turnover", "Rebalances", "Limit missed"),
        findings.strategies.stream()
            .map(
                outcome ->
                    List.of(
                        name(outcome),
                        coverText(outcome.lowestCover()),
                        coverText(outcome.finalCover()),
                        PERCENT.format(outcome.turnover()),
                        String.valueOf(outcome.rebalances().size()),
                        String.valueOf(outcome.limitMissed())))
            .toList());
  }

  /** The last basket by class; empty unless there are budgets. */
  Optional<Table> classes() {
    Fixing basket = findings.basket;
    if (basket.window().budgets().isEmpty()) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    basket
        .weightsByClass()
        .forEach((assetClass, weight) -> rows.add(classRow(basket, assetClass, weight)));
    return Optional.of(
        new Table(
            "The basket by class on " + basket.date(),
            "Each class weighs its budget on every day. Only the weights within it move.",
            2,
            List.of("Class", "Largest members", "Members", "Weight"),
            rows));
  }

  private static List<String> classRow(Fixing basket, AssetClass assetClass, double weight) {
    PriceHistory history = basket.window().history();
    List<String> members =
        Weights.largestFirst(basket.weightsBySymbol()).stream()
            .filter(symbol -> history.terms(history.asset(symbol)).assetClass().equals(assetClass))
            .toList();
    String largest =
        members.stream()
            .limit(LARGEST_SHOWN)
            .map(
                symbol -> symbol + " " + MEMBER_WEIGHT.format(basket.weight(history.asset(symbol))))
            .collect(Collectors.joining(", "));
    return List.of(
        assetClass.name(), largest, String.valueOf(members.size()), PERCENT.format(weight));
  }

  Optional<Table> launches() {
    return Optional.ofNullable(findings.study.launches()).map(this::launches);
  }

  private Table launches(LaunchSchedule schedule) {
    return new Table(
        "Launches: one every %d trading days, each run for %d"
            .formatted(schedule.every(), schedule.length()),
        "A launch falls short if its cover is ever below 1.",
        1,
        List.of("Strategy", "Launches", "Fell short", "Worst cover"),
        findings.launches.stream()
            .map(
                launches ->
                    List.of(
                        launches.strategy().code(),
                        String.valueOf(launches.all().size()),
                        String.valueOf(launches.fellShort()),
                        coverText(launches.worstCover())))
            .toList());
  }

  private static List<String> row(String label, String unit, Performance performance) {
    return List.of(
        label,
        unit,
        PERCENT.format(performance.annualReturn()),
        PERCENT.format(performance.annualVolatility()),
        RATIO.format(performance.sharpe()),
        PERCENT.format(performance.maxDrawdown()));
  }

  /** A cover just below 1 is shown as 0.999, so that rounding does not hide a shortfall. */
  private static String coverText(double cover) {
    return RATIO.format(cover < 1 ? Math.min(cover, 0.999) : cover);
  }

  private static String name(Outcome outcome) {
    return outcome.backtest().strategy().code();
  }

  private static List<String> join(List<String> left, List<String> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }
}
