package dev.mlv.trading.rebalancing;

import dev.mlv.common.Amounts;
import dev.mlv.common.Assets;
import dev.mlv.common.NotReady;
import dev.mlv.controls.Settings;
import dev.mlv.fixings.Fixings;
import dev.mlv.instruments.Labels;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Holdings;
import dev.mlv.marketdata.HeldAs;
import dev.mlv.marketdata.MarketData;
import dev.mlv.portfolio.CutBack;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Strategy;
import dev.mlv.portfolio.Weights;
import dev.mlv.portfolio.plan.Allocation;
import dev.mlv.portfolio.plan.FlowPlanner;
import dev.mlv.portfolio.plan.Plan;
import dev.mlv.portfolio.plan.Pool;
import dev.mlv.portfolio.plan.Quotes;
import dev.mlv.portfolio.plan.RebalancePlanner;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import dev.mlv.trading.orders.MarketQuotes;
import dev.mlv.trading.orders.TradingProgress;
import dev.mlv.trading.orders.TradingSettings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.springframework.stereotype.Component;

/** Reads the pool as it stands, and plans its trades under the settings in force. */
@Component
public class PoolPlans {
  /** What the pool trades on a day without approval, and the name of that batch of orders. */
  public record Daily(String batch, Plan plan) {}

  private final Balances balances;
  private final Fixings fixings;
  private final Reserves reserves;
  private final RebalanceStore rebalances;
  private final RebalanceSchedule schedule;
  private final TradingProgress progress;
  private final Settings settings;
  private final MarketData market;

  PoolPlans(
      Balances balances,
      Fixings fixings,
      Reserves reserves,
      RebalanceStore rebalances,
      RebalanceSchedule schedule,
      TradingProgress progress,
      Settings settings,
      MarketData market) {
    this.balances = balances;
    this.fixings = fixings;
    this.reserves = reserves;
    this.rebalances = rebalances;
    this.schedule = schedule;
    this.progress = progress;
    this.settings = settings;
    this.market = market;
  }

  public Pool pool(Quotes quotes) {
    return new Pool(holdings(Book.BASKET), holdings(Book.DIVIDEND), quotes);
  }

  /**
   * Invests the day's inflows, cuts the dividend part back, and follows a step of the budgets.
   * Inflows go to the basket, unless the dividend strategy has a portfolio for them to go to.
   */
  public Daily daily(LocalDate date, MarketQuotes quotes) {
    Settings.Snapshot current = settings.snapshot();
    Pool before = pool(quotes);
    double dust = TradingSettings.dust(current, before.value());

    // What is cut back joins the basket, which sells it as it sells any shares that came in.
    Holdings cut = cutBack(before, date, quotes, current);
    Pool pool = before.moved(cut);
    Set<String> arrived = new TreeSet<>(cut.assets());
    progress.arrivals().forEach(asset -> arrived.add(asset.code()));

    Optional<Map<String, Double>> portfolio = portfolioForInflows(current, quotes.labels());
    if (progress.state().reweightDue() && portfolio.isEmpty()) {
      return new Daily(
          "budgets-" + date,
          RebalancePlanner.planBasket(pool, basketWeights(date), dust).afterMoving(cut));
    }
    Plan flows =
        arrived.isEmpty()
            ? Plan.NONE
            : FlowPlanner.plan(
                pool,
                portfolio.isPresent() ? Source.DIVIDEND : Source.BASKET,
                portfolio.orElseGet(() -> basketWeights(date)),
                arrived,
                dust);
    return new Daily((cut.isEmpty() ? "flows-" : "cut-back-") + date, flows.afterMoving(cut));
  }

  public Plan rebalance(Pool pool, Allocation allocation) {
    return RebalancePlanner.plan(
        pool, allocation, TradingSettings.dust(settings.snapshot(), pool.value()));
  }

  /** Members' weights as those of what the pool holds for them. */
  Map<String, Double> asHeld(Map<String, Double> weights, LocalDate date) {
    return HeldAs.of(settings.snapshot(), market.snapshot(), date).holdings(weights);
  }

  /** Not the valuation's own cover: a split may have reached the books since its prices. */
  double cover(Valuation valuation, MarketQuotes quotes) {
    Amounts held = valuation.pool();
    return held.assets().stream()
            .mapToDouble(asset -> held.get(asset).multiply(quotes.price(asset)).doubleValue())
            .sum()
        / valuation.owed().doubleValue();
  }

  /** The shares that leave the dividend part, as negative amounts. A halted stock stays. */
  private Holdings cutBack(
      Pool pool, LocalDate date, MarketQuotes quotes, Settings.Snapshot current) {
    CutBack rule = current.get(TradingSettings.CUT_BACK);
    Strategy strategy = current.get(TradingSettings.STRATEGY);
    Map<String, BigDecimal> stocks = new TreeMap<>(pool.dividend().amounts());
    stocks.remove(Assets.USD);
    if (!rule.appliesTo(strategy) || stocks.isEmpty() || schedule.isDue(date)) {
      return Holdings.NONE;
    }
    double share = Weights.total(pool.values(Holdings.of(stocks))) / pool.value();
    OptionalDouble kept =
        rule.shareToKeep(
            strategy,
            cover(reserves.measure(date), quotes),
            current.get(OptimiserSettings.MULTIPLIER).doubleValue(),
            share);
    stocks.keySet().removeIf(stock -> !quotes.isTradable(stock));
    return kept.isEmpty()
        ? Holdings.NONE
        : Holdings.of(stocks)
            .slice(BigDecimal.valueOf(kept.getAsDouble() / share - 1), BigDecimal.ONE);
  }

  /** The weights of the dividend portfolio, if the last rebalance put everything there. */
  private Optional<Map<String, Double>> portfolioForInflows(
      Settings.Snapshot current, Labels labels) {
    if (current.get(TradingSettings.STRATEGY) != Strategy.DIVIDEND) {
      return Optional.empty();
    }
    return rebalances
        .allocationInForce()
        .filter(inForce -> inForce.basket().isEmpty())
        .map(
            inForce -> {
              Map<String, Double> weights = new TreeMap<>(inForce.dividend());
              weights.keySet().removeAll(OptimiserSettings.excluded(current, labels));
              return Weights.scaled(weights);
            });
  }

  private Map<String, Double> basketWeights(LocalDate date) {
    return fixings
        .on(date)
        .map(fixings::weightsByCode)
        .map(weights -> asHeld(weights, date))
        .orElseThrow(() -> new NotReady("There is no fixing for " + date + " yet."));
  }

  private Holdings holdings(Book part) {
    return Holdings.of(balances.of(part).withoutReceivables().byCode());
  }
}
