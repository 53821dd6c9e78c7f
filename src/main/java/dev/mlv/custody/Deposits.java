package dev.mlv.custody;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Credits clients with what the custodian confirms, so that nobody mints on their own word. */
@Service
public class Deposits {
  static final int REFERENCE_LENGTH_MAX = 200;

  /** A confirmation as it was typed. */
  public record Request(
      @Nullable String account,
      @Nullable String asset,
      @Nullable String quantity,
      @Nullable String reference) {}

  private final JdbcClient jdbc;
  private final Accounts accounts;
  private final AssetFields assets;
  private final Ledger ledger;
  private final Audit audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Deposits(
      JdbcClient jdbc,
      Accounts accounts,
      AssetFields assets,
      Ledger ledger,
      Audit audit,
      ApplicationEventPublisher events,
      Clock clock) {
    this.jdbc = jdbc;
    this.accounts = accounts;
    this.assets = assets;
    this.ledger = ledger;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
  }

  @Transactional
  public Deposit confirm(Caller caller, Request request) {
    String asset = assets.known("asset", request.asset());
    BigDecimal quantity = Fields.amount("quantity", request.quantity(), asset);
    String reference = Fields.text("reference", request.reference(), REFERENCE_LENGTH_MAX);
    Account account = accounts.activeClient("account", request.account());
    Deposit deposit =
        jdbc.sql(
                """
                insert into deposit (id, account, asset, quantity, reference, confirmed_at)
                values (?, ?, ?, ?, ?, ?) on conflict (reference) do nothing returning *
                """)
            .params(
                Tokens.id("dep"),
                account.id(),
                asset,
                quantity,
                reference,
                Sql.timestamp(clock.instant()))
            .query(Deposit::read)
            .optional()
            .orElseThrow(
                () ->
                    Refusal.conflict(
                        "duplicate-reference",
                        "A deposit with this reference has been credited already."));
    ledger.post(
        Entry.of("deposit", deposit.id(), deposit.confirmedAt())
            .move(Book.CUSTODY, Book.client(account.id()), asset, quantity));
    audit.record(
        caller,
        "deposit.confirmed",
        deposit.id(),
        "%s %s for %s, reference %s"
            .formatted(quantity.toPlainString(), asset, account.name(), reference));
    events.publishEvent(RecordsChanged.of(deposit));
    return deposit;
  }

  /** Newest first. */
  public Page<Deposit> list(
      Caller caller, @Nullable String account, @Nullable String reference, PageRequest page) {
    return page.page(
        new Query("select * from deposit")
            .where("serial < ?", page.before())
            .where("account = ?", caller.scope(account))
            .where("reference = ?", reference)
            .list(jdbc, "serial desc", page.rows(), Deposit::read),
        Deposit::serial);
  }
}
