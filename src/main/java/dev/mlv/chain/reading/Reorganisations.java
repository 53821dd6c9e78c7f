package dev.mlv.chain.reading;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.CoinEventLog.Booked;
import dev.mlv.chain.CoinEventLog.ReadPosition;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.wallets.Addresses;
import dev.mlv.common.Coin;
import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
import java.time.Clock;
import org.springframework.stereotype.Component;

/**
 * Takes logs out of the ledger when the chain has replaced a block that was final. A shallower
 * reorganisation needs nothing here, since only final blocks are booked.
 */
@Component
class Reorganisations {
  private final CoinEventLog events;
  private final CoinEventBooking booking;
  private final ChainOutbox outbox;
  private final Addresses addresses;
  private final ChainDifferences differences;
  private final Ledger ledger;
  private final Balances balances;
  private final Alerts alerts;
  private final Clock clock;

  Reorganisations(
      CoinEventLog events,
      CoinEventBooking booking,
      ChainOutbox outbox,
      Addresses addresses,
      ChainDifferences differences,
      Ledger ledger,
      Balances balances,
      Alerts alerts,
      Clock clock) {
    this.events = events;
    this.booking = booking;
    this.outbox = outbox;
    this.addresses = addresses;
    this.differences = differences;
    this.ledger = ledger;
    this.balances = balances;
    this.alerts = alerts;
    this.clock = clock;
  }

  void alert() {
    alerts.raise(
        ChainAlert.CHAIN_LOST_BLOCKS,
        ChainAlert.SUBJECT,
        "The chain has replaced blocks that were final. Their logs are taken out of the books, and"
            + " the service's transactions in them are sent again.");
  }

  /** Undoes one block's logs, and returns the position from which reading resumes. */
  ReadPosition undoBlock(long block, Contracts contracts) {
    events.undo(block).forEach(this::undo);
    return events.lastBooked(contracts);
  }

  private void undo(Booked booked) {
    CoinEvent event = booked.event();
    switch (event.kind()) {
      case MINT -> {
        booking.post(
            EntryKind.CHAIN_MINT_UNDONE, booked, at(event.to()), CoinEventBooking.IN_TRANSIT);
        outbox.repeatMint(event.reference());
      }
      case TRANSFER ->
          booking.post(EntryKind.CHAIN_TRANSFER_UNDONE, booked, at(event.to()), at(event.from()));
      case BURN -> undoBurn(booked);
    }
  }

  /** The coins are back in the wallet, but the account may have spent its credit by now. */
  private void undoBurn(Booked burn) {
    CoinEvent event = burn.event();
    Book credited = CoinEventBooking.credited(burn);
    BigDecimal recovered = balances.of(credited).get(Coin.MLV).min(event.coins());
    BigDecimal spent = event.coins().subtract(recovered);
    ledger.post(
        Entry.of(EntryKind.BURN_UNDONE, burn.ledgerReference(), clock.instant())
            .move(credited, at(event.from()), Coin.MLV, recovered)
            .move(Book.ISSUED, at(event.from()), Coin.MLV, spent));
    if (spent.signum() > 0) {
      differences.lostBurn(burn, spent);
    }
  }

  private Book at(String address) {
    return addresses.bookOf(address);
  }
}
