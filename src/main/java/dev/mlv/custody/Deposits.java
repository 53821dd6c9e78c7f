package dev.mlv.custody;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approvals;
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
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Credits clients with what the custodian confirms, so that a client cannot credit itself. */
@Service
public class Deposits implements Approvable<Deposits.Credit> {
  static final int REFERENCE_LENGTH_MAX = 200;
  private static final int VALUE_DAYS_BEFORE_MAX = 366;

  /** A deposit escapes reconciliation until its value date, so that date must be near. */
  private static final int VALUE_DAYS_AFTER_MAX = 7;

  /** A confirmation as it was typed. */
  public record Request(
      @Nullable String account,
      @Nullable String asset,
      @Nullable String quantity,
      @Nullable String reference,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String valueDate) {}

  /** What awaits approval. */
  public record Credit(String deposit) {}

  private final DepositRepository repository;
  private final Accounts accounts;
  private final AssetFields assets;
  private final DepositLimits limits;
  private final Approvals approvals;
  private final BookedActions actions;
  private final Holds holds;
  private final Ledger ledger;
  private final Audit audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;
  private final MarketData market;

  Deposits(
      DepositRepository repository,
      Accounts accounts,
      AssetFields assets,
      DepositLimits limits,
      Approvals approvals,
      BookedActions actions,
      Holds holds,
      Ledger ledger,
      Audit audit,
      ApplicationEventPublisher events,
      Clock clock,
      MarketData market) {
    this.repository = repository;
    this.accounts = accounts;
    this.assets = assets;
    this.limits = limits;
    this.approvals = approvals;
    this.actions = actions;
    this.holds = holds;
    this.ledger = ledger;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
    this.market = market;
  }

  /** Credits the deposit at once, unless it needs a second person. */
  @Transactional
  public Deposit confirm(Caller caller, Request request) {
    Instant now = clock.instant();
    Amount amount = assets.amount(request.asset(), request.quantity());
    String reference = Fields.text("reference", request.reference(), REFERENCE_LENGTH_MAX);
    LocalDate valueDate = valueDate(request.valueDate(), now);
    Account account = accounts.activeClient("account", request.account());
    BigDecimal dollars = limits.dollars(amount, now);
    Optional<String> reasonToWait = limits.reasonToWait(account.id(), dollars, now);
    String id = insert(new DepositEntity(account.id(), amount, dollars, reference, now, valueDate));
    String description =
        "%s for %s, reference %s"
            .formatted(market.labels().describe(amount), account.name(), reference);
    if (reasonToWait.isPresent()) {
      String summary = "Credit a deposit of " + description + ". " + reasonToWait.get();
      String approvalId = approvals.request(caller, this, new Credit(id), summary).id();
      return change(caller, id, description, stored -> stored.awaitApproval(approvalId));
    }
    ledger.post(
        Entry.of(EntryKind.DEPOSIT, id, now)
            .settlingOn(valueDate)
            .move(Book.CUSTODY, Book.client(account.id()), Amounts.of(amount)));
    return change(caller, id, description, DepositEntity::credit);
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

  /** The movement that would undo a deposit. Refuses unless it is credited. */
  public LateMovement reversalOf(String id) {
    return stored(id).reversal();
  }

  /** The caller books the reversal. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void markReversed(Caller caller, String id, String reason) {
    change(caller, id, reason, DepositEntity::reverse);
  }

  @Override
  public String kind() {
    return "deposit";
  }

  @Override
  public Class<Credit> type() {
    return Credit.class;
  }

  /**
   * Nothing was booked while it waited, so it now gets what corporate actions have brought since.
   */
  @Override
  public void apply(Credit credit, Caller approver) {
    holds.lock();
    change(approver, credit.deposit(), "Approved.", DepositEntity::credit);
    ledger.post(stored(credit.deposit()).arrival().booking(actions, clock.instant()).entries());
  }

  @Override
  public void discard(Credit credit, Caller caller) {
    change(caller, credit.deposit(), "Not approved.", DepositEntity::reject);
  }

  private static @Nullable LocalDate valueDate(@Nullable String typed, Instant now) {
    LocalDate date = Fields.optionalDate("valueDate", typed);
    LocalDate today = TradingCalendar.dateAtExchange(now);
    LocalDate first = today.minusDays(VALUE_DAYS_BEFORE_MAX);
    LocalDate last = today.plusDays(VALUE_DAYS_AFTER_MAX);
    if (date != null && (date.isBefore(first) || date.isAfter(last))) {
      throw Refusal.invalid("valueDate", "must be between " + first + " and " + last + ".");
    }
    return date;
  }

  private String insert(DepositEntity deposit) {
    try {
      return repository.insert(deposit).id();
    } catch (DuplicateKeyException e) {
      throw Refusal.conflict(
          "duplicate-reference", "A deposit with this reference has been confirmed already.");
    }
  }

  private DepositEntity stored(String id) {
    return repository.findById(id).orElseThrow(() -> Refusal.notFound("such deposit"));
  }

  private Deposit change(Caller caller, String id, String note, Consumer<DepositEntity> change) {
    Deposit deposit = repository.update(id, change).orElseThrow().toDeposit(market.labels());
    audit.record(caller, deposit.eventType(), id, note);
    events.publishEvent(RecordsChanged.of(deposit));
    return deposit;
  }
}
