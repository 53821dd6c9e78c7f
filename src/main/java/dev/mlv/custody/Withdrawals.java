package dev.mlv.custody;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Holds what a client asks to withdraw until the custodian confirms or fails it. */
@Service
public class Withdrawals {
  /** A withdrawal as it was typed. Only the custodian reads the destination. */
  public record Request(
      @Nullable String asset, @Nullable String quantity, @Nullable String destination) {}

  private final JdbcClient jdbc;
  private final AssetFields assets;
  private final Holds holds;
  private final Audit audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;
  private final MarketData market;

  Withdrawals(
      JdbcClient jdbc,
      AssetFields assets,
      Holds holds,
      Audit audit,
      ApplicationEventPublisher events,
      Clock clock,
      MarketData market) {
    this.jdbc = jdbc;
    this.assets = assets;
    this.holds = holds;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
    this.market = market;
  }

  @Transactional
  public Withdrawal request(Caller client, Request request) {
    Amount amount = assets.amount(request.asset(), request.quantity());
    String destination =
        Fields.text("destination", request.destination(), Deposits.REFERENCE_LENGTH_MAX);
    Withdrawal withdrawal =
        jdbc.sql(
                """
                insert into withdrawal (id, account, asset, label, quantity, destination, status, requested_at)
                values (?, ?, ?, ?, ?, ?, 'pending', ?) returning *
                """)
            .params(
                Tokens.id("wdr"),
                client.accountId(),
                amount.asset().code(),
                market.labels().of(amount.asset()),
                amount.quantity(),
                destination,
                Sql.timestamp(clock.instant()))
            .query(Withdrawal::read)
            .single();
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
    Withdrawal withdrawal =
        close(
            custodian,
            due,
            DeliveryStatus.SETTLED,
            Fields.text("reference", reference, Deposits.REFERENCE_LENGTH_MAX));
    holds.release(EntryKind.WITHDRAWAL_SETTLED, withdrawal, Book.CUSTODY);
    return withdrawal;
  }

  @Transactional
  public Withdrawal fail(Caller custodian, String id, @Nullable String reason) {
    holds.lock();
    Withdrawal withdrawal =
        close(
            custodian,
            current(stored(id)),
            DeliveryStatus.FAILED,
            Fields.text("reason", reason, Deposits.REFERENCE_LENGTH_MAX));
    holds.release(EntryKind.WITHDRAWAL_FAILED, withdrawal, Book.client(withdrawal.account()));
    return withdrawal;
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
    return page.page(
            new Query("select * from withdrawal")
                .where("serial < ?", page.before())
                .where("account = ?", caller.scope(account))
                .where("status = ?", status)
                .list(jdbc, "serial desc", page.rows(), Withdrawal::read),
            Withdrawal::serial)
        .map(this::current);
  }

  private Withdrawal stored(String id) {
    return jdbc.sql("select * from withdrawal where id = ?")
        .param(id)
        .query(Withdrawal::read)
        .optional()
        .orElseThrow(Withdrawals::unknown);
  }

  private static Refusal unknown() {
    return Refusal.notFound("such withdrawal");
  }

  /** A pending one is what the ledger holds for it, after any split, new symbol or merger. */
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

  private Withdrawal close(Caller custodian, Withdrawal due, DeliveryStatus outcome, String note) {
    Withdrawal withdrawal =
        jdbc.sql(
                """
                update withdrawal set status = ?, note = ?, asset = ?, label = ?, quantity = ?
                where id = ? and status = 'pending' returning *
                """)
            .params(
                outcome.code(), note, due.withdrawn().code(), due.asset(), due.quantity(), due.id())
            .query(Withdrawal::read)
            .optional()
            .orElseThrow(
                () ->
                    Refusal.conflict(
                        "wrong-status", "The withdrawal has already " + due.status().code() + "."));
    audit.record(custodian, withdrawal.eventType(), due.id(), note);
    events.publishEvent(RecordsChanged.of(withdrawal));
    return withdrawal;
  }
}
