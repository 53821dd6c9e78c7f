package dev.mlv.actions;

import dev.mlv.fixings.Fixings;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionEffect;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.ActionBooking;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.TradingProgress;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Applies each corporate action once, to every book and to the orders that are still out. */
@Service
public class CorporateActions implements ActionBooking {
  private final MarketData market;
  private final Fixings fixings;
  private final Reserves reserves;
  private final TradingProgress progress;
  private final Entitlements entitlements;
  private final BrokerOrders orders;

  CorporateActions(
      MarketData market,
      Fixings fixings,
      Reserves reserves,
      TradingProgress progress,
      Entitlements entitlements,
      BrokerOrders orders) {
    this.market = market;
    this.fixings = fixings;
    this.reserves = reserves;
    this.progress = progress;
    this.entitlements = entitlements;
    this.orders = orders;
  }

  /**
   * Applies whatever has gone ex by the date and is not applied yet, however late it became known.
   * It may be run at any time and any number of times, once the day before has been traded.
   */
  @Override
  @Transactional
  public void apply(LocalDate date) {
    reserves.lockPool();
    MarketSnapshot known = market.snapshot();
    TradingProgress.State state = progress.state();
    LocalDate base = fixings.baseDate().orElse(date);
    LocalDate seen = state.actionsThrough() == null ? base : state.actionsThrough();
    LocalDate today = date.isAfter(seen) ? date : seen;
    if (today.equals(state.actionsThrough()) && known.lastActionId() == state.lastAction()) {
      return;
    }
    List<RecordedAction> due =
        known.actionsDue(seen, state.lastAction(), today).stream()
            .filter(recorded -> recorded.exDate().isAfter(base))
            .toList();
    entitlements.book(due, known.labels(today));
    due.forEach(recorded -> applyToOrders(recorded, known.instruments(), today));
    progress.actionsApplied(today, known.lastActionId());
  }

  private void applyToOrders(RecordedAction recorded, Instruments instruments, LocalDate today) {
    ActionEffect effect = recorded.effect();
    if (!effect.split().isOne()) {
      orders.split(recorded.instrumentId(), effect.split());
    }
    if (effect.endsListing()) {
      orders.cancelWaiting(recorded.instrumentId());
    }
    if (recorded.action() instanceof SymbolChange) {
      orders.rename(recorded.instrumentId(), instruments.symbol(recorded.instrument(), today));
    }
  }
}
