package dev.mlv.research;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import dev.mlv.index.Fixing;
import dev.mlv.portfolio.DividendPortfolio;
import dev.mlv.portfolio.Optimiser;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.RiskMeasure;
import dev.mlv.portfolio.Weights;
import dev.mlv.research.report.Chart;
import dev.mlv.research.report.Chart.Axis;
import dev.mlv.research.report.Chart.Kind;
import dev.mlv.research.report.Report;
import dev.mlv.research.report.Section;
import dev.mlv.research.report.Table;
import dev.mlv.research.report.Unit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dividend portfolio of one day, beside the holdings that it would replace. */
public final class Optimisation implements Presentable {
  private static final Unit PERCENT = Unit.percent("Weight", 2);
  private static final int FRONTIER_POINTS = 13;

  /** The shape of {@code optimize --json}. CVaR is a return, so a loss is negative. */
  @JsonInclude(Include.NON_NULL)
  record Json(
      LocalDate date,
      Map<String, Double> weights,
      double objective,
      double dividendYield,
      @Nullable Double cvar,
      @Nullable Double volatility,
      boolean limitMet) {}

  private final PortfolioRules rules;
  private final Fixing fixing;
  private final Map<String, Double> before;
  private final DividendPortfolio portfolio;

  /** Solves for the fixing's day. */
  public Optimisation(PortfolioRules rules, Fixing fixing, Map<String, Double> held) {
    this.rules = rules;
    this.fixing = fixing;
    this.before = Weights.scaled(held);
    this.portfolio = solve(rules);
  }

  public boolean limitMet() {
    return portfolio.limitMet();
  }

  @Override
  public String summary() {
    String currency = fixing.window().history().symbols().get(0);
    return "On %s, with at most %s in any one stock. %s"
        .formatted(
            fixing.date(), RulesText.percent(rules.maxWeight()), RulesText.limit(rules, currency));
  }

  @Override
  public List<Table> tables() {
    return List.of(totals(), stocks());
  }

  @Override
  public Record json() {
    boolean weekly = rules.riskMeasure() == RiskMeasure.TAIL_LOSS;
    return new Json(
        fixing.date(),
        portfolio.weights(),
        portfolio.objective(),
        portfolio.dividendYield(),
        weekly ? -portfolio.risk() : null,
        weekly ? null : portfolio.risk(),
        portfolio.limitMet());
  }

  @Override
  public Report report(List<String> warnings) {
    List<Section> sections = new ArrayList<>(List.of(totals(), weights()));
    frontier().ifPresent(sections::add);
    sections.add(stocks());
    return new Report("The dividend portfolio", summary(), warnings, sections);
  }

  private Table totals() {
    return new Table(
        "Portfolio",
        "The objective is the yield less the cost of trading to these weights.",
        /* labelColumns= */ 5,
        List.of("Stocks", "Yield", "Objective", riskName(), "Limit met"),
        List.of(
            List.of(
                String.valueOf(portfolio.weights().size()),
                PERCENT.format(portfolio.dividendYield()),
                PERCENT.format(portfolio.objective()),
                PERCENT.format(portfolio.risk()),
                portfolio.limitMet() ? "yes" : "no")));
  }

  private Table stocks() {
    Optimiser optimiser = new Optimiser(rules);
    List<List<String>> rows = new ArrayList<>();
    for (String symbol : symbols()) {
      double dividendYield = optimiser.dividendYield(fixing, day(), Map.of(symbol, 1.0));
      List<String> row = new ArrayList<>(List.of(symbol, PERCENT.format(dividendYield)));
      if (!before.isEmpty()) {
        row.add(PERCENT.format(before.getOrDefault(symbol, 0.0)));
      }
      row.add(PERCENT.format(portfolio.weights().getOrDefault(symbol, 0.0)));
      rows.add(row);
    }
    List<String> header =
        before.isEmpty()
            ? List.of("Stock", "Yield", "Weight")
            : List.of("Stock", "Yield", "Before", "After");
    return new Table("Stocks", "", 1, header, rows);
  }

  private Chart weights() {
    Chart chart = Chart.of("Weights", "", Kind.BARS, Axis.names(symbols()), PERCENT);
    return before.isEmpty()
        ? chart.with("weight", series(portfolio.weights()))
        : chart.withContext("before", series(before)).with("after", series(portfolio.weights()));
  }

  /** Empty if the limit makes no visible difference. */
  private Optional<Chart> frontier() {
    double least = solve(rules.withRiskLimit(0)).risk();
    double range = solve(rules.withRiskLimit(1)).risk() - least;
    if (range < 0.001) {
      return Optional.empty();
    }
    double[] limits = new double[FRONTIER_POINTS];
    Arrays.setAll(limits, point -> least + range * point / (FRONTIER_POINTS - 1));
    double[] yields =
        Arrays.stream(limits).map(l -> solve(rules.withRiskLimit(l)).dividendYield()).toArray();
    return Optional.of(
        Chart.of(
                "What the risk limit costs",
                "The yield under other limits, from the tightest that can be met to the loosest that binds. The dashed line is this portfolio's.",
                Kind.LINES,
                Axis.numbers(Unit.percent(riskName() + " limit", 2), limits),
                Unit.percent("Yield", 2))
            .with("yield", yields)
            .withLevel(portfolio.dividendYield()));
  }

  /** The new holdings, and then those that are sold. */
  private List<String> symbols() {
    return Stream.of(portfolio.weights(), before)
        .flatMap(weights -> Weights.largestFirst(weights).stream())
        .distinct()
        .toList();
  }

  private double[] series(Map<String, Double> weights) {
    return symbols().stream().mapToDouble(symbol -> weights.getOrDefault(symbol, 0.0)).toArray();
  }

  private String riskName() {
    return rules.riskMeasure() == RiskMeasure.TAIL_LOSS ? "Tail loss" : "Volatility";
  }

  private DividendPortfolio solve(PortfolioRules under) {
    return new Optimiser(under).optimise(fixing, day(), before);
  }

  private int day() {
    return fixing.window().day();
  }
}
