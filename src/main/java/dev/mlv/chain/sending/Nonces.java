package dev.mlv.chain.sending;

import dev.mlv.chain.Intent;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.Node.Receipt;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The nonces of the service's key, and what each is being used for. They are counted here and not
 * by the node, whose count of pending transactions lags.
 */
@Repository
public class Nonces {
  /** Ample for a call that does nothing, even on a chain that counts its data fee as gas. */
  private static final long FILLER_GAS_LIMIT = 200_000;

  /**
   * A nonce whose fate is not yet final.
   *
   * @param mustResign whether a node has refused its last attempt as too cheap
   */
  public record Slot(
      String sender, long nonce, Call call, long gasLimit, boolean mustResign, Instant openedAt) {}

  private final JdbcClient jdbc;
  private final WallClock wallClock;

  Nonces(JdbcClient jdbc, WallClock wallClock) {
    this.jdbc = jdbc;
    this.wallClock = wallClock;
  }

  /** Keeps other replicas from signing, or giving up, until the transaction ends. */
  void lock() {
    Sql.lock(jdbc, "chain-nonces");
  }

  /** Empty if this database has never used the key. */
  public Optional<Long> next(String sender) {
    return jdbc.sql("select max(nonce) + 1 from chain_transaction where sender = ?")
        .param(sender)
        .query(Long.class)
        .optional();
  }

  Slot take(String sender, long nonce, Intent intent, Call call, long gasLimit) {
    Instant now = wallClock.instant();
    jdbc.sql(
            """
            insert into chain_transaction
              (sender, nonce, intent, target, data, gas_limit, status, opened_at)
            values (?, ?, ?, ?, ?, ?, 'open', ?)
            """)
        .params(sender, nonce, intent.id(), call.to(), call.data(), gasLimit, Sql.timestamp(now))
        .update();
    return new Slot(sender, nonce, call, gasLimit, false, now);
  }

  /** Records that someone else has used the nonces up to this one. */
  void skipThrough(String sender, long nonce) {
    addFillers(sender, nonce, nonce, SentTransaction.Status.DISPLACED);
  }

  /**
   * Opens every nonce that the chain has not used, for it may have lost some that were final. A
   * nonce that we have no call for, or whose transfer was refunded, gets a call that does nothing.
   */
  void reopenFrom(String sender, long minedCount, long next) {
    addFillers(sender, minedCount, next - 1, SentTransaction.Status.OPEN);
    jdbc.sql(
            """
            update chain_transaction t
            set intent = null, target = sender, data = '0x'
            where sender = ? and nonce >= ?
              and (select i.status from chain_intent i where i.id = t.intent) = 'failed'
            """)
        .params(sender, minedCount)
        .update();
    jdbc.sql(
            """
            update chain_transaction
            set status = 'open', mined_hash = null, block = null, unseen_since = null, opened_at = ?
            where sender = ? and nonce >= ? and (status <> 'open' or unseen_since is not null)
            """)
        .params(Sql.timestamp(wallClock.instant()), sender, minedCount)
        .update();
  }

  /** The open nonces from {@code from} up to but not including {@code to}, lowest first. */
  public List<Slot> open(String sender, long from, long to, int limit) {
    return jdbc.sql(
            """
            select * from chain_transaction
            where sender = ? and status = 'open' and nonce >= ? and nonce < ? order by nonce limit ?
            """)
        .params(sender, from, to, limit)
        .query(
            (row, n) ->
                new Slot(
                    sender,
                    row.getLong("nonce"),
                    new Call(row.getString("target"), row.getString("data")),
                    row.getLong("gas_limit"),
                    row.getBoolean("must_resign"),
                    Sql.instant(row, "opened_at")))
        .list();
  }

  public boolean anyOpen(String sender) {
    return !open(sender, 0, Long.MAX_VALUE, 1).isEmpty();
  }

  void setMustResign(Slot slot, boolean mustResign) {
    jdbc.sql("update chain_transaction set must_resign = ? where sender = ? and nonce = ?")
        .params(mustResign, slot.sender(), slot.nonce())
        .update();
  }

  /**
   * Ends a nonce with its final receipt. A mint is done only once its log has been booked, but has
   * arrived from here on, whatever a node with older state may say.
   */
  void close(Slot slot, Receipt receipt) {
    var status =
        receipt.succeeded() ? SentTransaction.Status.SUCCEEDED : SentTransaction.Status.REVERTED;
    jdbc.sql(
            """
            with closed as (
              update chain_transaction set status = ?, mined_hash = ?, block = ?
              where sender = ? and nonce = ? returning intent, status)
            update chain_intent i
            set arrived = i.kind = 'mint',
              status = case i.kind when 'mint' then i.status else 'done' end
            from closed where i.id = closed.intent and closed.status = 'succeeded'
            """)
        .params(status.code(), receipt.hash(), receipt.block(), slot.sender(), slot.nonce())
        .update();
  }

  void closeAsDisplaced(Slot slot) {
    jdbc.sql("update chain_transaction set status = 'displaced' where sender = ? and nonce = ?")
        .params(slot.sender(), slot.nonce())
        .update();
  }

  /** Notes that the nonce is used but has no receipt of ours, and returns since when. */
  Instant unseenSince(Slot slot) {
    return jdbc.sql(
            """
            update chain_transaction set unseen_since = coalesce(unseen_since, ?)
            where sender = ? and nonce = ? returning unseen_since
            """)
        .params(Sql.timestamp(wallClock.instant()), slot.sender(), slot.nonce())
        .query((row, n) -> Sql.instant(row, "unseen_since"))
        .single();
  }

  /** Whether any key, a former one included, has a transaction for it that may yet be mined. */
  boolean anyOpenFor(Intent intent) {
    return count(intent, SentTransaction.Status.OPEN) > 0;
  }

  int reverts(Intent intent) {
    return count(intent, SentTransaction.Status.REVERTED);
  }

  /** Whether a transaction that is not stored has come after our last update of the feed. */
  public boolean displacedSinceLast(Intent.Kind feed) {
    return jdbc.sql(
            """
            select exists (select from chain_transaction where status = 'displaced' and serial > (
              select coalesce(max(t.serial), 0)
              from chain_transaction t join chain_intent i on i.id = t.intent
              where i.kind = ? and t.status = 'succeeded'))
            """)
        .param(feed.code())
        .query(Boolean.class)
        .single();
  }

  /** The key that signed last. */
  public Optional<String> lastSender() {
    return jdbc.sql("select sender from chain_transaction order by serial desc limit 1")
        .query(String.class)
        .optional();
  }

  private int count(Intent intent, SentTransaction.Status status) {
    return jdbc.sql("select count(*) from chain_transaction where intent = ? and status = ?")
        .params(intent.id(), status.code())
        .query(Integer.class)
        .single();
  }

  private void addFillers(String sender, long from, long through, SentTransaction.Status status) {
    jdbc.sql(
            """
            insert into chain_transaction (sender, nonce, target, data, gas_limit, status, opened_at)
            select :sender, n, :sender, '0x', :gas, :status, :now
            from generate_series(:from, :through) n
            where not exists (select from chain_transaction where sender = :sender and nonce = n)
            on conflict do nothing
            """)
        .param("sender", sender)
        .param("gas", FILLER_GAS_LIMIT)
        .param("status", status.code())
        .param("now", Sql.timestamp(wallClock.instant()))
        .param("from", from)
        .param("through", through)
        .update();
  }
}
