package dev.mlv.research;

import dev.mlv.index.Fixing;
import dev.mlv.research.report.Report;
import dev.mlv.research.report.Section;
import dev.mlv.research.report.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The outcomes of a {@link Study}, as tables, JSON or a report. */
public final class Findings implements Presentable {
  final Study study;

  /** The prices' currency, which the names in this package call dollars. */
  final String currency;

  /** The basket of the last day. */
  final Fixing basket;

  final List<Outcome> strategies;

  /** The dividend strategy in each risk space; empty unless the study compares. */
  final List<Outcome> riskSpaces;

  /** One for each strategy; empty unless the study has launches. */
  final List<Launches> launches;

  Findings(
      Study study,
      Fixing basket,
      List<Outcome> strategies,
      List<Outcome> riskSpaces,
      List<Launches> launches) {
    this.study = study;
    this.currency = basket.window().history().symbols().get(0);
    this.basket = basket;
    this.strategies = strategies;
    this.riskSpaces = riskSpaces;
    this.launches = launches;
  }

  @Override
  public String summary() {
    Backtest backtest = study.backtest();
    List<LocalDate> dates = strategies.get(0).dates();
    String period =
        "%s to %s: %d trading days, with %s capital and a %s fee on turnover."
            .formatted(
                dates.get(0),
                dates.get(dates.size() - 1),
                dates.size(),
                RulesText.percent(backtest.capital()),
                RulesText.percent(backtest.fee()));
    List<String> sentences = new ArrayList<>(List.of(period));
    if (study.optimises()) {
      sentences.add(RulesText.limit(backtest.rules(), currency));
    }
    strategies.stream()
        .filter(outcome -> outcome.backtest().cutsBack())
        .forEach(
            outcome ->
                sentences.add(RulesText.cutBack(backtest.cutBack(), outcome.cutBacks().size())));
    return String.join(" ", sentences);
  }

  @Override
  public List<Table> tables() {
    BacktestTables tables = new BacktestTables(this);
    List<Table> all = new ArrayList<>();
    tables.riskSpaces().ifPresent(all::add);
    all.addAll(List.of(tables.performance(), tables.cover()));
    tables.launches().ifPresent(all::add);
    tables.classes().ifPresent(all::add);
    return all;
  }

  @Override
  public Record json() {
    return BacktestJson.of(this);
  }

  @Override
  public Report report(List<String> warnings) {
    BacktestTables tables = new BacktestTables(this);
    BacktestCharts charts = new BacktestCharts(this);
    // Whether the coin stayed covered comes first; each table stands beside its chart.
    List<Section> sections = new ArrayList<>(List.of(tables.cover(), charts.cover()));
    tables.launches().ifPresent(table -> sections.addAll(List.of(table, charts.launches())));
    sections.addAll(List.of(tables.performance(), charts.value()));
    tables.classes().ifPresent(sections::add);
    tables.riskSpaces().ifPresent(sections::add);
    sections.addAll(charts.drawdowns());
    charts.turnover().ifPresent(sections::add);
    sections.addAll(charts.holdings());
    String subject =
        study.compare()
            ? "three strategies"
            : "the " + study.backtest().strategy().code() + " strategy";
    return new Report("Backtest of " + subject, summary(), warnings, sections);
  }
}
