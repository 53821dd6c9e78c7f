package dev.mlv.custody.cash;

import dev.mlv.access.Account;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Amounts;
import dev.mlv.common.Currency;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.custody.PoolCharges;
import dev.mlv.database.Filters;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Stores items and books them. It asks for no approval: its callers do. */
@Service
public class CashItems {
  private static final Book OPERATOR = Book.client(Account.OPERATOR);

  private final CashItemRepository repository;
  private final JdbcClient jdbc;
  private final InterestShares shares;
  private final PoolCharges pool;
  private final Ledger ledger;
  private final Balances balances;
  private final Audit audit;
  private final Clock clock;

  CashItems(
      CashItemRepository repository,
      JdbcClient jdbc,
      InterestShares shares,
      PoolCharges pool,
      Ledger ledger,
      Balances balances,
      Audit audit,
      Clock clock) {
    this.repository = repository;
    this.jdbc = jdbc;
    this.shares = shares;
    this.pool = pool;
    this.ledger = ledger;
    this.balances = balances;
    this.audit = audit;
    this.clock = clock;
  }

  /** Newest first. */
  public Page<CashItem> list(CashItem.@Nullable Status status, PageRequest page) {
    return repository.page(page, Filters.equal("status", status)).map(CashItemEntity::toItem);
  }

  /** Refuses unless the item is booked. */
  CashItem booked(String id) {
    CashItemEntity stored =
        repository.findById(id).orElseThrow(() -> Refusal.notFound("such item"));
    stored.require(CashItem.Status.BOOKED);
    return stored.toItem();
  }

  /** How many items of that day, kind and amount are booked or wait to be. */
  long countLike(String account, StatementFile.Line line) {
    return jdbc.sql(
            """
        select count(*) from cash_item
        where cash_account = ? and date = ? and kind = ? and currency = ? and amount = ?
          and status in ('pending', 'booked')
        """)
        .params(account, line.date(), line.kind().code(), line.currency().code(), line.amount())
        .query(Long.class)
        .single();
  }

  boolean anyPending(String account, Currency currency) {
    return jdbc.sql(
            "select exists (select from cash_item where cash_account = ? and currency = ? and status = 'pending')")
        .params(account, currency.code())
        .query(Boolean.class)
        .single();
  }

  /** Stores a pending item. Refuses a currency without a rate, which the pool could not value. */
  CashItem add(String account, StatementFile.Line line) {
    requireRate(line.currency());
    return repository.insert(new CashItemEntity(account, line, shares.clientsPart(line))).toItem();
  }

  void requireRate(Currency currency) {
    pool.dollars(Amounts.of(currency, BigDecimal.ONE));
  }

  CashItem change(String id, Consumer<CashItemEntity> change) {
    return repository.update(id, change).orElseThrow().toItem();
  }

  /** The caller holds the pool's lock. */
  void book(Caller approver, String id) {
    CashItem item = change(id, CashItemEntity::book);
    post(item, id, BigDecimal.ONE);
    audit.record(approver, "cash-item.booked", id, item.describe());
  }

  /** The caller holds the pool's lock. */
  void reverse(Caller approver, String id) {
    CashItem item = change(id, CashItemEntity::reverse);
    post(item, id + " reversed", BigDecimal.ONE.negate());
    audit.record(approver, "cash-item.reversed", id, item.describe());
  }

  /** The entry counts in cover from now, and at the bank from the item's own date. */
  private void post(CashItem item, String reference, BigDecimal sign) {
    Currency currency = item.currency();
    BigDecimal toOperator = item.operatorPart().multiply(sign);
    BigDecimal toPool = item.amount().multiply(sign).subtract(toOperator);
    if (balances.of(OPERATOR).get(currency).add(toOperator).signum() < 0) {
      throw Refusal.conflict(
          "operator-lacks-funds",
          "The operator bears %s %s of the %s, and its account has too little. Deposit to it first."
              .formatted(toOperator.negate().toPlainString(), currency, item.describe()));
    }
    Book outside = CashAccounts.bookOf(item.cashAccount());
    Entry entry =
        Entry.of(item.kind().entryKind(), reference, clock.instant())
            .settlingOn(item.date())
            .move(outside, OPERATOR, currency, toOperator);
    pool.charge(entry, Amounts.of(currency, toPool.negate()), outside);
    ledger.post(entry);
  }
}
