package dev.mlv.chain.reading;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Role;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.CoinEventLog.Booked;
import dev.mlv.chain.OutboxItem.Mint;
import dev.mlv.chain.OutboxItem.Status;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.wallets.Addresses;
import dev.mlv.common.Coin;
import dev.mlv.issuance.transfers.Transfers;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Mirrors the coin's logs into the ledger, so that each address's book equals its balance. */
@Component
public class CoinEventBooking {
  /** Coins whose mint the chain has lost, until they are minted again. */
  public static final Book IN_TRANSIT = Book.chain("", "in-transit");

  private final CoinEventLog events;
  private final ChainOutbox outbox;
  private final Addresses addresses;
  private final ChainDifferences differences;
  private final Transfers transfers;
  private final Accounts accounts;
  private final Ledger ledger;
  private final Clock clock;

  CoinEventBooking(
      CoinEventLog events,
      ChainOutbox outbox,
      Addresses addresses,
      ChainDifferences differences,
      Transfers transfers,
      Accounts accounts,
      Ledger ledger,
      Clock clock) {
    this.events = events;
    this.outbox = outbox;
    this.addresses = addresses;
    this.differences = differences;
    this.transfers = transfers;
    this.accounts = accounts;
    this.ledger = ledger;
    this.clock = clock;
  }

  void book(CoinEvent event) {
    switch (event.kind()) {
      case MINT -> bookMint(events.add(event, null));
      case TRANSFER -> bookTransfers(List.of(event));
      case BURN -> {
        Booked burn = events.add(event, clientNamed(event.reference()));
        post(EntryKind.BURN, burn, at(event.from()), credited(burn));
      }
    }
  }

  /**
   * Books logs that were missed while later ones were booked. The chain's own order could then
   * overdraw an address, so mints go first, then the netted transfers, then burns.
   */
  public void bookLate(List<CoinEvent> missed) {
    ofKind(missed, CoinEvent.Kind.MINT).forEach(this::book);
    bookTransfers(ofKind(missed, CoinEvent.Kind.TRANSFER));
    ofKind(missed, CoinEvent.Kind.BURN).forEach(this::book);
  }

  private void bookTransfers(List<CoinEvent> moves) {
    List<Entry> entries = new ArrayList<>();
    for (CoinEvent move : moves) {
      entries.add(
          entry(EntryKind.CHAIN_TRANSFER, events.add(move, null), at(move.from()), at(move.to())));
    }
    ledger.post(entries);
  }

  private void bookMint(Booked booked) {
    CoinEvent event = booked.event();
    Optional<Mint> mint = outbox.mint(event.reference());
    boolean expected = outbox.expects(event) && outbox.end(mint.orElseThrow().id(), Status.DONE);
    if (events.wasUndone(event)) {
      post(EntryKind.CHAIN_MINT, booked, IN_TRANSIT, at(event.to()));
    } else if (expected) {
      transfers.arrived(mint.orElseThrow().transferId(), at(event.to()), event.place().hash());
    } else {
      // The coins exist, so they count in the supply until an operator says whose they were.
      post(EntryKind.CHAIN_MINT, booked, Book.ISSUED, at(event.to()));
      differences.unknownMint(booked, addresses.accountOf(event.to()).orElse(null));
      mint.ifPresent(this::failForUsedId);
    }
  }

  private void failForUsedId(Mint mint) {
    if (outbox.end(mint.id(), Status.FAILED)) {
      transfers.fail(mint.transferId(), "Another mint has used its id.");
    }
  }

  /** A frozen client is credited too, since freezing only stops it from spending. */
  private @Nullable String clientNamed(String reference) {
    return accounts
        .find(reference.strip())
        .filter(account -> account.role() == Role.CLIENT)
        .filter(a -> a.status() == Account.Status.ACTIVE || a.status() == Account.Status.FROZEN)
        .map(Account::id)
        .orElse(null);
  }

  void post(EntryKind kind, Booked booked, Book from, Book to) {
    ledger.post(entry(kind, booked, from, to));
  }

  private Entry entry(EntryKind kind, Booked booked, Book from, Book to) {
    return Entry.of(kind, booked.ledgerReference(), clock.instant())
        .move(from, to, Coin.MLV, booked.event().coins());
  }

  private static List<CoinEvent> ofKind(List<CoinEvent> events, CoinEvent.Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).toList();
  }

  private Book at(String address) {
    return addresses.bookOf(address);
  }

  static Book credited(Booked burn) {
    return burn.account() == null ? Book.PARKED : Book.client(burn.account());
  }
}
