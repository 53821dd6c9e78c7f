package dev.mlv.access;

import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens, finds and freezes accounts. */
@Service
public class Accounts {
  private static final int NAME_LENGTH_MAX = 100;

  private final JdbcClient jdbc;
  private final Audit audit;
  private final Clock clock;

  Accounts(JdbcClient jdbc, Audit audit, Clock clock) {
    this.jdbc = jdbc;
    this.audit = audit;
    this.clock = clock;
  }

  /** Opens an account with no second person, as only set-up may. Users go by {@link Onboarding}. */
  @Transactional
  public Account openActive(String name, Role role) {
    return open(Caller.SYSTEM, name, role, Account.Status.ACTIVE);
  }

  public Optional<Account> find(String id) {
    return jdbc.sql("select * from account where id = ?").param(id).query(Account::read).optional();
  }

  public Account get(String id) {
    return find(id).orElseThrow(() -> Refusal.notFound("such account"));
  }

  public Optional<Account> named(String name) {
    return jdbc.sql("select * from account where lower(name) = lower(?) and status <> 'rejected'")
        .param(name)
        .query(Account::read)
        .optional();
  }

  /** The client account that a request's field names, if it may receive assets. */
  public Account activeClient(String field, @Nullable String id) {
    return find(Fields.text(field, id, NAME_LENGTH_MAX))
        .filter(
            account -> account.role() == Role.CLIENT && account.status() == Account.Status.ACTIVE)
        .orElseThrow(
            () ->
                Refusal.unacceptable(
                    "unknown-account",
                    field,
                    field + " is not the id of an active client account."));
  }

  public Set<String> frozenIds() {
    return Set.copyOf(
        jdbc.sql("select id from account where status = 'frozen'")
            .query((row, n) -> row.getString(1))
            .list());
  }

  /** Newest first. {@code search} is part of a name, or a whole id. */
  public Page<Account> list(@Nullable Role role, @Nullable String search, PageRequest page) {
    return page.page(
        new Query("select * from account")
            .where("serial < ?", page.before())
            .where("role = ?", role)
            .where("strpos(lower(name || ' ' || id), lower(?)) > 0", search)
            .list(jdbc, "serial desc", page.rows(), Account::read),
        Account::serial);
  }

  @Transactional
  public Account freeze(Caller caller, String id) {
    if (id.equals(caller.accountId())) {
      throw Refusal.conflict("own-account", "You cannot freeze your own account.");
    }
    return change(caller, id, Account.Status.ACTIVE, Account.Status.FROZEN);
  }

  @Transactional
  public Account unfreeze(Caller caller, String id) {
    return change(caller, id, Account.Status.FROZEN, Account.Status.ACTIVE);
  }

  Account open(Caller caller, @Nullable String typedName, Role role, Account.Status status) {
    String name = Fields.text("name", typedName, NAME_LENGTH_MAX);
    Account account =
        jdbc.sql(
                """
                insert into account (id, name, role, status, opened_at) values (?, ?, ?, ?, ?)
                on conflict do nothing returning *
                """)
            .params(
                Tokens.id("acct"), name, role.code(), status.code(), Sql.timestamp(clock.instant()))
            .query(Account::read)
            .optional()
            .filter(opened -> !name.equalsIgnoreCase(Caller.SYSTEM.name()))
            .orElseThrow(
                () -> Refusal.unacceptable("name-taken", "name", "name is already in use."));
    audit.record(caller, "account.opened", account.id(), role.code() + " " + name);
    return account;
  }

  Account change(Caller caller, String id, Account.Status from, Account.Status to) {
    Account changed =
        jdbc.sql("update account set status = ? where id = ? and status = ? returning *")
            .params(to.code(), id, from.code())
            .query(Account::read)
            .optional()
            .orElseThrow(
                () ->
                    Refusal.conflict(
                        "wrong-status", "The account is " + get(id).status().code() + "."));
    audit.record(caller, "account." + to.code(), id, changed.name());
    return changed;
  }
}
