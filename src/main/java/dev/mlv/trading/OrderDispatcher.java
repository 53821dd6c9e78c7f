package dev.mlv.trading;

import dev.mlv.controls.Settings;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.brokers.Broker;
import dev.mlv.trading.fills.RedemptionPurchases;
import dev.mlv.trading.fills.RedemptionSales;
import dev.mlv.trading.fills.Suspense;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.MarketQuotes;
import dev.mlv.trading.orders.TradingProgress;
import dev.mlv.trading.orders.TradingSettings;
import dev.mlv.trading.reconciliation.LostOrders;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/**
 * Decides which orders can go to the broker now, and records them. Three things trade side by side:
 * the pool ({@link PoolTrader}), cash redemptions ({@link RedemptionSales}, then {@link
 * RedemptionPurchases}) and the suspense book ({@link Suspense}). {@link OrderSender} sends what is
 * recorded. The caller holds the pool's lock.
 */
@Component
class OrderDispatcher {

  private final TradingProgress progress;
  private final BrokerOrders orders;
  private final PoolTrader pool;
  private final RedemptionSales sales;
  private final Suspense suspense;
  private final LostOrders lostOrders;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Settings settings;
  private final Broker broker;
  private final Clock clock;
  private final RedemptionPurchases purchases;

  OrderDispatcher(
      TradingProgress progress,
      BrokerOrders orders,
      PoolTrader pool,
      RedemptionSales sales,
      Suspense suspense,
      LostOrders lostOrders,
      MarketData market,
      TradingCalendar calendar,
      Settings settings,
      Broker broker,
      Clock clock,
      RedemptionPurchases purchases) {
    this.progress = progress;
    this.orders = orders;
    this.pool = pool;
    this.sales = sales;
    this.suspense = suspense;
    this.lostOrders = lostOrders;
    this.market = market;
    this.calendar = calendar;
    this.settings = settings;
    this.broker = broker;
    this.clock = clock;
    this.purchases = purchases;
  }

  /** Records every order that need not wait for an earlier one. It is safe to call at any time. */
  void dispatch() {
    TradingProgress.State state = progress.state();
    if (state.tradedOn() == null || isPaused()) {
      return;
    }
    // Moves between books are dated on the day in whose shares they are counted.
    Instant now = calendar.closeOf(state.today());
    Set<Source> active = orders.activeSources();
    if (active.isEmpty()) {
      suspense.absorb(now);
    }
    if (areBooksBehind()) {
      finishWithoutNewOrders(active);
      return;
    }
    MarketQuotes quotes = new MarketQuotes(market.snapshot(), state);
    LocalDate date = state.valuationDate();
    if (state.salesDue() && haveEarlierSalesEnded(active)) {
      startDailySales(date, quotes, now);
    }
    if (state.purchasesDue() && !(purchases.areWanted() && isSellingForRedemptions(date))) {
      progress.purchasesPlanned();
      purchases.start(date, quotes);
    }
    pool.advance(quotes, now);
  }

  /**
   * The orders to send or ask about. While trading is paused or the books are behind, these are
   * only the ones that the broker has already.
   */
  List<BrokerOrder> outstanding() {
    List<BrokerOrder> released = orders.released();
    if (!released.isEmpty() && (isPaused() || areBooksBehind())) {
      return released.stream().filter(order -> order.status() == BrokerOrder.Status.OPEN).toList();
    }
    return released;
  }

  /**
   * Whether a live broker is in a trading day that the books have not reached, as after downtime.
   * Its shares and symbols may then differ from theirs, by the corporate actions in between.
   */
  boolean areBooksBehind() {
    if (!broker.isLive()) {
      return false;
    }
    TradingProgress.State state = progress.state();
    return state.tradedOn() != null
        && !calendar.next(state.today()).isAfter(calendar.dateOf(clock.instant()));
  }

  private void finishWithoutNewOrders(Set<Source> active) {
    if (active.stream().noneMatch(Source::isPool)) {
      pool.completeRebalance();
    }
  }

  /** Once for each valuation: sells for cash redemptions, and trades back what is in suspense. */
  private void startDailySales(LocalDate date, MarketQuotes quotes, Instant now) {
    progress.salesPlanned();
    sales.start(date, quotes, now);
    suspense.reverse(date, quotes, now);
  }

  /**
   * Sales of an earlier day do not count, or one that is never reported would hold every payout.
   */
  private boolean isSellingForRedemptions(LocalDate date) {
    return orders.releasedOn(Source.REDEMPTIONS, Side.SELL).contains(date);
  }

  private boolean haveEarlierSalesEnded(Set<Source> active) {
    return !active.contains(Source.SUSPENSE)
        && (!active.contains(Source.REDEMPTIONS)
            || orders.releasedOn(Source.REDEMPTIONS, Side.SELL).isEmpty());
  }

  private boolean isPaused() {
    return settings.get(TradingSettings.PAUSED) || lostOrders.exist();
  }
}
