package dev.mlv.chain.sending;

import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.evm.Draft;
import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.evm.Node.Block;
import dev.mlv.chain.sending.Nonces.Slot;
import dev.mlv.common.Failure;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.web3j.crypto.Hash;
import org.web3j.crypto.TransactionDecoder;

/** Signs transactions, and stores their bytes before anything can send them. */
@Repository
public class SignedTransactions {
  /** One signed version of a transaction. {@code acceptedAt} is when a node first took it. */
  record Attempt(
      String hash,
      int version,
      String bytes,
      Fees fees,
      @Nullable Instant acceptedAt,
      long acceptedAtBlock) {
    /** False once a filler has taken the nonce: the bytes would then mint refunded coins. */
    boolean carriesCallOf(Slot slot) {
      return TransactionDecoder.decode(bytes).getTo().equalsIgnoreCase(slot.call().to());
    }
  }

  /** The signer's failure, which trying another node would not mend. */
  public static final class SignerDown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SignerDown(Failure cause) {
      super(cause.getMessage(), cause);
    }
  }

  private final JdbcClient jdbc;
  private final WallClock wallClock;

  SignedTransactions(JdbcClient jdbc, WallClock wallClock) {
    this.jdbc = jdbc;
    this.wallClock = wallClock;
  }

  /** Does nothing if another replica has just stored that version. */
  void sign(ChainConnection link, Slot slot, int version, Fees fees) {
    Draft draft =
        new Draft(link.contracts().chainId(), slot.nonce(), slot.call(), slot.gasLimit(), fees);
    String bytes;
    try {
      bytes = link.signer().sign(draft);
    } catch (Failure e) {
      throw new SignerDown(e);
    }
    jdbc.sql(
            """
            insert into chain_attempt (hash, sender, nonce, version, bytes, fee_cap, tip)
            values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing
            """)
        .params(Hash.sha3(bytes), slot.sender(), slot.nonce(), version, bytes)
        .params(new BigDecimal(fees.cap()), new BigDecimal(fees.tip()))
        .update();
  }

  /**
   * Newest first. Each is an eighth dearer than the last, so the fee ceiling bounds their count.
   */
  List<Attempt> of(Slot slot) {
    return jdbc.sql(
            "select * from chain_attempt where sender = ? and nonce = ? order by version desc")
        .params(slot.sender(), slot.nonce())
        .query(
            (row, n) ->
                new Attempt(
                    row.getString("hash"),
                    row.getInt("version"),
                    row.getString("bytes"),
                    new Fees(
                        row.getBigDecimal("fee_cap").toBigIntegerExact(),
                        row.getBigDecimal("tip").toBigIntegerExact()),
                    Sql.instantOrNull(row, "accepted_at"),
                    row.getLong("accepted_at_block")))
        .list();
  }

  Optional<Attempt> newest(Slot slot) {
    return of(slot).stream().findFirst();
  }

  void accepted(Attempt attempt, Block head) {
    jdbc.sql(
            """
            update chain_attempt set accepted_at = ?, accepted_at_block = ?
            where hash = ? and accepted_at is null
            """)
        .params(Sql.timestamp(wallClock.instant()), head.number(), attempt.hash())
        .update();
  }
}
