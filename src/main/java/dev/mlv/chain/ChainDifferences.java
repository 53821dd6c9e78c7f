package dev.mlv.chain;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.chain.ChainDifference.Kind;
import dev.mlv.chain.CoinEventLog.Booked;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.common.Coin;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stops business when the chain shows what the books cannot explain, until operators book it. */
@Service
public class ChainDifferences implements Approvable<ChainDifferences.Booking> {
  /** Takes a difference's coins from the account, or with none leaves them in the supply. */
  public record Booking(long difference, @Nullable String account) {}

  private final JdbcClient jdbc;
  private final Switches switches;
  private final Approvals approvals;
  private final Accounts accounts;
  private final Ledger ledger;
  private final Audit audit;
  private final Clock clock;

  ChainDifferences(
      JdbcClient jdbc,
      Switches switches,
      Approvals approvals,
      Accounts accounts,
      Ledger ledger,
      Audit audit,
      Clock clock) {
    this.jdbc = jdbc;
    this.switches = switches;
    this.approvals = approvals;
    this.accounts = accounts;
    this.ledger = ledger;
    this.audit = audit;
    this.clock = clock;
  }

  /** Newest first. */
  public Page<ChainDifference> list(ChainDifference.@Nullable Status status, PageRequest page) {
    return page.page(
        new Query("select * from chain_difference")
            .where("id < ?", page.before())
            .where("status = ?", status)
            .list(jdbc, "id desc", page.rows(), ChainDifference::read),
        ChainDifference::id);
  }

  @Transactional
  public Approval requestBooking(Caller caller, long id, @Nullable String account) {
    ChainDifference difference = lockOpen(id);
    String summary = "Accept, at no account's cost: ";
    String charged = null;
    if (account != null) {
      if (difference.coins().signum() == 0) {
        throw Refusal.invalid("account", "must be left out, since this difference has no coins.");
      }
      Account client = client(account);
      charged = client.id();
      summary =
          "Take %s coins from %s for this: ".formatted(plain(difference.coins()), client.name());
    }
    return approvals.request(
        caller, this, new Booking(id, charged), summary + difference.description());
  }

  @Override
  public String kind() {
    return "chain-difference";
  }

  @Override
  public Class<Booking> type() {
    return Booking.class;
  }

  @Override
  public void apply(Booking booking, Caller approver) {
    ChainDifference difference = lockOpen(booking.difference());
    String id = Long.toString(difference.id());
    if (booking.account() != null) {
      ledger.post(
          Entry.of(EntryKind.CHAIN_DIFFERENCE, id, clock.instant())
              .move(Book.client(booking.account()), Book.ISSUED, Coin.MLV, difference.coins()));
    }
    jdbc.sql("update chain_difference set status = 'booked', account = ? where id = ?")
        .param(booking.account())
        .param(difference.id())
        .update();
    audit.record(approver, "chain-difference.booked", id, difference.description());
  }

  public long openCount() {
    return jdbc.sql("select count(*) from chain_difference where status = 'open'")
        .query(Long.class)
        .single();
  }

  public void switchBusinessOff() {
    Arrays.stream(Switch.values())
        .filter(switches::isOn)
        .forEach(business -> switches.set(Caller.SYSTEM, business, false));
  }

  public void unknownNonces(String sender, long first, long last) {
    String nonces = first == last ? "Nonce " + first : "Nonces " + first + " to " + last;
    String description = nonces + " of " + sender + " went to transactions that are not stored.";
    add(Kind.UNKNOWN_NONCE, sender + "/" + first, description, BigDecimal.ZERO, null);
  }

  public void unknownMint(Booked mint, @Nullable String likelyAccount) {
    add(
        Kind.UNKNOWN_MINT,
        mint.ledgerReference(),
        describeUnknownMint(mint.event()),
        mint.event().coins(),
        likelyAccount);
  }

  public void lostBurn(Booked burn, BigDecimal spent) {
    String description =
        "The chain lost the burn in %s after %s of its coins were spent."
            .formatted(burn.event().place().hash(), plain(spent));
    add(Kind.LOST_BURN, burn.ledgerReference(), description, spent, burn.account());
  }

  public static String describeUnknownMint(CoinEvent mint) {
    return "Transaction %s minted %s coins to %s for no waiting transfer."
        .formatted(mint.place().hash(), plain(mint.coins()), mint.to());
  }

  public static String plain(BigDecimal coins) {
    return coins.stripTrailingZeros().toPlainString();
  }

  private void add(
      Kind kind, String reference, String description, BigDecimal coins, @Nullable String account) {
    int added =
        jdbc.sql(
                """
                insert into chain_difference (kind, reference, description, coins, found_at, account)
                values (?, ?, ?, ?, ?, ?) on conflict do nothing
                """)
            .params(kind.code(), reference, description, coins, Sql.timestamp(clock.instant()))
            .param(account)
            .update();
    if (added > 0) {
      switchBusinessOff();
    }
  }

  /** A frozen client is accepted, since it may have been frozen because of this difference. */
  private Account client(String account) {
    return accounts
        .find(Fields.text("account", account, 100))
        .filter(found -> found.role() == Role.CLIENT)
        .orElseThrow(
            () ->
                Refusal.unacceptable(
                    "unknown-account", "account", "account is not a client's id."));
  }

  private ChainDifference lockOpen(long id) {
    ChainDifference difference =
        jdbc.sql("select * from chain_difference where id = ? for update")
            .param(id)
            .query(ChainDifference::read)
            .optional()
            .orElseThrow(() -> Refusal.notFound("such difference"));
    if (difference.status() != ChainDifference.Status.OPEN) {
      throw Refusal.conflict("already-booked", "That difference has been booked.");
    }
    return difference;
  }
}
