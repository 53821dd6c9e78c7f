package dev.mlv.custody;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Filters;
import dev.mlv.instruments.Labels;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketData;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Credits clients with what the custodian confirms, so that a client cannot credit itself. */
@Service
public class Deposits {
  static final int REFERENCE_LENGTH_MAX = 200;

  /** A confirmation as it was typed. */
  public record Request(
      @Nullable String account,
      @Nullable String asset,
      @Nullable String quantity,
      @Nullable String reference) {}

  private final DepositRepository repository;
  private final Accounts accounts;
  private final AssetFields assets;
  private final Ledger ledger;
  private final Audit audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;
  private final MarketData market;

  Deposits(
      DepositRepository repository,
      Accounts accounts,
      AssetFields assets,
      Ledger ledger,
      Audit audit,
      ApplicationEventPublisher events,
      Clock clock,
      MarketData market) {
    this.repository = repository;
    this.accounts = accounts;
    this.assets = assets;
    this.ledger = ledger;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
    this.market = market;
  }

  @Transactional
  public Deposit confirm(Caller caller, Request request) {
    Amount amount = assets.amount(request.asset(), request.quantity());
    Labels labels = market.labels();
    String reference = Fields.text("reference", request.reference(), REFERENCE_LENGTH_MAX);
    Account account = accounts.activeClient("account", request.account());
    Deposit deposit;
    try {
      deposit =
          repository
              .insert(new DepositEntity(account.id(), amount, reference, clock.instant()))
              .toDeposit(labels);
    } catch (DuplicateKeyException e) {
      throw Refusal.conflict(
          "duplicate-reference", "A deposit with this reference has been credited already.");
    }
    ledger.post(
        Entry.of(EntryKind.DEPOSIT, deposit.id(), deposit.confirmedAt())
            .move(Book.CUSTODY, Book.client(account.id()), Amounts.of(amount)));
    audit.record(
        caller,
        "deposit.confirmed",
        deposit.id(),
        "%s for %s, reference %s".formatted(labels.describe(amount), account.name(), reference));
    events.publishEvent(RecordsChanged.of(deposit));
    return deposit;
  }

  /** Newest first. */
  public Page<Deposit> list(
      Caller caller, @Nullable String account, @Nullable String reference, PageRequest page) {
    Labels labels = market.labels();
    return repository
        .page(
            page,
            Filters.<DepositEntity>equal("account", caller.scope(account))
                .and(Filters.equal("reference", reference)))
        .map(stored -> stored.toDeposit(labels));
  }
}
