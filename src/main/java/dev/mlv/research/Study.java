package dev.mlv.research;

import dev.mlv.common.Refusal;
import dev.mlv.index.IndexPath;
import dev.mlv.index.IndexPath.Point;
import dev.mlv.portfolio.Optimiser;
import dev.mlv.portfolio.RiskSpace;
import dev.mlv.portfolio.Strategy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The backtests that share one pass of fixings, which is the costly part.
 *
 * @param compare whether to run every strategy, and the dividend strategy in both risk spaces
 * @param launches when to start each strategy afresh, if at all
 */
public record Study(Backtest backtest, boolean compare, @Nullable LaunchSchedule launches) {
  /** Moves a period's start to the first day on which there can be a dividend portfolio, if any. */
  public IndexPath fromFirstUsableDay(IndexPath path) {
    if (!optimises()) {
      return path;
    }
    int first =
        new Optimiser(backtest.rules())
            .firstDay(path.history(), path.firstDay(), path.lastDay())
            .orElse(path.lastDay());
    return new IndexPath(
        path.history(), first, path.lastDay(), path.anchor(), path.budgets(), path.refit());
  }

  /** Refuses a period that the study cannot use, before any time is spent on its fixings. */
  public void check(IndexPath path) {
    if (optimises()) {
      new Optimiser(backtest.rules()).requireHistory(path.history(), path.firstDay());
    }
    if (path.days() < Backtest.DAYS_MIN) {
      throw Refusal.invalid(
          "A backtest needs at least %d trading days, and from %s there are %d."
              .formatted(
                  Backtest.DAYS_MIN, path.history().dates().get(path.firstDay()), path.days()));
    }
    if (launches != null) {
      launches.requireRoomIn(path.days());
    }
  }

  /** How many backtests {@link #run} will make over that many days. */
  public int runs(int days) {
    long whole = Stream.concat(strategies().stream(), riskSpaces().stream()).distinct().count();
    return (int) whole + (launches == null ? 0 : strategies().size() * launches.count(days));
  }

  public Findings run(List<Point> path, Runnable afterEachRun) {
    Map<Backtest, Outcome> done = new HashMap<>();
    Function<Backtest, Outcome> run =
        each -> {
          Outcome outcome = each.run(path);
          afterEachRun.run();
          return outcome;
        };
    LaunchSchedule schedule = launches;
    return new Findings(
        this,
        path.get(path.size() - 1).fixing(),
        strategies().stream().map(each -> done.computeIfAbsent(each, run)).toList(),
        riskSpaces().stream().map(each -> done.computeIfAbsent(each, run)).toList(),
        schedule == null
            ? List.of()
            : strategies().stream()
                .map(b -> Launches.run(b, schedule, path, afterEachRun))
                .toList());
  }

  /** Whether the cut-back applies to any of the backtests. */
  public boolean cutsBack() {
    return strategies().stream().anyMatch(Backtest::cutsBack);
  }

  /** Whether any of the backtests may hold a dividend portfolio. */
  boolean optimises() {
    return compare || backtest.strategy() != Strategy.BASKET;
  }

  private List<Backtest> strategies() {
    return compare ? Stream.of(Strategy.values()).map(backtest::with).toList() : List.of(backtest);
  }

  private List<Backtest> riskSpaces() {
    Backtest paper = backtest.with(Strategy.DIVIDEND);
    return compare ? List.of(paper.with(RiskSpace.USD), paper.with(RiskSpace.MLV)) : List.of();
  }
}
