package dev.mlv.custody;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Assets that enter or leave a client's balance now, but count as having done so earlier.
 *
 * @param reference the deposit or withdrawal
 * @param amount negative if it leaves
 * @param since when it counts as having moved, for corporate actions
 * @param valueDate when it counts as having moved, for the bank
 */
public record LateMovement(
    EntryKind kind,
    String reference,
    String account,
    Amount amount,
    Instant since,
    LocalDate valueDate) {
  /** The entries that book a movement, and their net change to the client's balance. */
  public record Booking(List<Entry> entries, Amounts change) {}

  /** Books the assets themselves, and whatever corporate actions have made of them since. */
  public Booking booking(BookedActions actions, Instant now) {
    Book client = Book.client(account);
    Amounts change = Amounts.of(amount);
    List<Entry> entries = new ArrayList<>();
    entries.add(
        Entry.of(kind, reference, now)
            .entitledFrom(since)
            .settlingOn(valueDate)
            .move(Book.CUSTODY, client, change));
    for (BookedActions.Effect effect : actions.effectsOf(amount, client, since)) {
      String correction = effect.reference() + " " + kind.code() + " " + reference;
      entries.add(
          Entry.of(EntryKind.ENTITLEMENT_CORRECTED, correction, now)
              .entitledFrom(effect.at())
              .move(Book.MARKET, client, effect.change()));
      change = change.plus(effect.change());
    }
    return new Booking(entries, change);
  }
}
