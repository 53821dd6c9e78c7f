package dev.mlv.actions;

import static java.util.Objects.requireNonNull;

import dev.mlv.common.Amounts;
import dev.mlv.common.Receivable;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Balances.Change;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/**
 * Undoes what a corporate action did to the books. Each entry is dated as the one that it undoes.
 */
@Component
class OppositeEntries {

  private final Balances balances;
  private final ActionPosting posting;

  OppositeEntries(Balances balances, ActionPosting posting) {
    this.balances = balances;
    this.posting = posting;
  }

  void post(RecordedAction recorded, MarketSnapshot known, LocalDate today) {
    DueAction action = new DueAction(recorded);
    // Making up an overdraft moved real assets, so it stands as a trade does.
    List<Change> booked =
        balances.changesUnder(action.reference(), action.earliest()).stream()
            .filter(
                change ->
                    change.kind() != EntryKind.ACTION_SHORTFALL
                        && !change.book().equals(Book.MARKET))
            .toList();
    if (booked.isEmpty()) {
      return;
    }
    ActionEntries entries = new ActionEntries(balances);
    Map<Long, Entry> opposites = new HashMap<>();
    for (Change change : booked) {
      Entry opposite =
          opposites.computeIfAbsent(
              change.entry(),
              id ->
                  Entry.of(
                      oppositeOf(change.kind(), action),
                      change.reference() + " reverses " + id,
                      change.at()));
      Book book = change.amount().signum() < 0 ? entries.orItsClient(change.book()) : change.book();
      entries.move(opposite, book, Book.MARKET, change.asset(), change.amount());
    }
    if (recorded.cashAsset() instanceof Receivable receivable) {
      cancelWhereItWent(action, receivable, entries, today);
    }
    if (!action.effect().cancelsShares()) {
      correctSlices(action, booked, posting.bookedAfter(action, known), entries);
    }
    posting.post(action, entries, known, today);
  }

  private static EntryKind oppositeOf(EntryKind kind, DueAction action) {
    if (kind == EntryKind.SLICE_RESTATED) {
      return kind;
    }
    if (kind == EntryKind.WITHHOLDING_TAX) {
      return EntryKind.WITHHOLDING_TAX_REVERSED;
    }
    return action.isDividend() ? EntryKind.DIVIDEND_REVERSED : EntryKind.ACTION_REVERSED;
  }

  /** Slices and late fills have moved parts of the receivable to other books than got it. */
  private static void cancelWhereItWent(
      DueAction action, Receivable receivable, ActionEntries entries, LocalDate today) {
    Entry entry = action.furtherEntry(EntryKind.DIVIDEND_REVERSED, DueAction.startOf(today));
    Map<Book, BigDecimal> left = entries.holdersAfter(receivable);
    left.put(Book.SUSPENSE, entries.after(Book.SUSPENSE).get(receivable));
    left.forEach((book, amount) -> entries.move(entry, book, Book.MARKET, receivable, amount));
  }

  /**
   * A slice that left after the action was booked took its part of the shares that the action had
   * added or removed. Cash that it took was real, and stays with it.
   */
  private void correctSlices(
      DueAction action, List<Change> booked, List<DueAction> later, ActionEntries entries) {
    Map<Book, Amounts> added = new HashMap<>();
    booked.stream()
        .filter(change -> change.asset().isStock() && change.kind() != EntryKind.SLICE_RESTATED)
        .forEach(
            change ->
                added.merge(
                    change.book(), Amounts.of(change.asset(), change.amount()), Amounts::plus));
    if (added.isEmpty()) {
      return;
    }
    long bookedIn = booked.get(0).entry();
    Map<Book, BigDecimal> onEve = balances.holdersBefore(action.stock(), action.start());
    for (PoolSlice slice :
        PoolSlice.among(balances.changesSince(action.stock(), action.start()), onEve)) {
      if (slice.entry() > bookedIn && slice.shares().signum() > 0) {
        Amounts taken =
            added
                .getOrDefault(slice.part(), Amounts.NONE)
                .slice(slice.shares(), requireNonNull(onEve.get(slice.part())));
        entries.give(
            slice.reversal(action),
            action,
            slice.part(),
            slice.payee(),
            slice.inSharesOfItsDay(taken, later).negate());
      }
    }
  }
}
