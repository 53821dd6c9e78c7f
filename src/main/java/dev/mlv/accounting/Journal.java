package dev.mlv.accounting;

import dev.mlv.common.Amounts;
import dev.mlv.controls.Alerts;
import dev.mlv.reserves.Valuation;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes each trading day into the books as it ends. */
@Service
public class Journal {
  private static final String SUBJECT = "pool";

  private final JournalQueue queue;
  private final JournalStore store;
  private final Alerts alerts;

  Journal(JournalQueue queue, JournalStore store, Alerts alerts) {
    this.queue = queue;
    this.store = store;
    this.alerts = alerts;
  }

  /**
   * Gives the day every entry that no earlier day has, whatever time the entry bears. So the day
   * holds just what its reserve report counts, and a late entry changes no day that has ended.
   *
   * @param reported what the day's last reserve report was made from, under the pool's lock, which
   *     the caller still holds
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public void endDay(Valuation reported) {
    Optional<JournalDay> last = store.last();
    if (last.isPresent() && !last.get().date().isBefore(reported.date())) {
      return;
    }
    Bookkeeping books;
    if (last.isEmpty() && queue.lacksEarlierEntries()) {
      books = Bookkeeping.opening(reported, queue.takeBalances());
    } else {
      JournalDay previous = last.orElse(JournalDay.empty(reported.date().minusDays(1)));
      books =
          Bookkeeping.after(
              previous, store.positions(), store.balances(previous.date()), queue.take(), reported);
    }
    store.add(books);
    compare(books.positions(), reported);
  }

  /** The journal carries its own quantities forward, so this checks it against the ledger's. */
  private void compare(Positions journal, Valuation reported) {
    if (Amounts.of(journal.of(Segment.BASKET)).equals(reported.basket())
        && Amounts.of(journal.of(Segment.DIVIDEND_PART)).equals(reported.dividend())
        && journal.supply().compareTo(reported.supply()) == 0) {
      alerts.clear(AccountingAlert.JOURNAL_DISAGREES, SUBJECT);
    } else {
      alerts.raise(
          AccountingAlert.JOURNAL_DISAGREES,
          SUBJECT,
          "The journal of %s does not end with the holdings and the supply of that day's reserve report."
              .formatted(reported.date()));
    }
  }
}
