package dev.mlv.issuance.transfers;

import dev.mlv.access.Accounts;
import dev.mlv.access.Caller;
import dev.mlv.common.Amounts;
import dev.mlv.common.Coin;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Settings;
import dev.mlv.controls.Switch;
import dev.mlv.custody.DeliveryStatus;
import dev.mlv.custody.Holds;
import dev.mlv.custody.RecordsChanged;
import dev.mlv.database.Filters;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Moves coins: at once to another account, or through {@link Wallets} to an address. */
@Service
public class Transfers {
  private static final int ADDRESS_LENGTH_MAX = 100;
  private static final int REASON_LENGTH_MAX = 500;

  /** A transfer as it was typed, with either an account or an address. */
  public record Request(
      @Nullable String coins, @Nullable String account, @Nullable String address) {}

  private final TransferRepository repository;
  private final Accounts accounts;
  private final Settings settings;
  private final Holds holds;
  private final ObjectProvider<Wallets> wallets;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Transfers(
      TransferRepository repository,
      Accounts accounts,
      Settings settings,
      Holds holds,
      ObjectProvider<Wallets> wallets,
      ApplicationEventPublisher events,
      Clock clock) {
    this.repository = repository;
    this.accounts = accounts;
    this.settings = settings;
    this.holds = holds;
    this.wallets = wallets;
    this.events = events;
    this.clock = clock;
  }

  @Transactional
  public Transfer send(Caller client, Request request) {
    BigDecimal coins = Fields.amount("coins", request.coins(), Coin.MLV);
    if ((request.account() == null) == (request.address() == null)) {
      throw Refusal.invalid("account", "or address is required, but not both.");
    }
    Switch.TRANSFERS.require(settings.snapshot());
    Transfer transfer =
        request.address() == null
            ? toAccount(client, coins, request)
            : toAddress(client, coins, request);
    events.publishEvent(RecordsChanged.of(transfer));
    return transfer;
  }

  /** The coins of a pending transfer are final on the chain, in the given book. */
  @Transactional
  public void arrived(String id, Book destination, String transactionHash) {
    holds.release(
        EntryKind.TRANSFER_SETTLED,
        end(id, pending -> pending.settle(transactionHash)),
        destination);
  }

  /** A pending transfer can never arrive, so its coins go back. */
  @Transactional
  public void fail(String id, String reason) {
    Transfer transfer = end(id, pending -> pending.fail(Fields.oneLine(reason, REASON_LENGTH_MAX)));
    holds.release(EntryKind.TRANSFER_FAILED, transfer, Book.client(transfer.account()));
  }

  public Transfer get(Caller caller, String id) {
    return repository
        .findById(id)
        .map(TransferEntity::toTransfer)
        .filter(transfer -> caller.maySee(transfer.account()))
        .orElseThrow(() -> Refusal.notFound("such transfer"));
  }

  /** Those that the account sent, newest first. What it received is on its statement. */
  public Page<Transfer> list(
      Caller caller, @Nullable String account, @Nullable DeliveryStatus status, PageRequest page) {
    return repository
        .page(
            page,
            Filters.<TransferEntity>equal("account", caller.scope(account))
                .and(Filters.equal("status", status)))
        .map(TransferEntity::toTransfer);
  }

  private Transfer toAccount(Caller client, BigDecimal coins, Request request) {
    String recipient = accounts.activeClient("account", request.account()).id();
    if (recipient.equals(client.accountId())) {
      throw Refusal.invalid("account", "must not be your own.");
    }
    // A settlement locks balances in its own order, and could deadlock with whoever locks two.
    holds.lock();
    Transfer transfer =
        repository
            .insert(TransferEntity.toAccount(client.accountId(), recipient, coins, clock.instant()))
            .toTransfer();
    holds.spend(
        Entry.of(EntryKind.TRANSFER, transfer.id(), transfer.requestedAt())
            .move(Book.client(client.accountId()), Book.client(recipient), Coin.MLV, coins),
        "coins");
    return transfer;
  }

  private Transfer toAddress(Caller client, BigDecimal coins, Request request) {
    String address = Fields.text("address", request.address(), ADDRESS_LENGTH_MAX);
    Wallets chain = wallets.getIfAvailable();
    if (chain == null) {
      throw Refusal.conflict("no-chain", "This service is not connected to a chain.");
    }
    Transfer transfer =
        repository
            .insert(TransferEntity.toAddress(client.accountId(), address, coins, clock.instant()))
            .toTransfer();
    holds.take(EntryKind.TRANSFER, transfer, Amounts.of(Coin.MLV, coins), "coins");
    chain.send(transfer.id(), client.accountId(), address, coins);
    return transfer;
  }

  private Transfer end(String id, Consumer<TransferEntity> change) {
    Transfer transfer = repository.update(id, change).orElseThrow().toTransfer();
    events.publishEvent(RecordsChanged.of(transfer));
    return transfer;
  }
}
