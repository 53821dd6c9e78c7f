package dev.mlv.trading.rebalancing;

import dev.mlv.common.Asset;
import dev.mlv.common.Assets;
import dev.mlv.controls.Settings;
import dev.mlv.fixings.Fixings;
import dev.mlv.index.Fixing;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.portfolio.Optimiser;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.Strategy;
import dev.mlv.portfolio.Target;
import dev.mlv.portfolio.Trade;
import dev.mlv.portfolio.Weights;
import dev.mlv.portfolio.optimiser.Solver;
import dev.mlv.portfolio.plan.Allocation;
import dev.mlv.portfolio.plan.Plan;
import dev.mlv.portfolio.plan.Pool;
import dev.mlv.reserves.Valuation;
import dev.mlv.trading.orders.MarketQuotes;
import dev.mlv.trading.orders.TradingCosts;
import dev.mlv.trading.orders.TradingProgress;
import dev.mlv.trading.orders.TradingSettings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Runs the optimiser on the pool as it stands, and sets out what following it would mean. */
@Component
class RebalanceProposer {
  /** The weights to trade to, and the proposal that explains them to an approver. */
  record Draft(Allocation allocation, Proposal proposal) {}

  private static final int COVER_SCALE = 6;

  private final Fixings fixings;
  private final MarketData market;
  private final TradingProgress progress;
  private final PoolPlans plans;
  private final Settings settings;
  private final Solver solver;

  RebalanceProposer(
      Fixings fixings,
      MarketData market,
      TradingProgress progress,
      PoolPlans plans,
      Settings settings,
      Optional<Solver> solver) {
    this.fixings = fixings;
    this.market = market;
    this.progress = progress;
    this.plans = plans;
    this.settings = settings;
    this.solver = solver.orElseGet(Solver::standard);
  }

  /**
   * Changes nothing.
   *
   * @param afterFlows whether the day's flows will have been invested by the time it starts
   * @throws Failure if there is no sound portfolio
   * @throws Refusal if the settings contradict each other
   */
  Draft draft(Valuation valuation, boolean afterFlows) {
    LocalDate date = valuation.date();
    Settings.Snapshot current = settings.snapshot();
    Strategy strategy = current.get(TradingSettings.STRATEGY);
    MarketSnapshot known = market.snapshot();
    MarketQuotes quotes = new MarketQuotes(known, progress.state());
    Labels labels = quotes.labels();
    PortfolioRules rules = OptimiserSettings.rules(current, labels);
    Pool pool = plans.pool(quotes);
    if (afterFlows) {
      pool = pool.after(plans.daily(date, quotes).plan());
    }

    double cover = plans.cover(valuation, quotes);
    OptimiserOnDay optimiser = optimiser(rules, date);
    Target target = optimiser.target(strategy, cover, pool);
    Allocation allocation =
        new Allocation(plans.asHeld(target.basketPart(), date), target.dividendPart());
    Plan plan = plans.rebalance(pool, allocation);
    Pool after = pool.after(plan);

    BigDecimal traded = Trade.total(plan.trades());
    Proposal.Summary summary =
        new Proposal.Summary(
            date,
            strategy,
            BigDecimal.valueOf(pool.value()).setScale(2, RoundingMode.HALF_EVEN),
            Double.isFinite(cover)
                ? BigDecimal.valueOf(cover).setScale(COVER_SCALE, RoundingMode.HALF_EVEN)
                : null,
            plan.trades().size(),
            Trade.total(plan.sales()),
            Trade.total(plan.purchases()),
            traded.doubleValue() / pool.value(),
            new TradingCosts(current, known.instruments()).of(plan.trades()),
            rules.riskMeasure(),
            rules.riskLimit(),
            target.limitMet(),
            optimiser.profile(pool),
            optimiser.profile(after));
    return new Draft(
        allocation, new Proposal(summary, weights(pool, after, labels), labelled(plan, labels)));
  }

  /** Empty if the pool is. Nothing is solved. */
  Optional<Rebalances.PoolRisk> poolRisk(
      TradingProgress.State state, Optional<Allocation> inForce) {
    MarketQuotes quotes = new MarketQuotes(market.snapshot(), state);
    Pool pool = plans.pool(quotes);
    if (pool.value() == 0) {
      return Optional.empty();
    }
    PortfolioRules rules = OptimiserSettings.rules(settings.snapshot(), quotes.labels());
    Map<String, Double> targets = new TreeMap<>();
    inForce
        .map(allocation -> Weights.plus(allocation.basket(), allocation.dividend()))
        .orElse(Map.of())
        .forEach((code, weight) -> targets.put(quotes.labels().of(Asset.of(code)), weight));
    return Optional.of(
        new Rebalances.PoolRisk(
            rules.riskMeasure(),
            rules.riskLimit(),
            optimiser(rules, state.valuationDate()).profile(pool),
            targets));
  }

  private OptimiserOnDay optimiser(PortfolioRules rules, LocalDate date) {
    Fixing fixing = fixings.basket(date);
    return new OptimiserOnDay(new Optimiser(rules, solver), fixing, fixing.window().day());
  }

  /** The sales and then the purchases, each in the order of their labels. */
  private static List<Trade> labelled(Plan plan, Labels labels) {
    return Stream.of(plan.sales(), plan.purchases())
        .flatMap(
            trades ->
                trades.stream()
                    .map(
                        trade ->
                            new Trade(
                                trade.source(),
                                labels.of(Asset.of(trade.symbol())),
                                trade.side(),
                                Asset.of(trade.symbol()).roundDown(trade.quantity()),
                                trade.price(),
                                trade.value()))
                    .sorted(Comparator.comparing(Trade::source).thenComparing(Trade::symbol)))
        .toList();
  }

  private static List<Proposal.Weight> weights(Pool pool, Pool rebalanced, Labels labels) {
    Map<String, Double> before = Weights.scaled(pool.values(pool.whole()));
    Map<String, Double> after = Weights.scaled(rebalanced.values(rebalanced.whole()));
    return Weights.plus(before, after).keySet().stream()
        .map(
            code ->
                new Proposal.Weight(
                    labels.of(Asset.of(code)),
                    before.getOrDefault(code, 0.0),
                    after.getOrDefault(code, 0.0)))
        .sorted(Comparator.comparing(Proposal.Weight::asset))
        .toList();
  }

  private record OptimiserOnDay(Optimiser optimiser, Fixing fixing, int day) {
    Target target(Strategy strategy, double cover, Pool pool) {
      return optimiser.target(strategy, cover, fixing, day, dividendStocks(pool));
    }

    Proposal.Profile profile(Pool pool) {
      Map<String, Double> stocks = dividendStocks(pool);
      return new Proposal.Profile(
          Weights.total(stocks) / pool.value(),
          optimiser.dividendYield(fixing, day, pool.values(pool.whole())),
          optimiser.dividendYield(fixing, day, stocks),
          optimiser.risk(fixing, day, stocks));
    }

    private static Map<String, Double> dividendStocks(Pool pool) {
      Map<String, Double> values = pool.values(pool.dividend());
      values.remove(Assets.USD);
      return values;
    }
  }
}
