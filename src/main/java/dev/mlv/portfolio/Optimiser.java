package dev.mlv.portfolio;

import dev.mlv.common.Failure;
import dev.mlv.index.Fixing;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.optimiser.Deadline;
import dev.mlv.portfolio.optimiser.Problem;
import dev.mlv.portfolio.optimiser.Solution;
import dev.mlv.portfolio.optimiser.Solver;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the collateral should hold, for the service and the backtest alike. It keeps no
 * state, and reads nothing after the day it is asked about.
 *
 * <p>Each method takes a fixing and a day of that fixing's price history: usually its own, {@code
 * fixing.window().day()}, but a later one if the fixing is being reused. Holdings may be given as
 * weights or as values, since they are scaled to sum to 1.
 */
public final class Optimiser {
  private final PortfolioRules rules;
  private final Solver solver;

  public Optimiser(PortfolioRules rules) {
    this(rules, Solver.standard());
  }

  public Optimiser(PortfolioRules rules, Solver solver) {
    this.rules = rules;
    this.solver = solver;
  }

  /**
   * The weights to rebalance to. Nothing is solved if the strategy gives the dividend part no
   * share.
   *
   * @param cover the collateral's value over the coins'; infinite if there are no coins
   * @param held the present holdings of the dividend part alone, by symbol
   * @throws Failure if there is no sound dividend portfolio
   */
  public Target target(
      Strategy strategy, double cover, Fixing fixing, int day, Map<String, Double> held) {
    double share = strategy.dividendShare(cover, rules.multiplier());
    DividendPortfolio portfolio = share > 0 ? optimise(fixing, day, held) : null;
    return new Target(share, fixing.weightsBySymbol(), portfolio);
  }

  /**
   * The portfolio with the most yield, less the cost of trading to it, within the risk limit.
   *
   * @throws Failure if there are {@link TooFewCandidates}, or the solver gives no sound answer
   */
  public DividendPortfolio optimise(Fixing fixing, int day, Map<String, Double> held) {
    PriceHistory history = fixing.window().history();
    Map<String, Double> before = Weights.scaled(held);
    YieldScreen screen = new YieldScreen(history, day, rules);
    RiskModel risk = new RiskModel(fixing, day, rules);
    int[] assets = screen.candidates(risk, before.keySet());
    String[] symbols =
        Arrays.stream(assets).mapToObj(history.symbols()::get).toArray(String[]::new);
    Problem problem =
        new Problem(
            Arrays.stream(assets).mapToDouble(screen::dividendYield).toArray(),
            Arrays.stream(symbols).mapToDouble(s -> before.getOrDefault(s, 0.0)).toArray(),
            rules.maxWeight(),
            rules.tradingCost(),
            risk.over(assets));
    Solution solution = solve(problem, history.dates().get(day));

    Map<String, Double> weights = new TreeMap<>();
    for (int stock = 0; stock < symbols.length; stock++) {
      if (solution.weight(stock) > 0) {
        weights.put(symbols[stock], solution.weight(stock));
      }
    }
    double dividendYield = screen.dividendYield(weights);
    double objective = dividendYield - rules.tradingCost() * Weights.distance(before, weights);
    return new DividendPortfolio(
        weights, objective, dividendYield, solution.risk(), solution.limitMet());
  }

  /**
   * The risk of any holdings, leaving out those with too little history; null if that leaves none.
   */
  public @Nullable Double risk(Fixing fixing, int day, Map<String, Double> holdings) {
    return new RiskModel(fixing, day, rules).of(Weights.scaled(holdings));
  }

  /** The yield of any holdings, measured as the optimiser measures its own. */
  public double dividendYield(Fixing fixing, int day, Map<String, Double> holdings) {
    return new YieldScreen(fixing.window().history(), day, rules)
        .dividendYield(Weights.scaled(holdings));
  }

  /**
   * Throws {@link TooFewCandidates} if too few stocks have enough history, which needs no fixing to
   * tell.
   */
  public void requireHistory(PriceHistory history, int day) {
    YieldScreen screen = new YieldScreen(history, day, rules);
    screen.requireEnough(screen.stocksWithHistory());
  }

  /** The first day in a range on which enough stocks have the history that the limit needs. */
  public OptionalInt firstDay(PriceHistory history, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .filter(
            day -> new YieldScreen(history, day, rules).stocksWithHistory() >= rules.stocksNeeded())
        .findFirst();
  }

  private Solution solve(Problem problem, LocalDate date) {
    Deadline deadline = new Deadline(rules.timeLimit());
    try {
      return Solution.find(problem, rules.riskLimit(), rules.riskSlack(), solver, deadline);
    } catch (Failure e) {
      throw new Failure("There is no dividend portfolio on " + date + ". " + e.getMessage(), e);
    }
  }
}
