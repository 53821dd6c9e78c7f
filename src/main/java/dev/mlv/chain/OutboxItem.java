package dev.mlv.chain;

import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.CoinContract;
import dev.mlv.common.Coded;
import java.math.BigDecimal;
import java.time.Instant;

/** A feed update or a mint that is to reach the chain, however many transactions that takes. */
public sealed interface OutboxItem {
  long id();

  Call call(ChainConnection connection);

  /** Which contract it is for. */
  enum Kind implements Coded {
    PRICE,
    RESERVES,
    MINT
  }

  /** Only a waiting item is sent. */
  enum Status implements Coded {
    WAITING,
    DONE,
    SUPERSEDED,
    FAILED
  }

  /** A new round of a feed. {@code createdAt} is real time. */
  record FeedUpdate(
      long id, Kind kind, Status status, BigDecimal value, Instant observedAt, Instant createdAt)
      implements OutboxItem {
    @Override
    public Call call(ChainConnection connection) {
      return connection.feed(kind).publish(value, observedAt);
    }
  }

  /** A transfer to an address. */
  record Mint(long id, String transferId, String recipient, BigDecimal coins)
      implements OutboxItem {
    public String mintId() {
      return CoinContract.mintId(transferId);
    }

    @Override
    public Call call(ChainConnection connection) {
      return connection.coin().mint(mintId(), recipient, coins);
    }
  }
}
