package dev.mlv.chain.wallets;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.common.Coded;
import dev.mlv.common.Coin;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Filters;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Registers, approves and removes clients' own addresses. Each belongs to one account. Every change
 * holds the lock of the chain's books, so that no log is booked to an address's former book.
 */
@Service
public class Addresses {
  private static final int PER_ACCOUNT_MAX = 100;

  /** Coins can be sent to an address once an administrator has approved it. */
  public enum Status implements Coded {
    PENDING,
    APPROVED
  }

  /**
   * A registered address.
   *
   * @param proven whether its key has signed {@code message}, so that its coins earn distributions
   * @param coins its balance as of the last final block
   */
  public record Registered(
      String address,
      String account,
      Status status,
      boolean proven,
      String message,
      BigDecimal coins,
      Instant registeredAt) {}

  private final AddressRepository repository;
  private final CoinEventLog events;
  private final Accounts accounts;
  private final Ledger ledger;
  private final Balances balances;
  private final Audit audit;
  private final ChainSettings settings;
  private final Clock clock;

  Addresses(
      AddressRepository repository,
      CoinEventLog events,
      Accounts accounts,
      Ledger ledger,
      Balances balances,
      Audit audit,
      ChainSettings settings,
      Clock clock) {
    this.repository = repository;
    this.events = events;
    this.accounts = accounts;
    this.ledger = ledger;
    this.balances = balances;
    this.audit = audit;
    this.settings = settings;
    this.clock = clock;
  }

  /** Registers an address for the caller, or adds the proof to one that it has registered. */
  @Transactional
  public Registered register(Caller caller, @Nullable String typed, @Nullable String signature) {
    String address = EvmAddress.parse("address", typed);
    Contracts contracts = settings.contracts();
    if (List.of(contracts.coin(), contracts.oracle(), contracts.reserveFeed()).contains(address)) {
      throw Refusal.invalid("address", "is one of our contracts, where coins would be lost.");
    }
    AddressProof proof = new AddressProof(contracts, caller.accountId(), address);
    if (signature != null) {
      proof.require(signature.strip());
    }
    events.lock();
    AddressEntity entity = repository.findById(address).orElseGet(() -> insert(caller, address));
    if (!entity.account().equals(caller.accountId())) {
      if (entity.isProven() || signature == null) {
        String remedy =
            entity.isProven()
                ? ""
                : " If its key is yours, post it with a signature of this: " + proof.message();
        throw Refusal.conflict(
            "address-taken", "That address belongs to another account." + remedy);
      }
      // A signature overrides an unproven registration, or anyone could block an owner by
      // registering first.
      unregister(caller, entity);
      entity = insert(caller, address);
    }
    if (signature != null && !entity.isProven()) {
      Book unproven = entity.book();
      entity =
          repository
              .update(address, stored -> stored.prove(contracts, signature.strip()))
              .orElseThrow();
      moveCoins(EntryKind.ADDRESS_PROVEN, entity, unproven, entity.book());
    }
    return view(entity);
  }

  @Transactional
  public Registered approve(Caller caller, String typed) {
    events.lock();
    AddressEntity entity = visibleTo(caller, typed);
    if (!entity.isApproved()) {
      entity = repository.update(entity.address(), AddressEntity::approve).orElseThrow();
      audit.record(caller, "address.approved", entity.address(), "For " + entity.account());
    }
    return view(entity);
  }

  /** Frees an address for anyone to register. Its coins stay, but stop earning. */
  @Transactional
  public void remove(Caller caller, String typed) {
    events.lock();
    unregister(caller, visibleTo(caller, typed));
  }

  /** Newest first; a client sees its own. */
  public Page<Registered> list(
      Caller caller, @Nullable String account, @Nullable Status status, PageRequest page) {
    Boolean approved = status == null ? null : status == Status.APPROVED;
    return repository
        .page(
            page,
            Filters.<AddressEntity>equal("account", caller.scope(account))
                .and(Filters.equal("approved", approved)))
        .map(this::view);
  }

  void requireApproved(String account, String address) {
    Optional<AddressEntity> own = find(account, address);
    if (own.isEmpty()) {
      throw Refusal.unacceptable(
          "unknown-address", "address", "address is not registered to this account.");
    }
    if (!own.get().isApproved()) {
      throw Refusal.unacceptable(
          "address-not-approved", "address", "address still awaits an administrator's approval.");
    }
  }

  public boolean mayReceive(String account, String address) {
    return find(account, address).filter(AddressEntity::isApproved).isPresent()
        && accounts.get(account).status() == Account.Status.ACTIVE;
  }

  /** The ledger's book for any address, registered or not. */
  public Book bookOf(String address) {
    return repository.findById(address).map(AddressEntity::book).orElse(Book.chain("", address));
  }

  public Optional<String> accountOf(String address) {
    return repository.findById(address).map(AddressEntity::account);
  }

  private AddressEntity insert(Caller caller, String address) {
    if (repository.countByAccount(caller.accountId()) >= PER_ACCOUNT_MAX) {
      throw Refusal.conflict(
          "too-many-addresses", "An account can have " + PER_ACCOUNT_MAX + " addresses at most.");
    }
    return repository.insert(
        new AddressEntity(
            address, caller.accountId(), settings.approveAddresses(), clock.instant()));
  }

  private void unregister(Caller caller, AddressEntity entity) {
    repository.remove(entity.address());
    moveCoins(EntryKind.ADDRESS_REMOVED, entity, entity.book(), bookOf(entity.address()));
    audit.record(caller, "address.removed", entity.address(), "From " + entity.account());
  }

  private void moveCoins(EntryKind kind, AddressEntity entity, Book from, Book to) {
    ledger.post(
        Entry.of(kind, entity.ledgerReference(), clock.instant())
            .move(from, to, balances.of(from)));
  }

  private AddressEntity visibleTo(Caller caller, String typed) {
    return repository
        .findById(EvmAddress.parse("address", typed))
        .filter(entity -> caller.maySee(entity.account()))
        .orElseThrow(() -> Refusal.notFound("such address"));
  }

  private Optional<AddressEntity> find(String account, String address) {
    return repository.findById(address).filter(entity -> entity.account().equals(account));
  }

  private Registered view(AddressEntity entity) {
    return entity.toRegistered(settings.contracts(), balances.of(entity.book()).get(Coin.MLV));
  }
}
