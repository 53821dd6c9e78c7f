package dev.mlv.chain.sending;

import dev.mlv.chain.OutboxItem;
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
  /** Well within the 64 transactions that geth queues for one account behind a gap. */
  static final int UNMINED_MAX = 32;

  /**
   * A nonce whose transaction is not yet final.
   *
   * @param underpriced whether a node has refused its last version as too cheap
   */
  public record OpenNonce(
      String sender, long nonce, Call call, long gasLimit, boolean underpriced, Instant openedAt) {}

  private final JdbcClient jdbc;
  private final WallClock wallClock;

  Nonces(JdbcClient jdbc, WallClock wallClock) {
    this.jdbc = jdbc;
    this.wallClock = wallClock;
  }

  /** Keeps other replicas from signing or failing anything until the database transaction ends. */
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

  OpenNonce take(String sender, long nonce, OutboxItem item, Call call, long gasLimit) {
    Instant now = wallClock.instant();
    jdbc.sql(
            """
            insert into chain_transaction
              (sender, nonce, intent, target, data, gas_limit, status, opened_at)
            values (?, ?, ?, ?, ?, ?, 'open', ?)
            """)
        .params(sender, nonce, item.id(), call.to(), call.data(), gasLimit, Sql.timestamp(now))
        .update();
    return new OpenNonce(sender, nonce, call, gasLimit, false, now);
  }

  /** The open nonces from {@code from} up to but not including {@code to}, lowest first. */
  public List<OpenNonce> open(String sender, long from, long to, int limit) {
    return jdbc.sql(
            """
            select * from chain_transaction
            where sender = ? and status = 'open' and nonce >= ? and nonce < ? order by nonce limit ?
            """)
        .params(sender, from, to, limit)
        .query(
            (row, n) ->
                new OpenNonce(
                    sender,
                    row.getLong("nonce"),
                    new Call(row.getString("target"), row.getString("data")),
                    row.getLong("gas_limit"),
                    row.getBoolean("must_resign"),
                    Sql.instant(row, "opened_at")))
        .list();
  }

  List<OpenNonce> unmined(String sender, long minedCount) {
    return open(sender, minedCount, Long.MAX_VALUE, UNMINED_MAX);
  }

  public boolean anyOpen(String sender) {
    return !open(sender, 0, Long.MAX_VALUE, 1).isEmpty();
  }

  void setUnderpriced(OpenNonce openNonce, boolean underpriced) {
    jdbc.sql("update chain_transaction set must_resign = ? where sender = ? and nonce = ?")
        .params(underpriced, openNonce.sender(), openNonce.nonce())
        .update();
  }

  /**
   * Ends a nonce with its final receipt. A mint is done only once its log is booked, but it is
   * marked as arrived now, so that a node with older state cannot cause a refund.
   */
  void close(OpenNonce openNonce, Receipt receipt) {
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
        .params(
            status.code(), receipt.hash(), receipt.block(), openNonce.sender(), openNonce.nonce())
        .update();
  }

  void closeAsDisplaced(OpenNonce openNonce) {
    jdbc.sql("update chain_transaction set status = 'displaced' where sender = ? and nonce = ?")
        .params(openNonce.sender(), openNonce.nonce())
        .update();
  }

  /** Notes that the nonce is used but has no receipt of ours, and returns since when. */
  Instant noReceiptSince(OpenNonce openNonce) {
    return jdbc.sql(
            """
            update chain_transaction set unseen_since = coalesce(unseen_since, ?)
            where sender = ? and nonce = ? returning unseen_since
            """)
        .params(Sql.timestamp(wallClock.instant()), openNonce.sender(), openNonce.nonce())
        .query((row, n) -> Sql.instant(row, "unseen_since"))
        .single();
  }

  /** Whether any key, a former one included, has a transaction for it that may yet be mined. */
  boolean anyOpenFor(OutboxItem item) {
    return count(item, SentTransaction.Status.OPEN) > 0;
  }

  int reverts(OutboxItem item) {
    return count(item, SentTransaction.Status.REVERTED);
  }

  /** Whether a transaction that is not stored has come after our last update of the feed. */
  public boolean displacedSinceLast(OutboxItem.Kind feed) {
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

  private int count(OutboxItem item, SentTransaction.Status status) {
    return jdbc.sql("select count(*) from chain_transaction where intent = ? and status = ?")
        .params(item.id(), status.code())
        .query(Integer.class)
        .single();
  }
}
