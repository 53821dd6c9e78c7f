package dev.mlv.actions;

import dev.mlv.common.Amounts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Posts the entries that book or reverse an action, with all that follows from them. */
@Component
class ActionPosting {
  private final Ledger ledger;
  private final Balances balances;
  private final TradingProgress progress;
  private final Receivables receivables;
  private final Shortfalls shortfalls;

  ActionPosting(
      Ledger ledger,
      Balances balances,
      TradingProgress progress,
      Receivables receivables,
      Shortfalls shortfalls) {
    this.ledger = ledger;
    this.balances = balances;
    this.progress = progress;
    this.receivables = receivables;
    this.shortfalls = shortfalls;
  }

  void post(DueAction action, ActionEntries entries, MarketSnapshot known, LocalDate today) {
    TradingProgress.State state = progress.state();
    LocalDate reached = state.actionsThrough();
    if (reached != null) {
      known
          .actions()
          .following(action.recorded(), reached)
          .filter(later -> later.id() <= state.lastAction())
          .forEach(later -> restate(new DueAction(later), entries));
    }
    shortfalls.makeUp(action, entries, today);
    ledger.post(entries.entries());
    Amounts toPool = entries.changeOf(Book.BASKET).plus(entries.changeOf(Book.DIVIDEND));
    progress.arrived(
        toPool.withoutReceivables().assets().stream()
            .filter(asset -> toPool.get(asset).signum() > 0 && !asset.equals(action.stock()))
            .toList());
  }

  /** A later action that is booked already counted shares that these entries change. */
  private void restate(DueAction later, ActionEntries entries) {
    Map<Book, BigDecimal> changes = entries.changesBefore(later.stock(), later.start());
    if (changes.isEmpty()) {
      return;
    }
    Map<Book, BigDecimal> counted = balances.holdersBefore(later.stock(), later.start());
    Entry entry = later.furtherEntry(EntryKind.ACTION_RESTATED, later.bookedAt());
    changes.forEach(
        (book, change) -> {
          BigDecimal held = counted.getOrDefault(book, BigDecimal.ZERO);
          entries.give(
              entry,
              later,
              Book.MARKET,
              book,
              receivables.difference(later.recorded(), held, change));
        });
  }
}
