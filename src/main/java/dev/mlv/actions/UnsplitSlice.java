package dev.mlv.actions;

import dev.mlv.common.Asset;
import dev.mlv.ledger.Balances.Change;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shares that left a part of the pool after a split's ex-date, while the books did not know of it.
 * A trade or a deposit counts real shares, but a slice is a fraction of whatever the books show, so
 * it takes the same fraction of the split with it.
 *
 * @param shares how many of them date from before the split
 */
record UnsplitSlice(long entry, Instant at, Book part, Book payee, BigDecimal shares) {
  private static final Set<EntryKind> SLICING =
      Set.of(EntryKind.REDEMPTION_SETTLED, EntryKind.CAPITAL_OUT_SETTLED);

  /** Follows the shares that were held on the eve of the ex-date through the changes since. */
  static List<UnsplitSlice> among(List<Change> since, Map<Book, BigDecimal> onEve, Asset asset) {
    Map<Long, Book> payees = new HashMap<>();
    since.stream()
        .filter(change -> SLICING.contains(change.kind()) && change.amount().signum() > 0)
        .forEach(change -> payees.put(change.entry(), change.book()));
    Map<Book, BigDecimal> held = new HashMap<>(onEve);
    Map<Book, BigDecimal> unsplit = new HashMap<>(onEve);
    List<UnsplitSlice> slices = new ArrayList<>();
    for (Change change : since) {
      Book book = change.book();
      Book payee = payees.get(change.entry());
      BigDecimal taken = change.amount().negate();
      if (payee != null && taken.signum() > 0) {
        BigDecimal shares =
            asset.divideDown(
                unsplit.getOrDefault(book, BigDecimal.ZERO).multiply(taken),
                held.getOrDefault(book, BigDecimal.ZERO).max(taken));
        unsplit.merge(book, shares.negate(), BigDecimal::add);
        slices.add(new UnsplitSlice(change.entry(), change.at(), book, payee, shares));
      }
      held.merge(book, change.amount(), BigDecimal::add);
    }
    return slices;
  }

  /** Dated with the slice, so that the books of every earlier moment stay true. */
  Entry correction(String split) {
    return Entry.of(EntryKind.SLICE_RESTATED, split + " " + entry + " " + part.kind().code(), at);
  }
}
