package dev.mlv.chain.reading;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Role;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.CoinEventLog.Booked;
import dev.mlv.chain.Intent.Mint;
import dev.mlv.chain.Intent.Status;
import dev.mlv.chain.Intents;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.wallets.Addresses;
import dev.mlv.common.Assets;
import dev.mlv.issuance.Transfers;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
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
  private final Intents intents;
  private final Addresses addresses;
  private final ChainDifferences differences;
  private final Transfers transfers;
  private final Accounts accounts;
  private final Ledger ledger;
  private final Balances balances;
  private final Clock clock;

  CoinEventBooking(
      CoinEventLog events,
      Intents intents,
      Addresses addresses,
      ChainDifferences differences,
      Transfers transfers,
      Accounts accounts,
      Ledger ledger,
      Balances balances,
      Clock clock) {
    this.events = events;
    this.intents = intents;
    this.addresses = addresses;
    this.differences = differences;
    this.transfers = transfers;
    this.accounts = accounts;
    this.ledger = ledger;
    this.balances = balances;
    this.clock = clock;
  }

  void book(CoinEvent event) {
    switch (event.kind()) {
      case MINT -> bookMint(events.add(event, null));
      case TRANSFER -> bookTransfers(List.of(event));
      case BURN -> {
        Booked burn = events.add(event, clientNamed(event.reference()));
        post("burn", burn, at(event.from()), credited(burn));
      }
    }
  }

  /**
   * Books logs whose successors are booked already, so that their own order could overdraw an
   * address. With mints first, transfers netted and burns last, none dips below its true balance.
   */
  public void bookLate(List<CoinEvent> missed) {
    ofKind(missed, CoinEvent.Kind.MINT).forEach(this::book);
    bookTransfers(ofKind(missed, CoinEvent.Kind.TRANSFER));
    ofKind(missed, CoinEvent.Kind.BURN).forEach(this::book);
  }

  void undo(Booked booked) {
    CoinEvent event = booked.event();
    switch (event.kind()) {
      case MINT -> {
        post("chain-mint-undone", booked, at(event.to()), IN_TRANSIT);
        intents.repeatMint(event.reference());
      }
      case TRANSFER -> post("chain-transfer-undone", booked, at(event.to()), at(event.from()));
      case BURN -> undoBurn(booked);
    }
  }

  private void bookTransfers(List<CoinEvent> moves) {
    List<Entry> entries = new ArrayList<>();
    for (CoinEvent move : moves) {
      entries.add(entry("chain-transfer", events.add(move, null), at(move.from()), at(move.to())));
    }
    ledger.post(entries);
  }

  private void bookMint(Booked booked) {
    CoinEvent event = booked.event();
    Optional<Mint> mint = intents.mint(event.reference());
    boolean expected = intents.asksFor(event) && intents.end(mint.orElseThrow().id(), Status.DONE);
    if (events.wasUndone(event)) {
      post("chain-mint", booked, IN_TRANSIT, at(event.to()));
    } else if (expected) {
      transfers.arrived(mint.orElseThrow().transferId(), at(event.to()), event.place().hash());
    } else {
      // The coins exist, so they count in the supply until an operator says whose they were.
      post("chain-mint", booked, Book.ISSUED, at(event.to()));
      differences.unknownMint(booked, addresses.accountOf(event.to()).orElse(null));
      mint.ifPresent(this::failForLostId);
    }
  }

  private void failForLostId(Mint mint) {
    if (intents.end(mint.id(), Status.FAILED)) {
      transfers.fail(mint.transferId(), "Another mint has used its id.");
    }
  }

  /** The coins are back in the wallet, but the account may have spent its credit by now. */
  private void undoBurn(Booked burn) {
    CoinEvent event = burn.event();
    BigDecimal recovered = balances.of(credited(burn)).get(Assets.COIN).min(event.coins());
    BigDecimal spent = event.coins().subtract(recovered);
    ledger.post(
        Entry.of("burn-undone", burn.ledgerReference(), clock.instant())
            .move(credited(burn), at(event.from()), Assets.COIN, recovered)
            .move(Book.ISSUED, at(event.from()), Assets.COIN, spent));
    if (spent.signum() > 0) {
      differences.lostBurn(burn, spent);
    }
  }

  /** A frozen client is credited too: freezing stops it from spending, not from owning. */
  private @Nullable String clientNamed(String reference) {
    return accounts
        .find(reference.strip())
        .filter(account -> account.role() == Role.CLIENT)
        .filter(a -> a.status() == Account.Status.ACTIVE || a.status() == Account.Status.FROZEN)
        .map(Account::id)
        .orElse(null);
  }

  private void post(String kind, Booked booked, Book from, Book to) {
    ledger.post(entry(kind, booked, from, to));
  }

  private Entry entry(String kind, Booked booked, Book from, Book to) {
    return Entry.of(kind, booked.ledgerReference(), clock.instant())
        .move(from, to, Assets.COIN, booked.event().coins());
  }

  private static List<CoinEvent> ofKind(List<CoinEvent> events, CoinEvent.Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).toList();
  }

  private Book at(String address) {
    return addresses.bookOf(address);
  }

  private static Book credited(Booked burn) {
    return burn.account() == null ? Book.PARKED : Book.client(burn.account());
  }
}
