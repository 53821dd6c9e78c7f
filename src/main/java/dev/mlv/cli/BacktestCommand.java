package dev.mlv.cli;

import dev.mlv.common.Fields;
import dev.mlv.common.Progress;
import dev.mlv.common.Refusal;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.CutBack;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.Strategy;
import dev.mlv.portfolio.TooFewCandidates;
import dev.mlv.research.Backtest;
import dev.mlv.research.Findings;
import dev.mlv.research.LaunchSchedule;
import dev.mlv.research.Study;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "backtest",
    description = "Runs a collateral strategy through history, and shows if it covered the coin.")
final class BacktestCommand implements Runnable {
  private static final String SURVIVORSHIP =
      "A list of today's index members flatters these results: it leaves out the stocks that failed or were dropped.";

  @Spec private CommandSpec spec;
  @Mixin private MarketOptions market;
  @Mixin private InstrumentOptions instruments;
  @Mixin private PathOptions period;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "dividend (default), basket or protected.")
  private String strategy = Strategy.DIVIDEND.code();

  @Option(
      names = "--capital",
      paramLabel = "X",
      description = "Start at a cover of 1 + X (default: 0).")
  private double capital;

  @Option(
      names = "--fee",
      paramLabel = "X",
      description = "What a rebalance costs for each unit of turnover (default: 0).")
  private double fee;

  @Option(
      names = "--compare",
      description = "Run all three strategies, and the dividend strategy in both risk spaces.")
  private boolean compare;

  @Option(names = "--launches", description = "Also start afresh on many overlapping dates.")
  private boolean launches;

  @Option(
      names = "--launch-every",
      paramLabel = "N",
      description = "Trading days between launches (default: ${DEFAULT-VALUE}).")
  private int launchEvery = 42;

  @Option(
      names = "--launch-days",
      paramLabel = "N",
      description = "Trading days that each launch runs for (default: ${DEFAULT-VALUE}).")
  private int launchDays = 500;

  @Option(
      names = "--rebalance-days",
      paramLabel = "N",
      description = "Calendar days between rebalances (default: ${DEFAULT-VALUE}).")
  private int rebalanceDays = PortfolioRules.DEFAULTS.rebalanceDays();

  @Option(
      names = "--multiplier",
      paramLabel = "M",
      description = "The multiple of the surplus that protected risks (default: ${DEFAULT-VALUE}).")
  private double multiplier = PortfolioRules.DEFAULTS.multiplier();

  @Option(
      names = "--cut-back",
      paramLabel = "X",
      description =
          "Between rebalances, sell protected's dividend part down once it exceeds X times its share (default: never).")
  private double cutBack = CutBack.NONE.multiple();

  @Mixin private PortfolioOptions portfolio;
  @Mixin private ResultOptions result;

  @Override
  public void run() {
    Study study = study();
    result.check();
    PrintWriter err = spec.commandLine().getErr();
    PriceHistory history = instruments.load(market, err);
    List<String> warnings = new ArrayList<>(portfolio.check(history));
    if (cutBack != 0 && !study.cutsBack()) {
      warnings.add("--cut-back has no effect without --strategy protected.");
    }
    warnings.add(SURVIVORSHIP);
    IndexPath path = period.path(history, err);
    try {
      Findings findings = run(study, isGiven("--from") ? path : study.fromFirstUsableDay(path));
      result.present(findings, warnings, spec.commandLine());
    } catch (TooFewCandidates e) {
      throw Refusal.invalid(e.getMessage());
    }
  }

  private static Findings run(Study study, IndexPath path) {
    study.check(path);
    List<IndexPath.Point> points = PathOptions.compute(path);
    try (Progress progress = Progress.start("Backtests", study.runs(path.days()))) {
      return study.run(points, progress::step);
    }
  }

  private Study study() {
    if (compare && isGiven("--strategy")) {
      throw Refusal.invalid("--compare", "runs every strategy, so leave out --strategy.");
    }
    PortfolioRules rules =
        portfolio.rules(
            PortfolioRules.builder().rebalanceDays(rebalanceDays).multiplier(multiplier));
    boolean launching = launches || isGiven("--launch-every") || isGiven("--launch-days");
    return new Study(
        new Backtest(
            Fields.choice("--strategy", strategy, Strategy.class), rules, capital, fee, cutBack()),
        compare,
        launching ? new LaunchSchedule(launchEvery, launchDays) : null);
  }

  private CutBack cutBack() {
    try {
      return new CutBack(cutBack);
    } catch (Refusal namingTheRule) {
      throw Refusal.invalid("--" + namingTheRule.getMessage());
    }
  }

  private boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }
}
