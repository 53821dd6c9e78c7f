package dev.mlv.chain;

import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Node.Block;
import dev.mlv.common.Coded;
import dev.mlv.common.Failure;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The coin's logs that are in the ledger, and how far the chain has been read. */
@Repository
public class CoinEventLog {
  /** The last block read. Before the first one there is no hash. */
  public record ReadPosition(long block, @Nullable String hash) {
    /** A node that has yet to see the block cannot tell whether it is still on the chain. */
    public void requireReachedBy(Node node, Block head) {
      if (head.number() < block) {
        throw new Failure(node + " is behind: it has not reached block " + block + ".");
      }
    }

    public boolean isOn(Node node) {
      return hash == null || hash.equals(node.block(block).hash());
    }
  }

  /** A log in the ledger. {@code account} is the one that a burn was credited to. */
  public record Booked(long id, CoinEvent event, @Nullable String account, Instant at) {
    /** Unique even where a reorganisation has one transaction booked twice. */
    public String ledgerReference() {
      return event.place().hash() + "/" + id;
    }
  }

  private final JdbcClient jdbc;
  private final Clock clock;

  CoinEventLog(JdbcClient jdbc, Clock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  /** Serialises all changes to the ledger's books of the chain, until the transaction ends. */
  public void lock() {
    Sql.lock(jdbc, "chain-books");
  }

  public ReadPosition position(Contracts contracts) {
    return jdbc.sql("select * from chain_position")
        .query((row, n) -> readPosition(row, contracts))
        .optional()
        .orElse(start(contracts));
  }

  public void moveTo(ReadPosition position, Contracts contracts) {
    jdbc.sql(
            """
            insert into chain_position (chain_id, coin, block, hash) values (?, ?, ?, ?)
            on conflict (only_row) do update set block = excluded.block, hash = excluded.hash
            """)
        .params(
            Arrays.asList(contracts.chainId(), contracts.coin(), position.block(), position.hash()))
        .update();
  }

  /** The block of the last booked log: where reading must resume if later blocks are in doubt. */
  public ReadPosition lastBooked(Contracts contracts) {
    return jdbc.sql("select * from chain_event where not undone order by block desc limit 1")
        .query((row, n) -> new ReadPosition(row.getLong("block"), row.getString("block_hash")))
        .optional()
        .orElse(start(contracts));
  }

  public Booked add(CoinEvent event, @Nullable String account) {
    CoinEvent.Place place = event.place();
    return jdbc.sql(
            """
            insert into chain_event (block, block_hash, log_index, hash, kind, from_address,
              to_address, coins, reference, booked_at, account)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) returning *
            """)
        .params(place.block(), place.blockHash(), place.logIndex(), place.hash())
        .params(event.kind().code(), event.from(), event.to(), event.coins(), event.reference())
        .param(Sql.timestamp(clock.instant()))
        .param(account)
        .query(CoinEventLog::read)
        .single();
  }

  /** Those of the logs that are not in the ledger, in the same order. */
  public List<CoinEvent> unbooked(List<CoinEvent> logs) {
    UnnestRows places = new UnnestRows(2);
    logs.forEach(log -> places.add(log.place().block(), log.place().logIndex()));
    return jdbc.sql(
            """
            select n from unnest(?::bigint[], ?::bigint[]) with ordinality as log (block, log_index, n)
            where not exists (select from chain_event e
              where not e.undone and e.block = log.block and e.log_index = log.log_index)
            order by n
            """)
        .params(places.arrays())
        .query((row, unused) -> logs.get(row.getInt("n") - 1))
        .list();
  }

  /** Marks a block's logs as undone, and returns them last first. */
  public List<Booked> undo(long block) {
    return jdbc.sql(
            """
            with lost as (update chain_event set undone = true where block = ? and not undone returning *)
            select * from lost order by log_index desc
            """)
        .param(block)
        .query(CoinEventLog::read)
        .list();
  }

  public boolean wasUndone(CoinEvent mint) {
    return jdbc.sql(
            """
            select exists (select from chain_event
              where undone and kind = 'mint' and reference = ? and to_address = ? and coins = ?)
            """)
        .params(mint.reference(), mint.to(), mint.coins())
        .query(Boolean.class)
        .single();
  }

  /** Newest first. Each filter may be null. */
  public List<Booked> burns(@Nullable String account, @Nullable Boolean parked, PageRequest page) {
    return new Query(
            "select * from (select * from chain_event where kind = 'burn' and not undone) b")
        .where("id < ?", page.before())
        .where("account = ?", account)
        .where("(account is null) = ?", parked)
        .list(jdbc, "id desc", page.rows(), CoinEventLog::read);
  }

  public Optional<Booked> burn(long id) {
    return jdbc.sql("select * from chain_event where id = ? and kind = 'burn' and not undone")
        .param(id)
        .query(CoinEventLog::read)
        .optional();
  }

  public void credit(long burn, String account) {
    jdbc.sql("update chain_event set account = ? where id = ?").params(account, burn).update();
  }

  private static ReadPosition start(Contracts contracts) {
    return new ReadPosition(contracts.firstBlock() - 1, null);
  }

  private static ReadPosition readPosition(ResultSet row, Contracts contracts) throws SQLException {
    long chainId = row.getLong("chain_id");
    String coin = row.getString("coin");
    if (chainId != contracts.chainId() || !coin.equals(contracts.coin())) {
      throw new ChainMismatch(
          "This database keeps the books of the coin %s on chain %d, but the settings name another."
              .formatted(coin, chainId));
    }
    return new ReadPosition(row.getLong("block"), row.getString("hash"));
  }

  private static Booked read(ResultSet row, int unused) throws SQLException {
    CoinEvent event =
        new CoinEvent(
            Coded.parse(CoinEvent.Kind.class, row.getString("kind")),
            new CoinEvent.Place(
                row.getLong("block"),
                row.getString("block_hash"),
                row.getLong("log_index"),
                row.getString("hash")),
            row.getString("from_address"),
            row.getString("to_address"),
            row.getBigDecimal("coins"),
            row.getString("reference"));
    return new Booked(
        row.getLong("id"), event, row.getString("account"), Sql.instant(row, "booked_at"));
  }
}
