package dev.mlv.chain.sending;

import dev.mlv.chain.ChainDifferences;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Closes gaps between the nonces that are stored and those that the chain has used. The gap of a
 * transaction that a node has merely dropped needs no more than the {@link Broadcaster}.
 */
@Component
class NonceGaps {
  /** Ample for a call that does nothing, even on a chain that counts its data fee as gas. */
  private static final long FILLER_GAS_LIMIT = 200_000;

  private final JdbcClient jdbc;
  private final Nonces nonces;
  private final ChainDifferences differences;
  private final TransactionTemplate transaction;
  private final WallClock wallClock;

  NonceGaps(
      JdbcClient jdbc,
      Nonces nonces,
      ChainDifferences differences,
      TransactionTemplate transaction,
      WallClock wallClock) {
    this.jdbc = jdbc;
    this.nonces = nonces;
    this.differences = differences;
    this.transaction = transaction;
    this.wallClock = wallClock;
  }

  void close(String sender, long minedCount) {
    long next = nonces.next(sender).orElse(minedCount);
    if (minedCount > next) {
      transaction.executeWithoutResult(status -> skipUnknown(sender, minedCount));
    } else if (minedCount < next) {
      reopenFrom(sender, minedCount, next);
    }
  }

  /**
   * Every transaction is stored before it is sent, so the chain can be ahead only if the database
   * was restored or the key stolen.
   */
  private void skipUnknown(String sender, long minedCount) {
    nonces.lock();
    long next = nonces.next(sender).orElseThrow();
    long last = minedCount - 1;
    if (last >= next) {
      addFillers(sender, last, last, SentTransaction.Status.DISPLACED);
      differences.unknownNonces(sender, next, last);
    }
  }

  /**
   * Opens every nonce that the chain has not used, since it may have lost some that were final. A
   * nonce with no stored call, or whose transfer was refunded, gets a filler: a call that does
   * nothing.
   */
  private void reopenFrom(String sender, long minedCount, long next) {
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
