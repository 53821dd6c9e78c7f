package dev.mlv.actions;

import dev.mlv.common.Asset;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Balances.Change;
import dev.mlv.ledger.Book;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Books a corporate action: who is entitled to it, and to how much. */
@Component
class Entitlements {

  private final Balances balances;
  private final Receivables receivables;
  private final ActionPosting posting;

  Entitlements(Balances balances, Receivables receivables, ActionPosting posting) {
    this.balances = balances;
    this.receivables = receivables;
    this.posting = posting;
  }

  /** {@code isLate} says that the books had reached its ex-date without it. */
  void book(RecordedAction recorded, boolean isLate, MarketSnapshot known, LocalDate today) {
    if (!recorded.effect().changesHoldings()) {
      return;
    }
    DueAction action = new DueAction(recorded);
    // Cancelled shares cease to exist whenever they came. Otherwise the eve of the ex-date decides.
    boolean cancels = action.effect().cancelsShares();
    Map<Book, BigDecimal> holders =
        new LinkedHashMap<>(
            cancels
                ? balances.holders(action.stock())
                : balances.holdersBefore(action.stock(), action.start()));
    List<Change> since =
        isLate && !cancels ? balances.changesSince(action.stock(), action.start()) : List.of();
    holders.put(Book.SUSPENSE, inSuspenseBefore(since, action.stock()));

    Proceeds proceeds = receivables.fixProceeds(recorded);
    ActionEntries entries = new ActionEntries(balances);
    DueAction.Grant grant = action.grant();
    holders.forEach((book, shares) -> entries.give(grant, Book.MARKET, book, proceeds.of(shares)));
    List<DueAction> later = posting.bookedAfter(action, known);
    for (PoolSlice slice : PoolSlice.among(since, holders)) {
      Proceeds.Share share = proceeds.of(slice.shares());
      entries.give(
          slice.correction(action),
          slice.part(),
          slice.payee(),
          new Proceeds.Share(slice.inSharesOfItsDay(share.gross(), later), share.tax()));
    }
    posting.post(action, entries, known, today);
  }

  private BigDecimal inSuspenseBefore(List<Change> since, Asset stock) {
    return since.stream()
        .filter(change -> change.book().equals(Book.SUSPENSE))
        .map(Change::amount)
        .reduce(balances.of(Book.SUSPENSE).get(stock), BigDecimal::subtract);
  }
}
