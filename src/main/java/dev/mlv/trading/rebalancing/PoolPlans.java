package dev.mlv.trading.rebalancing;

import dev.mlv.common.Asset;
import dev.mlv.common.NotReady;
import dev.mlv.controls.Settings;
import dev.mlv.fixings.Fixings;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Holdings;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Strategy;
import dev.mlv.portfolio.Weights;
import dev.mlv.portfolio.plan.Allocation;
import dev.mlv.portfolio.plan.FlowPlanner;
import dev.mlv.portfolio.plan.Plan;
import dev.mlv.portfolio.plan.Pool;
import dev.mlv.portfolio.plan.Quotes;
import dev.mlv.portfolio.plan.RebalancePlanner;
import dev.mlv.trading.orders.MarketQuotes;
import dev.mlv.trading.orders.TradingSettings;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Reads the pool as it stands, and plans its trades under the settings in force. */
@Component
public class PoolPlans {
  private final Balances balances;
  private final Fixings fixings;
  private final RebalanceStore rebalances;
  private final Settings settings;

  PoolPlans(Balances balances, Fixings fixings, RebalanceStore rebalances, Settings settings) {
    this.balances = balances;
    this.fixings = fixings;
    this.rebalances = rebalances;
    this.settings = settings;
  }

  public Pool pool(Quotes quotes) {
    return new Pool(holdings(Book.BASKET), holdings(Book.DIVIDEND), quotes);
  }

  /** Inflows go to the basket, unless the dividend strategy has a portfolio for them to go to. */
  public Plan flows(Pool pool, Set<Asset> arrivals, LocalDate date, MarketQuotes quotes) {
    if (arrivals.isEmpty()) {
      return Plan.NONE;
    }
    Set<String> arrived = arrivals.stream().map(Asset::code).collect(Collectors.toSet());
    Settings.Snapshot current = settings.snapshot();
    double dust = TradingSettings.dust(current, pool.value());
    if (current.get(TradingSettings.STRATEGY) == Strategy.DIVIDEND) {
      Optional<Allocation> inForce =
          rebalances.allocationInForce().filter(a -> a.basket().isEmpty());
      if (inForce.isPresent()) {
        Map<String, Double> weights = new TreeMap<>(inForce.get().dividend());
        weights.keySet().removeAll(OptimiserSettings.excluded(current, quotes.labels()));
        return FlowPlanner.plan(pool, Source.DIVIDEND, Weights.scaled(weights), arrived, dust);
      }
    }
    return FlowPlanner.plan(pool, Source.BASKET, basketWeights(date), arrived, dust);
  }

  public Plan rebalance(Pool pool, Allocation allocation) {
    return RebalancePlanner.plan(
        pool, allocation, TradingSettings.dust(settings.snapshot(), pool.value()));
  }

  private Map<String, Double> basketWeights(LocalDate date) {
    return fixings
        .on(date)
        .map(fixings::weightsByCode)
        .orElseThrow(() -> new NotReady("There is no fixing for " + date + " yet."));
  }

  private Holdings holdings(Book part) {
    return Holdings.of(balances.of(part).withoutReceivables().byCode());
  }
}
