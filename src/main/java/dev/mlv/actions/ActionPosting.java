package dev.mlv.actions;

import dev.mlv.common.Amounts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Posts the entries that book or reverse an action, with all that follows from them. */
@Component
class ActionPosting {
  private final Ledger ledger;
  private final Balances balances;
  private final TradingProgress progress;
  private final Receivables receivables;
  private final Overdrafts overdrafts;

  ActionPosting(
      Ledger ledger,
      Balances balances,
      TradingProgress progress,
      Receivables receivables,
      Overdrafts overdrafts) {
    this.ledger = ledger;
    this.balances = balances;
    this.progress = progress;
    this.receivables = receivables;
    this.overdrafts = overdrafts;
  }

  void post(DueAction action, ActionEntries entries, MarketSnapshot known, LocalDate today) {
    bookedAfter(action, known).forEach(later -> restate(later, entries));
    overdrafts.makeUp(action, entries, today);
    ledger.postTogether(entries.entries());
    Amounts toPool = entries.changeOf(Book.BASKET).plus(entries.changeOf(Book.DIVIDEND));
    progress.arrived(
        toPool.withoutReceivables().assets().stream()
            .filter(asset -> toPool.get(asset).signum() > 0 && !asset.equals(action.stock()))
            .toList());
  }

  /** The actions that apply after this one and are in the books already, in order. */
  List<DueAction> bookedAfter(DueAction action, MarketSnapshot known) {
    TradingProgress.State state = progress.state();
    LocalDate reached = state.actionsThrough();
    return reached == null
        ? List.of()
        : known
            .actions()
            .following(action.recorded(), reached)
            .filter(later -> later.id() <= state.lastAction())
            .map(DueAction::new)
            .toList();
  }

  /** A later action that is booked already counted shares that these entries change. */
  private void restate(DueAction later, ActionEntries entries) {
    Map<Book, BigDecimal> changes =
        later.effect().cancelsShares()
            ? entries.changes(later.stock())
            : entries.changesBefore(later.stock(), later.start());
    if (changes.isEmpty()) {
      return;
    }
    Map<Book, BigDecimal> counted = balances.holdersBefore(later.stock(), later.bookedAt());
    Proceeds proceeds = receivables.proceeds(later.recorded());
    DueAction.Grant grant = later.restatement(EntryKind.ACTION_RESTATED);
    changes.forEach(
        (book, change) ->
            entries.give(
                grant,
                Book.MARKET,
                book,
                proceeds.difference(counted.getOrDefault(book, BigDecimal.ZERO), change)));
  }
}
