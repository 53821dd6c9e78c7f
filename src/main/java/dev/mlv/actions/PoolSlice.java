package dev.mlv.actions;

import dev.mlv.common.Amounts;
import dev.mlv.ledger.Balances.Change;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shares that left a part of the pool with a redemption or a release of capital, after an action's
 * ex-date. A trade or a deposit counts real shares, but a slice is a fraction of whatever the books
 * show. So when the action is booked late or reversed, the slice takes the same fraction of that.
 *
 * @param shares how many of the shares that were held on the eve of the ex-date it stands for
 */
public record PoolSlice(long entry, Instant at, Book part, Book payee, BigDecimal shares) {
  private static final Set<EntryKind> SLICING =
      Set.of(EntryKind.REDEMPTION_SETTLED, EntryKind.CAPITAL_OUT_SETTLED);

  /** A regular expression whose group finds the slice's entry in the reference of a correction. */
  public static final String CORRECTED_ENTRY = " #[0-9]+ ([0-9]+) ";

  private static final Pattern CORRECTION = Pattern.compile(CORRECTED_ENTRY);

  private record Line(long entry, Book book) {}

  /** Follows the shares that were held on the eve of the ex-date through the changes since. */
  static List<PoolSlice> among(List<Change> since, Map<Book, BigDecimal> onEve) {
    Map<Long, Book> payees = new HashMap<>();
    since.stream()
        .filter(change -> SLICING.contains(change.kind()) && change.amount().signum() > 0)
        .forEach(change -> payees.put(change.entry(), change.book()));
    Map<Book, BigDecimal> held = new HashMap<>(onEve);
    Map<Book, BigDecimal> entitled = new HashMap<>(onEve);
    List<PoolSlice> slices = new ArrayList<>();
    for (Change change : asCorrected(since)) {
      Book book = change.book();
      Book payee = payees.get(change.entry());
      BigDecimal taken = change.amount().negate();
      if (payee != null && taken.signum() > 0) {
        BigDecimal shares =
            change
                .asset()
                .divideDown(
                    entitled.getOrDefault(book, BigDecimal.ZERO).multiply(taken),
                    held.getOrDefault(book, BigDecimal.ZERO).max(taken));
        entitled.merge(book, shares.negate(), BigDecimal::add);
        slices.add(new PoolSlice(change.entry(), change.at(), book, payee, shares));
      }
      held.merge(book, change.amount(), BigDecimal::add);
    }
    return slices;
  }

  /** Adds each earlier correction to the slice that it corrects. */
  private static Collection<Change> asCorrected(List<Change> changes) {
    Map<Line, Change> lines = new LinkedHashMap<>();
    for (Change change : changes) {
      Matcher corrected = CORRECTION.matcher(change.reference());
      long entry =
          change.kind() == EntryKind.SLICE_RESTATED && corrected.find()
              ? Long.parseLong(corrected.group(1))
              : change.entry();
      lines.merge(
          new Line(entry, change.book()),
          change,
          (a, b) ->
              new Change(
                  a.entry(),
                  a.kind(),
                  a.reference(),
                  a.at(),
                  a.book(),
                  a.asset(),
                  a.amount().add(b.amount())));
    }
    return lines.values();
  }

  /** The amounts of the ex-date, after any of the later splits that came before the slice left. */
  Amounts inSharesOfItsDay(Amounts amounts, List<DueAction> later) {
    Amounts split = amounts;
    for (DueAction action : later) {
      if (!action.effect().split().isOne() && action.bookedAt().isBefore(at)) {
        split = split.plus(action.recorded().changeTo(split.get(action.stock())));
      }
    }
    return split;
  }

  /** Dated with the slice, so that the books of every earlier moment stay true. */
  DueAction.Grant correction(DueAction action) {
    return action.restatement(EntryKind.SLICE_RESTATED, reference(action), at);
  }

  Entry reversal(DueAction action) {
    return Entry.of(EntryKind.SLICE_RESTATED, reference(action) + " reversed", at);
  }

  private String reference(DueAction action) {
    return action.reference() + " " + entry + " " + part.kind().code();
  }
}
