package dev.mlv.chain.wallets;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.common.Assets;
import dev.mlv.common.Coded;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Clients' own addresses. Each belongs to one account. */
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

  private record Row(
      long serial, String address, String account, boolean approved, boolean proven, Instant at) {
    Book book() {
      return Book.chain(proven ? account : "", address);
    }
  }

  private final JdbcClient jdbc;
  private final CoinEventLog events;
  private final Accounts accounts;
  private final Ledger ledger;
  private final Balances balances;
  private final Audit audit;
  private final ChainSettings settings;
  private final Clock clock;

  Addresses(
      JdbcClient jdbc,
      CoinEventLog events,
      Accounts accounts,
      Ledger ledger,
      Balances balances,
      Audit audit,
      ChainSettings settings,
      Clock clock) {
    this.jdbc = jdbc;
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
    Row row = find(address).orElseGet(() -> insert(caller, address));
    if (!row.account().equals(caller.accountId())) {
      if (row.proven() || signature == null) {
        String remedy =
            row.proven()
                ? ""
                : " If its key is yours, post it with a signature of this: " + proof.message();
        throw Refusal.conflict(
            "address-taken", "That address belongs to another account." + remedy);
      }
      // A proof beats a mere claim, or anyone could keep an owner out by registering first.
      free(caller, row);
      row = insert(caller, address);
    }
    if (signature != null && !row.proven()) {
      jdbc.sql("update chain_address set proven = true where address = ?").param(address).update();
      moveCoins("address-proven", row, bookOf(address));
    }
    return view(find(address).orElseThrow());
  }

  @Transactional
  public Registered approve(Caller caller, String typed) {
    events.lock();
    Row row = visibleTo(caller, typed);
    if (!row.approved()) {
      jdbc.sql("update chain_address set approved = true where address = ?")
          .param(row.address())
          .update();
      audit.record(caller, "address.approved", row.address(), "For " + row.account());
    }
    return view(visibleTo(caller, typed));
  }

  /** Frees an address for anyone to register. Its coins stay, but stop earning. */
  @Transactional
  public void remove(Caller caller, String typed) {
    events.lock();
    free(caller, visibleTo(caller, typed));
  }

  /** Newest first; a client sees its own. */
  public Page<Registered> list(
      Caller caller, @Nullable String account, @Nullable Status status, PageRequest page) {
    List<Row> rows =
        new Query("select * from chain_address")
            .where("serial < ?", page.before())
            .where("account = ?", caller.scope(account))
            .where("approved = ?", status == null ? null : status == Status.APPROVED)
            .list(jdbc, "serial desc", page.rows(), Addresses::read);
    return page.page(rows, Row::serial).map(this::view);
  }

  void requireApproved(String account, String address) {
    Optional<Row> own = find(account, address);
    if (own.isEmpty()) {
      throw Refusal.unacceptable(
          "unknown-address", "address", "address is not registered to this account.");
    }
    if (!own.get().approved()) {
      throw Refusal.unacceptable(
          "address-not-approved", "address", "address still awaits an administrator's approval.");
    }
  }

  public boolean mayReceive(String account, String address) {
    return find(account, address).filter(Row::approved).isPresent()
        && accounts.get(account).status() == Account.Status.ACTIVE;
  }

  /** The ledger's book for any address, registered or not. */
  public Book bookOf(String address) {
    return find(address).map(Row::book).orElse(Book.chain("", address));
  }

  public Optional<String> accountOf(String address) {
    return find(address).map(Row::account);
  }

  private Row insert(Caller caller, String address) {
    int count =
        jdbc.sql("select count(*) from chain_address where account = ?")
            .param(caller.accountId())
            .query(Integer.class)
            .single();
    if (count >= PER_ACCOUNT_MAX) {
      throw Refusal.conflict(
          "too-many-addresses", "An account can have " + PER_ACCOUNT_MAX + " addresses at most.");
    }
    return jdbc.sql(
            """
            insert into chain_address (address, account, approved, proven, registered_at)
            values (?, ?, ?, false, ?) returning *
            """)
        .params(address, caller.accountId(), settings.approveAddresses())
        .param(Sql.timestamp(clock.instant()))
        .query(Addresses::read)
        .single();
  }

  private void free(Caller caller, Row row) {
    jdbc.sql("delete from chain_address where address = ?").param(row.address()).update();
    moveCoins("address-removed", row, bookOf(row.address()));
    audit.record(caller, "address.removed", row.address(), "From " + row.account());
  }

  private void moveCoins(String kind, Row row, Book to) {
    ledger.post(
        Entry.of(kind, row.address() + "/" + row.serial(), clock.instant())
            .move(row.book(), to, balances.of(row.book())));
  }

  private Row visibleTo(Caller caller, String typed) {
    return find(EvmAddress.parse("address", typed))
        .filter(row -> caller.maySee(row.account()))
        .orElseThrow(() -> Refusal.notFound("such address"));
  }

  private Optional<Row> find(String account, String address) {
    return find(address).filter(row -> row.account().equals(account));
  }

  private Optional<Row> find(String address) {
    return jdbc.sql("select * from chain_address where address = ?")
        .param(address)
        .query(Addresses::read)
        .optional();
  }

  private Registered view(Row row) {
    return new Registered(
        EvmAddress.show(row.address()),
        row.account(),
        row.approved() ? Status.APPROVED : Status.PENDING,
        row.proven(),
        new AddressProof(settings.contracts(), row.account(), row.address()).message(),
        balances.of(row.book()).get(Assets.COIN),
        row.at());
  }

  private static Row read(ResultSet row, int unused) throws SQLException {
    return new Row(
        row.getLong("serial"),
        row.getString("address"),
        row.getString("account"),
        row.getBoolean("approved"),
        row.getBoolean("proven"),
        Sql.instant(row, "registered_at"));
  }
}
