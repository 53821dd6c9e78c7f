package dev.mlv.research;

import dev.mlv.common.Refusal;
import dev.mlv.index.IndexPath.Point;
import dev.mlv.portfolio.CutBack;
import dev.mlv.portfolio.Optimiser;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.RebalanceCalendar;
import dev.mlv.portfolio.RiskSpace;
import dev.mlv.portfolio.Strategy;
import dev.mlv.portfolio.Target;
import dev.mlv.portfolio.Weights;
import dev.mlv.research.Outcome.Day;
import dev.mlv.research.Outcome.Rebalance;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Walks the collateral of one coin through history, with no client flows, deciding as the service
 * does. The coin costs 1 on the first day, and the first purchase is free.
 *
 * @param capital what the collateral starts with beyond the coin's value
 * @param fee the cost of a rebalance, for each unit of turnover
 */
public record Backtest(
    Strategy strategy, PortfolioRules rules, double capital, double fee, CutBack cutBack) {
  /** Two returns are the fewest that have a sample deviation. */
  static final int DAYS_MIN = 3;

  private static final double CAPITAL_MAX = 100;
  private static final double FEE_MAX = 0.1;

  public Backtest {
    if (!(capital > -1 && capital <= CAPITAL_MAX)) {
      throw Refusal.invalid("--capital", "must be above -1 and at most 100; 0.02 means 2%.");
    }
    if (!(fee >= 0 && fee <= FEE_MAX)) {
      throw Refusal.invalid("--fee", "must be between 0 and 0.1; 0.001 means 0.1%.");
    }
  }

  /** A backtest that trades at rebalances only. */
  public Backtest(Strategy strategy, PortfolioRules rules, double capital, double fee) {
    this(strategy, rules, capital, fee, CutBack.NONE);
  }

  /** Runs over any stretch of an index path. */
  public Outcome run(List<Point> path) {
    Point first = path.get(0);
    Optimiser optimiser = new Optimiser(rules);
    RebalanceCalendar calendar = new RebalanceCalendar(first.date(), rules.rebalanceDays());
    BacktestPositions holdings = new BacktestPositions(first.fixing().window().history());
    List<Day> days = new ArrayList<>();
    List<Rebalance> rebalances = new ArrayList<>();
    List<LocalDate> cutBacks = new ArrayList<>();
    for (Point point : path) {
      boolean opening = days.isEmpty();
      if (!opening) {
        holdings.grow(point.day());
      }
      double coinPrice = point.price() / first.price();
      double value = opening ? 1 + capital : holdings.value();
      if (opening || calendar.isDue(days.get(days.size() - 1).date(), point.date())) {
        Target target =
            optimiser.target(
                strategy, value / coinPrice, point.fixing(), point.day(), holdings.dividendPart());
        double turnover = opening ? 0 : Weights.distance(holdings.weights(), target.weights());
        value *= 1 - fee * turnover;
        holdings.rebalance(target, value);
        rebalances.add(new Rebalance(point.date(), turnover, target.limitMet()));
      } else {
        OptionalDouble kept =
            cutBack.shareToKeep(
                strategy, value / coinPrice, rules.multiplier(), holdings.dividendValue() / value);
        if (kept.isPresent()) {
          holdings.cutBack(kept.getAsDouble() * value, point.fixing(), fee);
          value = holdings.value();
          cutBacks.add(point.date());
        }
      }
      days.add(
          new Day(
              point.date(), coinPrice, value, Weights.times(holdings.dividendPart(), 1 / value)));
    }
    return new Outcome(this, days, rebalances, cutBacks);
  }

  boolean cutsBack() {
    return cutBack.appliesTo(strategy);
  }

  Backtest with(Strategy other) {
    return new Backtest(other, rules, capital, fee, cutBack);
  }

  Backtest with(RiskSpace space) {
    return new Backtest(
        strategy, rules.toBuilder().riskSpace(space).build(), capital, fee, cutBack);
  }
}
