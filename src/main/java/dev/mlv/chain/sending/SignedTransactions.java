package dev.mlv.chain.sending;

import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.evm.Draft;
import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.evm.Node.Block;
import dev.mlv.chain.sending.Nonces.OpenNonce;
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
  record SignedTransaction(
      String hash,
      int version,
      String bytes,
      Fees fees,
      @Nullable Instant acceptedAt,
      long acceptedAtBlock) {
    /**
     * False once a filler has taken the nonce. Sending these bytes would then mint refunded coins.
     */
    boolean carriesCallOf(OpenNonce openNonce) {
      return TransactionDecoder.decode(bytes).getTo().equalsIgnoreCase(openNonce.call().to());
    }
  }

  /** Not a {@link Failure}, so that it does not cause a switch to another node. */
  public static final class SignerUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SignerUnavailable(Failure cause) {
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
  void sign(ChainConnection connection, OpenNonce openNonce, int version, Fees fees) {
    Draft draft =
        new Draft(
            connection.contracts().chainId(),
            openNonce.nonce(),
            openNonce.call(),
            openNonce.gasLimit(),
            fees);
    String bytes;
    try {
      bytes = connection.signer().sign(draft);
    } catch (Failure e) {
      throw new SignerUnavailable(e);
    }
    jdbc.sql(
            """
            insert into chain_attempt (hash, sender, nonce, version, bytes, fee_cap, tip)
            values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing
            """)
        .params(Hash.sha3(bytes), openNonce.sender(), openNonce.nonce(), version, bytes)
        .params(new BigDecimal(fees.cap()), new BigDecimal(fees.tip()))
        .update();
  }

  /**
   * Newest first. Each has fees an eighth above the last, so the fee ceiling bounds their count.
   */
  List<SignedTransaction> of(OpenNonce openNonce) {
    return jdbc.sql(
            "select * from chain_attempt where sender = ? and nonce = ? order by version desc")
        .params(openNonce.sender(), openNonce.nonce())
        .query(
            (row, n) ->
                new SignedTransaction(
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

  Optional<SignedTransaction> newest(OpenNonce openNonce) {
    return of(openNonce).stream().findFirst();
  }

  void accepted(SignedTransaction version, Block head) {
    jdbc.sql(
            """
            update chain_attempt set accepted_at = ?, accepted_at_block = ?
            where hash = ? and accepted_at is null
            """)
        .params(Sql.timestamp(wallClock.instant()), head.number(), version.hash())
        .update();
  }
}
