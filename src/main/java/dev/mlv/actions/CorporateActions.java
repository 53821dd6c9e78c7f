package dev.mlv.actions;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.fixings.Fixings;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.market.ShareRatio;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.orders.ActionBooking;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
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
  private final DividendGuard guard;
  private final Entitlements entitlements;
  private final Receivables receivables;
  private final OppositeEntries opposites;
  private final BrokerOrders orders;

  CorporateActions(
      MarketData market,
      Fixings fixings,
      Reserves reserves,
      TradingProgress progress,
      DividendGuard guard,
      Entitlements entitlements,
      Receivables receivables,
      OppositeEntries opposites,
      BrokerOrders orders) {
    this.market = market;
    this.fixings = fixings;
    this.reserves = reserves;
    this.progress = progress;
    this.guard = guard;
    this.entitlements = entitlements;
    this.receivables = receivables;
    this.opposites = opposites;
    this.orders = orders;
  }

  /**
   * Applies whatever has gone ex by the date and is not applied yet, however late it became known,
   * and pays the dividends that are due. It may be run at any time and any number of times, once
   * the day before has been traded.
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
    guard.resolve(known).forEach(dividend -> bookHeld(dividend, known, seen));
    if (today.equals(state.actionsThrough()) && known.lastActionId() == state.lastAction()) {
      return;
    }
    // In turn, since each may count the shares that an earlier one brought.
    for (RecordedAction recorded : known.actionsDue(seen, state.lastAction(), today)) {
      if (recorded.exDate().isAfter(base) && guard.admits(recorded, known)) {
        entitlements.book(recorded, !recorded.exDate().isAfter(seen), known, today);
        applyToOrders(recorded, known.instruments(), today);
      }
    }
    receivables.payDue(known, today);
    progress.actionsApplied(today, known.lastActionId());
  }

  @Override
  public Amounts changeTo(RecordedAction action, BigDecimal shares) {
    return shares.signum() == 0 ? Amounts.NONE : receivables.proceeds(action).of(shares).net();
  }

  @Override
  public List<Entry> separate(List<RecordedAction> actions, Entry trade, Book book, Amount traded) {
    List<Entry> entries = new ArrayList<>();
    Amounts held = Amounts.of(traded);
    for (RecordedAction action : actions) {
      BigDecimal shares = held.get(action.instrumentId());
      if (shares.signum() != 0) {
        Proceeds.Share share = receivables.proceeds(action).of(shares);
        DueAction.Grant grant = new DueAction(action).restatement(EntryKind.FILL_RESTATED);
        entries.add(grant.gross().move(Book.MARKET, book, share.gross()));
        entries.add(grant.tax().move(Book.MARKET, book, share.tax()));
        trade.move(book, Book.MARKET, share.net());
        held = held.plus(share.net());
      }
    }
    return entries;
  }

  /** Books a dividend that the guard had kept out. The caller holds the pool's lock. */
  void bookHeld(RecordedAction dividend, MarketSnapshot known, LocalDate today) {
    entitlements.book(dividend, true, known, today);
    receivables.payDue(known, today);
  }

  /** Undoes an action that the market has just forgotten. The caller holds the pool's lock. */
  void undo(RecordedAction recorded) {
    TradingProgress.State state = progress.state();
    LocalDate today = state.actionsThrough();
    if (today == null
        || recorded.id() > state.lastAction()
        || recorded.exDate().isAfter(today)
        || fixings.baseDate().filter(recorded.exDate()::isAfter).isEmpty()) {
      return;
    }
    MarketSnapshot known = market.snapshot();
    opposites.post(recorded, known, today);
    ShareRatio split = recorded.effect().split();
    restateOrders(
        recorded, new ShareRatio(split.oldShares(), split.newShares()), known.instruments(), today);
  }

  private void applyToOrders(RecordedAction recorded, Instruments instruments, LocalDate today) {
    restateOrders(recorded, recorded.effect().split(), instruments, today);
    if (recorded.effect().endsListing()) {
      orders.cancelWaiting(recorded.instrumentId());
    }
  }

  private void restateOrders(
      RecordedAction recorded, ShareRatio split, Instruments instruments, LocalDate today) {
    if (!split.isOne()) {
      orders.split(recorded.instrumentId(), split);
    }
    if (recorded.action() instanceof SymbolChange) {
      orders.rename(recorded.instrumentId(), instruments.symbol(recorded.instrument(), today));
    }
  }
}
