package dev.mlv.custody.cash;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.controls.Settings;
import dev.mlv.custody.breaks.Breaks;
import dev.mlv.database.Query;
import dev.mlv.database.RecordMapper;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Records cash that the operator has moved between its banks and its broker. It changes where the
 * books expect cash and not whose it is, so one person may do it, and the opposite transfer undoes
 * it.
 */
@Service
public class CashTransfers {
  private static final int REFERENCE_LENGTH_MAX = 200;
  private static final int VALUE_DAYS_AFTER_MAX = 7;
  private static final RowMapper<CashTransfer> TRANSFERS = new RecordMapper<>(CashTransfer.class);

  /** A transfer as it was typed. */
  public record Request(
      @Nullable String fromAccount,
      @Nullable String toAccount,
      @Nullable String currency,
      @Nullable String amount,
      @Nullable String valueDate,
      @Nullable String reference) {}

  private final JdbcClient jdbc;
  private final Ledger ledger;
  private final CashReconciliation reconciliation;
  private final Breaks breaks;
  private final Settings settings;
  private final Audit audit;
  private final Clock clock;

  CashTransfers(
      JdbcClient jdbc,
      Ledger ledger,
      CashReconciliation reconciliation,
      Breaks breaks,
      Settings settings,
      Audit audit,
      Clock clock) {
    this.jdbc = jdbc;
    this.ledger = ledger;
    this.reconciliation = reconciliation;
    this.breaks = breaks;
    this.settings = settings;
    this.audit = audit;
    this.clock = clock;
  }

  @Transactional
  public CashTransfer record(Caller caller, Request request) {
    CashAccounts accounts = settings.get(CashSettings.ACCOUNTS);
    String from = accounts.named("fromAccount", request.fromAccount());
    String to = accounts.named("toAccount", request.toAccount());
    if (from.equals(to)) {
      throw Refusal.invalid("toAccount", "must differ from fromAccount.");
    }
    Currency currency = CashFields.currency("currency", request.currency());
    BigDecimal amount = Fields.amount("amount", request.amount(), currency);
    LocalDate today = TradingCalendar.dateAtExchange(clock.instant());
    LocalDate valueDate =
        CashFields.recent(
            "valueDate",
            Objects.requireNonNullElse(
                Fields.optionalDate("valueDate", request.valueDate()), today),
            today,
            today.plusDays(VALUE_DAYS_AFTER_MAX));
    String reference = Fields.text("reference", request.reference(), REFERENCE_LENGTH_MAX);

    breaks.lock();
    CashTransfer transfer =
        jdbc.sql(
                """
        insert into cash_transfer (id, from_account, to_account, currency, amount, value_date, reference)
        values (?, ?, ?, ?, ?, ?, ?) returning *
        """)
            .params(Tokens.id("ctr"), from, to, currency.code(), amount, valueDate, reference)
            .query(TRANSFERS)
            .single();
    // A book of the outside world falls by what its account gains.
    ledger.post(
        Entry.of(EntryKind.CASH_TRANSFER, transfer.id(), clock.instant())
            .settlingOn(valueDate)
            .move(CashAccounts.bookOf(to), CashAccounts.bookOf(from), currency, amount));
    audit.record(
        caller,
        "cash.transferred",
        transfer.id(),
        "%s %s from %s to %s, reference %s"
            .formatted(amount.toPlainString(), currency, from, to, reference));
    reconciliation.reconcile(caller);
    return transfer;
  }

  /** Newest first. */
  public Page<CashTransfer> list(PageRequest page) {
    return page.page(
        new Query("select * from cash_transfer")
            .where("serial < ?", page.before())
            .list(jdbc, "serial desc", page.rows(), TRANSFERS),
        CashTransfer::serial);
  }
}
