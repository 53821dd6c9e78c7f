package dev.mlv.custody;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Filters;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Holds what a client asks to withdraw until the custodian confirms or fails it. */
@Service
public class Withdrawals {
  /** A withdrawal as it was typed. Only the custodian reads the destination. */
  public record Request(
      @Nullable String asset, @Nullable String quantity, @Nullable String destination) {}

  private final WithdrawalRepository repository;
  private final AssetFields assets;
  private final Holds holds;
  private final Audit audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;
  private final MarketData market;
  private final Accounts accounts;
  private final Ledger ledger;

  Withdrawals(
      WithdrawalRepository repository,
      AssetFields assets,
      Holds holds,
      Audit audit,
      ApplicationEventPublisher events,
      Clock clock,
      MarketData market,
      Accounts accounts,
      Ledger ledger) {
    this.repository = repository;
    this.assets = assets;
    this.holds = holds;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
    this.market = market;
    this.accounts = accounts;
    this.ledger = ledger;
  }

  @Transactional
  public Withdrawal request(Caller client, Request request) {
    Amount amount = assets.amount(request.asset(), request.quantity());
    String destination =
        Fields.text("destination", request.destination(), Deposits.REFERENCE_LENGTH_MAX);
    Withdrawal withdrawal =
        repository
            .insert(
                new WithdrawalEntity(
                    client.accountId(),
                    amount,
                    market.labels().of(amount.asset()),
                    destination,
                    clock.instant()))
            .toWithdrawal();
    holds.take(EntryKind.WITHDRAWAL, withdrawal, Amounts.of(amount), "quantity");
    events.publishEvent(RecordsChanged.of(withdrawal));
    return withdrawal;
  }

  /**
   * If a corporate action has changed the withdrawal, the custodian must state its new quantity.
   */
  @Transactional
  public Withdrawal confirm(
      Caller custodian, String id, @Nullable String reference, @Nullable String quantity) {
    holds.lock();
    Withdrawal asked = stored(id);
    if (asked.status() == DeliveryStatus.PENDING
        && accounts.get(asked.account()).status() == Account.Status.FROZEN) {
      throw Refusal.conflict(
          "account-frozen", "The account is frozen, so nothing may be sent for it.");
    }
    Withdrawal due = current(asked);
    boolean agreed =
        (quantity == null || quantity.isBlank())
            ? due.equals(asked)
            : Fields.decimal("quantity", quantity, due.withdrawn().places())
                    .compareTo(due.quantity())
                == 0;
    if (!agreed) {
      throw Refusal.unacceptable(
          "quantity-differs",
          "quantity",
          "quantity must be %s: that much %s is due, after any corporate action."
              .formatted(due.quantity().toPlainString(), due.asset()));
    }
    String note = Fields.text("reference", reference, Deposits.REFERENCE_LENGTH_MAX);
    Withdrawal withdrawal = change(custodian, id, note, stored -> stored.settle(due, note));
    holds.release(EntryKind.WITHDRAWAL_SETTLED, withdrawal, Book.CUSTODY);
    return withdrawal;
  }

  @Transactional
  public Withdrawal fail(Caller custodian, String id, @Nullable String reason) {
    holds.lock();
    Withdrawal due = current(stored(id));
    String note = Fields.text("reason", reason, Deposits.REFERENCE_LENGTH_MAX);
    Withdrawal withdrawal = change(custodian, id, note, stored -> stored.fail(due, note));
    holds.release(EntryKind.WITHDRAWAL_FAILED, withdrawal, Book.client(withdrawal.account()));
    return withdrawal;
  }

  /** Fails the withdrawal, if the id is that of one. */
  @Transactional
  public void failIfExists(Caller caller, String id, String reason) {
    if (repository.findById(id).isPresent()) {
      fail(caller, id, reason);
    }
  }

  /** The movement that would undo a withdrawal's confirmation, or its failure. */
  public LateMovement reversalOf(String id) {
    WithdrawalEntity stored = repository.findById(id).orElseThrow(Withdrawals::unknown);
    stored.requireReversible();
    Withdrawal ended = stored.toWithdrawal();
    boolean settled = ended.status() == DeliveryStatus.SETTLED;
    Instant endedAt =
        ledger
            .timeOf(settled ? EntryKind.WITHDRAWAL_SETTLED : EntryKind.WITHDRAWAL_FAILED, id)
            .orElse(ended.requestedAt());
    Amount change =
        new Amount(ended.withdrawn(), settled ? ended.quantity() : ended.quantity().negate());
    return new LateMovement(
        EntryKind.WITHDRAWAL_REVERSED,
        id,
        ended.account(),
        change,
        endedAt,
        TradingCalendar.dateAtExchange(endedAt));
  }

  /** The caller books the reversal. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void markReversed(Caller caller, String id, String reason) {
    change(caller, id, reason, stored -> stored.reverse(reason));
  }

  public Withdrawal get(Caller caller, String id) {
    Withdrawal withdrawal = stored(id);
    if (!caller.maySee(withdrawal.account())) {
      throw unknown();
    }
    return current(withdrawal);
  }

  /** Newest first. */
  public Page<Withdrawal> list(
      Caller caller, @Nullable String account, @Nullable DeliveryStatus status, PageRequest page) {
    return repository
        .page(
            page,
            Filters.<WithdrawalEntity>equal("account", caller.scope(account))
                .and(Filters.equal("status", status)))
        .map(stored -> current(stored.toWithdrawal()));
  }

  private Withdrawal stored(String id) {
    return repository.findById(id).orElseThrow(Withdrawals::unknown).toWithdrawal();
  }

  private static Refusal unknown() {
    return Refusal.notFound("such withdrawal");
  }

  /**
   * Shows a pending withdrawal as the ledger now holds it, after any split, new symbol or merger.
   */
  private Withdrawal current(Withdrawal withdrawal) {
    if (withdrawal.status() != DeliveryStatus.PENDING) {
      return withdrawal;
    }
    Amounts held = holds.held(withdrawal);
    Asset asset = held.assets().stream().findFirst().orElse(withdrawal.withdrawn());
    BigDecimal quantity =
        held.get(asset).compareTo(withdrawal.quantity()) == 0
            ? withdrawal.quantity()
            : held.get(asset);
    return withdrawal.restated(asset, quantity, market.labels());
  }

  private Withdrawal change(
      Caller caller, String id, String note, Consumer<WithdrawalEntity> change) {
    Withdrawal withdrawal =
        repository.update(id, change).orElseThrow(Withdrawals::unknown).toWithdrawal();
    audit.record(caller, withdrawal.eventType(), id, note);
    events.publishEvent(RecordsChanged.of(withdrawal));
    return withdrawal;
  }
}
