package dev.mlv.custody;

import dev.mlv.common.Amounts;
import dev.mlv.common.Refusal;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.reserves.Reserves;
import java.time.Clock;
import org.springframework.stereotype.Component;

/** Sets a client's funds aside for one order, withdrawal or transfer, and releases them. */
@Component
public class Holds {
  private final Ledger ledger;
  private final Balances balances;
  private final Reserves reserves;
  private final Clock clock;

  Holds(Ledger ledger, Balances balances, Reserves reserves, Clock clock) {
    this.ledger = ledger;
    this.balances = balances;
    this.reserves = reserves;
    this.clock = clock;
  }

  public static Book bookOf(ClientRecord record) {
    return Book.held(record.account(), record.id());
  }

  /** Refuses, naming the field, if the client has too little. */
  public void take(EntryKind kind, ClientRecord record, Amounts funds, String field) {
    spend(
        Entry.of(kind, record.id(), clock.instant())
            .move(Book.client(record.account()), bookOf(record), funds),
        field);
  }

  public void spend(Entry entry, String field) {
    try {
      ledger.post(entry);
    } catch (Refusal overdrawn) {
      throw Refusal.unacceptable(overdrawn.code(), field, overdrawn.getMessage());
    }
  }

  /** What is held now, which a corporate action may have changed since it was taken. */
  public Amounts held(ClientRecord record) {
    return balances.of(bookOf(record));
  }

  /**
   * Stops corporate actions and settlement from changing held funds until the transaction ends.
   * Take it before any row lock, to avoid a deadlock.
   */
  public void lock() {
    reserves.lockPoolBriefly();
  }

  public void release(EntryKind kind, ClientRecord record, Book destination) {
    ledger.post(
        Entry.of(kind, record.id(), clock.instant())
            .move(bookOf(record), destination, held(record)));
  }
}
