package dev.mlv.trading;

import static dev.mlv.common.Currency.USD;

import dev.mlv.common.Amounts;
import dev.mlv.common.Counts;
import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.portfolio.plan.Plan;
import dev.mlv.portfolio.plan.Purchases;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.MarketQuotes;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import dev.mlv.trading.rebalancing.PoolPlans;
import dev.mlv.trading.rebalancing.Rebalance;
import dev.mlv.trading.rebalancing.RebalanceStore;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Moves the pool through one batch of orders at a time: sales, then the purchases that they pay
 * for. Each step follows from what is stored, so a restart or another replica just carries on.
 */
@Component
class PoolTrader {
  /** Costs can shrink a few purchases below the broker's minimum, which is no cause for alarm. */
  private static final BigDecimal REMAINDER_IGNORED = BigDecimal.TEN;

  /**
   * More than the longest run of steps: ending one batch, then starting and ending an empty one.
   */
  private static final int STEPS_MAX = 8;

  private final BrokerOrders orders;
  private final TradingProgress progress;
  private final RebalanceStore rebalances;
  private final PoolPlans plans;
  private final Ledger ledger;
  private final Balances balances;
  private final Alerts alerts;

  PoolTrader(
      BrokerOrders orders,
      TradingProgress progress,
      RebalanceStore rebalances,
      PoolPlans plans,
      Ledger ledger,
      Balances balances,
      Alerts alerts) {
    this.orders = orders;
    this.progress = progress;
    this.rebalances = rebalances;
    this.plans = plans;
    this.ledger = ledger;
    this.balances = balances;
    this.alerts = alerts;
  }

  /** Takes every step that need not wait for the broker. */
  void advance(MarketQuotes quotes, Instant now) {
    int steps = 0;
    while (steps < STEPS_MAX && step(quotes, now)) {
      steps++;
    }
  }

  /** Returns whether there was a step to take. */
  private boolean step(MarketQuotes quotes, Instant now) {
    if (orders.activeSources().stream().anyMatch(Source::isPool)) {
      return releasePurchases(now);
    }
    return completeRebalance() || startBatch(quotes, now);
  }

  /** An approved rebalance goes before the day's flows, and invests them too. */
  private boolean startBatch(MarketQuotes quotes, Instant now) {
    if (quotes.areOutdated()) {
      return false;
    }
    Optional<Rebalance> approved =
        rebalances.current().filter(r -> r.status() == Rebalance.Status.APPROVED);
    if (approved.isPresent()) {
      startRebalance(approved.get(), quotes, now);
      return true;
    }
    TradingProgress.State state = progress.state();
    if (state.flowsDue()) {
      startFlows(state.valuationDate(), quotes, now);
    }
    return state.flowsDue();
  }

  /** Ends the rebalance that has been trading, if any. None of the pool's orders may be out. */
  boolean completeRebalance() {
    Optional<Rebalance> trading = rebalances.current().filter(r -> r.status().isTrading());
    trading.ifPresent(this::complete);
    return trading.isPresent();
  }

  private void startFlows(LocalDate date, MarketQuotes quotes, Instant now) {
    PoolPlans.Daily daily = plans.daily(date, quotes);
    start(daily.batch(), date, daily.plan(), quotes, now);
  }

  /**
   * Only the weights were approved, so the trades are planned again from what the pool holds now.
   */
  private void startRebalance(Rebalance rebalance, MarketQuotes quotes, Instant now) {
    Plan plan = plans.rebalance(plans.pool(quotes), rebalances.startSelling(rebalance.id()));
    start(rebalance.id(), rebalance.date(), plan, quotes, now);
  }

  private void start(String batch, LocalDate date, Plan plan, MarketQuotes quotes, Instant now) {
    progress.poolPlanned(plan.cashKept());
    progress.invested(progress.arrivals().stream().filter(quotes::isTradable).toList());
    moveToDividend(batch, Amounts.ofCodes(plan.toDividend().amounts()), now);
    if (!plan.sales().isEmpty()) {
      orders.record(batch, date, plan.sales(), BrokerOrder.Status.SENDING);
      orders.record(batch, date, plan.purchases(), BrokerOrder.Status.WAITING);
    } else if (!plan.purchases().isEmpty()) {
      orders.record(
          batch,
          date,
          fund(batch, plan.purchases(), plan.cashKept(), now),
          BrokerOrder.Status.SENDING);
    }
  }

  private boolean releasePurchases(Instant now) {
    List<BrokerOrder> waiting = orders.readyToRelease();
    if (waiting.isEmpty()) {
      return false;
    }
    List<Trade> wanted =
        waiting.stream()
            .map(o -> Trade.purchase(o.source(), o.asset().code(), o.remainder(), o.price()))
            .toList();
    orders.release(fund(waiting.get(0).batch(), wanted, progress.state().cashKept(), now));
    return true;
  }

  /**
   * Shrinks purchases to the cash that is there, and puts that cash in the part that spends it.
   * They never grow: what is left over is the next day's flow.
   */
  private List<Trade> fund(String batch, List<Trade> wanted, BigDecimal cashKept, Instant now) {
    BigDecimal inDividend = balances.of(Book.DIVIDEND).get(USD);
    BigDecimal cash = balances.of(Book.BASKET).get(USD).add(inDividend).subtract(cashKept);
    List<Trade> funded =
        Purchases.spending(cash.min(Trade.total(wanted)), wanted, Trade.PURCHASE_MIN.doubleValue());
    if (cash.compareTo(Trade.total(funded)) > 0) {
      progress.arrived(List.of(USD));
    }
    BigDecimal forDividend =
        Trade.total(funded.stream().filter(t -> t.source() == Source.DIVIDEND).toList());
    moveToDividend(batch + " cash", Amounts.of(USD, forDividend.subtract(inDividend)), now);
    rebalances.startBuying(batch);
    return funded;
  }

  private void complete(Rebalance rebalance) {
    List<BrokerOrder> unfilled = orders.unfilled(rebalance.id());
    BigDecimal remainder =
        unfilled.stream()
            .map(BrokerOrder::remainder)
            .reduce(new BigDecimal("0.00"), BigDecimal::add);
    rebalances.complete(rebalance.id(), remainder);
    if (remainder.compareTo(REMAINDER_IGNORED) <= 0) {
      alerts.clear(TradingAlert.REBALANCE_INCOMPLETE, TradingAlert.POOL);
    } else {
      alerts.raise(
          TradingAlert.REBALANCE_INCOMPLETE,
          TradingAlert.POOL,
          "The rebalance of %s left %s dollars untraded, in %s of batch %s."
              .formatted(
                  rebalance.date(),
                  remainder.toPlainString(),
                  Counts.of(unfilled.size(), "order"),
                  rebalance.id()));
    }
  }

  private void moveToDividend(String reference, Amounts holdings, Instant now) {
    ledger.post(
        Entry.of(EntryKind.REALLOCATION, reference, now)
            .move(Book.BASKET, Book.DIVIDEND, holdings));
  }
}
