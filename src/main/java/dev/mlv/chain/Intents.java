package dev.mlv.chain;

import dev.mlv.chain.Intent.Kind;
import dev.mlv.chain.Intent.Mint;
import dev.mlv.chain.Intent.Publication;
import dev.mlv.chain.Intent.Status;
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

/** The outbox: what is to be sent to the chain, and how it ended. */
@Repository
public class Intents {
  private static final int BATCH = 200;

  /** An intent that no transaction of the present key is still trying to carry out. */
  private static final String IDLE =
      """
      i.status = 'waiting' and not exists (
        select from chain_transaction t
        where t.intent = i.id and t.sender = :sender and t.status = 'open')
      """;

  private final JdbcClient jdbc;
  private final WallClock wallClock;

  Intents(JdbcClient jdbc, WallClock wallClock) {
    this.jdbc = jdbc;
    this.wallClock = wallClock;
  }

  /** Lets one transaction at a time decide what the feeds should say next. */
  public void lockFeeds() {
    Sql.lock(jdbc, "chain-feeds");
  }

  public void addPublication(Kind feed, BigDecimal value, Instant observedAt) {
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

  public Optional<Publication> newest(Kind feed) {
    return newest(feed, "true");
  }

  public Optional<Publication> newestDone(Kind feed) {
    return newest(feed, "status = 'done'");
  }

  public boolean has(Kind feed, FeedContract.Round round) {
    return jdbc.sql(
            "select exists (select from chain_intent where kind = ? and observed_at = ? and amount = ?)")
        .params(feed.code(), Sql.timestamp(round.observedAt()), round.value())
        .query(Boolean.class)
        .single();
  }

  /** Whether a transfer that has not failed asks for just this mint. */
  public boolean asksFor(CoinEvent mint) {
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
        .query(Intents::readMint)
        .optional();
  }

  /**
   * What needs a transaction now, feeds first. Only a feed's newest value is sent, and only once
   * the one before it is mined, so an outage leaves no backlog.
   */
  public List<Intent> toSend(String sender, long minedCount) {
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
        .query(Intents::read)
        .list();
  }

  public boolean isIdle(Intent intent, String sender) {
    return jdbc.sql("select exists (select from chain_intent i where i.id = :id and " + IDLE + ")")
        .param("id", intent.id())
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
  public Duration refusedFor(Intent intent) {
    Instant since =
        jdbc.sql(
                """
                update chain_intent set refused_since = coalesce(refused_since, ?)
                where id = ? returning refused_since
                """)
            .params(now(), intent.id())
            .query((row, n) -> Sql.instant(row, "refused_since"))
            .single();
    return Duration.between(since, wallClock.instant());
  }

  public long waitingMints() {
    return jdbc.sql("select count(*) from chain_intent where status = 'waiting' and kind = 'mint'")
        .query(Long.class)
        .single();
  }

  private Optional<Publication> newest(Kind feed, String condition) {
    return jdbc.sql(
            "select * from chain_intent where kind = ? and "
                + condition
                + " order by observed_at desc, id desc limit 1")
        .param(feed.code())
        .query(Intents::readPublication)
        .optional();
  }

  private Object now() {
    return Sql.timestamp(wallClock.instant());
  }

  private static Intent read(ResultSet row, int number) throws SQLException {
    return row.getString("kind").equals(Kind.MINT.code())
        ? readMint(row, number)
        : readPublication(row, number);
  }

  private static Publication readPublication(ResultSet row, int unused) throws SQLException {
    return new Publication(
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
