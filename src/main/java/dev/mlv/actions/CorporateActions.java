package dev.mlv.actions;

import dev.mlv.fixings.Fixings;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Delisting;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.ActionBooking;
import dev.mlv.trading.orders.ActionEffect;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.TradingProgress;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Map<Long, ActionEffect> due = new LinkedHashMap<>();
    known.actionsDue(seen, state.lastAction(), today).stream()
        .filter(recorded -> recorded.action().exDate().isAfter(base))
        // Names first, so that every other action finds the shares under today's symbol.
        .sorted(Comparator.comparing(recorded -> !(recorded.action() instanceof SymbolChange)))
        .forEachOrdered(
            recorded -> due.put(recorded.id(), new ActionEffect(recorded.action(), known, today)));
    entitlements.book(due);
    due.values().forEach(this::applyToOrders);
    progress.actionsApplied(today, known.lastActionId());
  }

  private void applyToOrders(ActionEffect effect) {
    CorporateAction action = effect.action();
    if (action instanceof Split split) {
      orders.split(effect.asset(), split.newShares(), split.oldShares());
    } else if (action instanceof CashMerger || action instanceof Delisting) {
      orders.cancelWaiting(effect.asset());
    } else if (action instanceof SymbolChange) {
      orders.rename(action.symbol(), effect.asset());
      if (progress.arrivals().contains(action.symbol())) {
        progress.invested(List.of(action.symbol()));
        progress.arrived(List.of(effect.asset()));
      }
    }
  }
}
