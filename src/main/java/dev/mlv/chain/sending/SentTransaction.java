package dev.mlv.chain.sending;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One nonce of the service's key, as an operator sees it.
 *
 * @param purpose {@code price}, {@code reserves}, {@code mint} or {@code filler}
 * @param hash of the version that was mined, or else of the newest
 * @param openedAt in real time
 */
public record SentTransaction(
    @JsonIgnore long serial,
    String sender,
    long nonce,
    String purpose,
    @Nullable BigDecimal amount,
    @Nullable String transfer,
    Status status,
    @Nullable String hash,
    @Nullable Long block,
    int attempts,
    Instant openedAt) {

  /** A nonce is displaced if a transaction that we did not store has used it. */
  public enum Status implements Coded {
    OPEN,
    SUCCEEDED,
    REVERTED,
    DISPLACED
  }

  public static final String SELECT =
      """
      select * from (
        select t.*, coalesce(i.kind, 'filler') as purpose, i.amount, i.transfer_id,
          coalesce(t.mined_hash, a.hash) as hash, coalesce(a.version, 0) as attempts
        from chain_transaction t
        left join chain_intent i on i.id = t.intent
        left join lateral (
          select hash, version from chain_attempt where sender = t.sender and nonce = t.nonce
          order by version desc limit 1) a on true) sent
      """;

  public static SentTransaction read(ResultSet row, int unused) throws SQLException {
    return new SentTransaction(
        row.getLong("serial"),
        EvmAddress.show(row.getString("sender")),
        row.getLong("nonce"),
        row.getString("purpose"),
        row.getBigDecimal("amount"),
        row.getString("transfer_id"),
        Coded.parse(Status.class, row.getString("status")),
        row.getString("hash"),
        row.getObject("block", Long.class),
        row.getInt("attempts"),
        Sql.instant(row, "opened_at"));
  }
}
