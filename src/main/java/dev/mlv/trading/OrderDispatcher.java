package dev.mlv.trading;

import dev.mlv.controls.Settings;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.brokers.Broker;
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
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Records whatever orders can go out now. The caller holds the pool's lock. */
@Component
class OrderDispatcher {
  /** Ending one batch, then starting, funding and ending an empty one, takes fewer steps. */
  private static final int STEPS_MAX = 8;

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
      Clock clock) {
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
  }

  /** The orders for the broker's attention. While new ones must wait, only those it has already. */
  List<BrokerOrder> outstanding() {
    List<BrokerOrder> released = orders.released();
    return released.isEmpty() || !(isPaused() || isBehind())
        ? released
        : released.stream().filter(order -> order.status() == BrokerOrder.Status.OPEN).toList();
  }

  void advance() {
    TradingProgress.State state = progress.state();
    if (state.tradedOn() == null || isPaused()) {
      return;
    }
    MarketQuotes quotes = new MarketQuotes(market.snapshot(), state);
    // Moves between books are dated on the day in whose shares they are counted.
    Instant now = calendar.closeOf(state.today());
    Set<Source> busy = orders.busy();
    if (busy.isEmpty()) {
      suspense.absorb(now);
    }
    if (isBehind()) {
      if (busy.stream().noneMatch(Source::isPool)) {
        pool.completeRebalance();
      }
      return;
    }
    if (state.salesDue() && busy.stream().allMatch(Source::isPool)) {
      progress.salesPlanned();
      sales.start(state.valuationDate(), quotes, now);
      suspense.reverse(state.valuationDate(), quotes, now);
    }
    for (int step = 0;
        step < STEPS_MAX && pool.step(state, busy.stream().anyMatch(Source::isPool), quotes, now);
        step++) {
      state = progress.state();
      busy = orders.busy();
    }
  }

  /**
   * Whether a live broker is in a trading day that the books have not reached, as after downtime.
   * Its shares and symbols may then differ from theirs, by the corporate actions in between.
   */
  boolean isBehind() {
    if (!broker.isLive()) {
      return false;
    }
    TradingProgress.State state = progress.state();
    return state.tradedOn() != null
        && !calendar.next(state.today()).isAfter(calendar.dateOf(clock.instant()));
  }

  private boolean isPaused() {
    return settings.get(TradingSettings.PAUSED) || lostOrders.exist();
  }
}
