package dev.mlv.chain;

import dev.mlv.chain.OutboxItem.FeedUpdate;
import dev.mlv.chain.OutboxItem.Kind;
import dev.mlv.chain.OutboxItem.Mint;
import dev.mlv.chain.OutboxItem.Status;
import dev.mlv.chain.evm.CoinContract;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.evm.FeedContract;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Stores what is to be sent to the chain, and how it ended. The SQL calls an item an intent. */
@Repository
public class ChainOutbox {
  private static final int BATCH = 200;

  /** A waiting item for which the present key has no open transaction. */
  private static final String IDLE =
      """
      i.status = 'waiting' and not exists (
        select from chain_transaction t
        where t.intent = i.id and t.sender = :sender and t.status = 'open')
      """;

  private final JdbcClient jdbc;
  private final WallClock wallClock;

  ChainOutbox(JdbcClient jdbc, WallClock wallClock) {
    this.jdbc = jdbc;
    this.wallClock = wallClock;
  }

  /** Lets one transaction at a time decide what the feeds should say next. */
  public void lockFeeds() {
    Sql.lock(jdbc, "chain-feeds");
  }

  public void addFeedUpdate(Kind feed, BigDecimal value, Instant observedAt) {
    jdbc.sql("insert into chain_intent (kind, amount, observed_at, created_at) values (?, ?, ?, ?)")
        .params(feed.code(), value, Sql.timestamp(observedAt), now())
        .update();
  }

  public void addMint(String transferId, String recipient, BigDecimal coins) {
    jdbc.sql(
            """
            insert into chain_intent (kind, amount, transfer_id, mint_id, recipient, created_at)
            values ('mint', ?, ?, ?, ?, ?)
            """)
        .params(coins, transferId, CoinContract.mintId(transferId), recipient, now())
        .update();
  }

  public Optional<FeedUpdate> newest(Kind feed) {
    return newest(feed, "true");
  }

  public Optional<FeedUpdate> newestDone(Kind feed) {
    return newest(feed, "status = 'done'");
  }

  public boolean has(Kind feed, FeedContract.Round round) {
    return jdbc.sql(
            "select exists (select from chain_intent where kind = ? and observed_at = ? and amount = ?)")
        .params(feed.code(), Sql.timestamp(round.observedAt()), round.value())
        .query(Boolean.class)
        .single();
  }

  /** Whether a transfer that has not failed has exactly this mint's id, address and amount. */
  public boolean expects(CoinEvent mint) {
    return jdbc.sql(
            """
            select exists (select from chain_intent
              where mint_id = ? and recipient = ? and amount = ? and status <> 'failed')
            """)
        .params(mint.reference(), mint.to(), mint.coins())
        .query(Boolean.class)
        .single();
  }

  /** The mint that has this id on the chain, locked until the transaction ends. */
  public Optional<Mint> mint(String mintId) {
    return jdbc.sql("select * from chain_intent where mint_id = ? for no key update")
        .param(mintId)
        .query(ChainOutbox::readMint)
        .optional();
  }

  /**
   * What needs a transaction now, feeds first. Only a feed's newest value is sent, and only once
   * the one before it is mined, so an outage leaves no backlog.
   */
  public List<OutboxItem> toSend(String sender, long minedCount) {
    jdbc.sql(
            "update chain_intent i set status = 'superseded' where "
                + IDLE
                + """
                and i.kind <> 'mint' and exists (
                  select from chain_intent n
                  where n.kind = i.kind and n.observed_at >= i.observed_at and n.id > i.id)
                """)
        .param("sender", sender)
        .update();
    return jdbc.sql(
            "select * from chain_intent i where "
                + IDLE
                + """
                and (i.kind = 'mint' or i.kind not in (
                  select u.kind from chain_transaction t join chain_intent u on u.id = t.intent
                  where t.sender = :sender and t.nonce >= :mined))
                order by i.kind = 'mint', i.id limit :batch
                """)
        .param("sender", sender)
        .param("mined", minedCount)
        .param("batch", BATCH)
        .query(ChainOutbox::read)
        .list();
  }

  public boolean isIdle(OutboxItem item, String sender) {
    return jdbc.sql("select exists (select from chain_intent i where i.id = :id and " + IDLE + ")")
        .param("id", item.id())
        .param("sender", sender)
        .query(Boolean.class)
        .single();
  }

  /**
   * Returns false if it had ended already. A mint that was once final can be repeated, but can no
   * longer fail.
   */
  public boolean end(long id, Status status) {
    return jdbc.sql(
                """
                update chain_intent set status = :status, refused_since = null,
                  arrived = arrived or (kind = 'mint' and :status = 'done')
                where id = :id and status = 'waiting' and not (arrived and :status = 'failed')
                """)
            .param("status", status.code())
            .param("id", id)
            .update()
        > 0;
  }

  /** Asks again for a mint whose block the chain has lost. */
  public void repeatMint(String mintId) {
    jdbc.sql("update chain_intent set status = 'waiting' where mint_id = ? and status = 'done'")
        .param(mintId)
        .update();
  }

  /** Notes a refusal, and returns how long ago the first one was. */
  public Duration refusedFor(OutboxItem item) {
    Instant since =
        jdbc.sql(
                """
                update chain_intent set refused_since = coalesce(refused_since, ?)
                where id = ? returning refused_since
                """)
            .params(now(), item.id())
            .query((row, n) -> Sql.instant(row, "refused_since"))
            .single();
    return Duration.between(since, wallClock.instant());
  }

  public long waitingMints() {
    return jdbc.sql("select count(*) from chain_intent where status = 'waiting' and kind = 'mint'")
        .query(Long.class)
        .single();
  }

  private Optional<FeedUpdate> newest(Kind feed, String condition) {
    return jdbc.sql(
            "select * from chain_intent where kind = ? and "
                + condition
                + " order by observed_at desc, id desc limit 1")
        .param(feed.code())
        .query(ChainOutbox::readFeedUpdate)
        .optional();
  }

  private Object now() {
    return Sql.timestamp(wallClock.instant());
  }

  private static OutboxItem read(ResultSet row, int number) throws SQLException {
    return row.getString("kind").equals(Kind.MINT.code())
        ? readMint(row, number)
        : readFeedUpdate(row, number);
  }

  private static FeedUpdate readFeedUpdate(ResultSet row, int unused) throws SQLException {
    return new FeedUpdate(
        row.getLong("id"),
        Coded.parse(Kind.class, row.getString("kind")),
        Coded.parse(Status.class, row.getString("status")),
        row.getBigDecimal("amount"),
        Sql.instant(row, "observed_at"),
        Sql.instant(row, "created_at"));
  }

  private static Mint readMint(ResultSet row, int unused) throws SQLException {
    return new Mint(
        row.getLong("id"),
        row.getString("transfer_id"),
        row.getString("recipient"),
        row.getBigDecimal("amount"));
  }
}
