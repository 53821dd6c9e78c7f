package dev.mlv.chain;

import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.CoinContract;
import dev.mlv.common.Coded;
import java.math.BigDecimal;
import java.time.Instant;

/** Something that the service wants to happen on the chain, however many transactions it takes. */
public sealed interface Intent {
  long id();

  Call call(ChainConnection link);

  /** Which contract it is for. */
  enum Kind implements Coded {
    PRICE,
    RESERVES,
    MINT
  }

  /** Every status but the first is an end. */
  enum Status implements Coded {
    WAITING,
    DONE,
    SUPERSEDED,
    FAILED
  }

  /** A new round of a feed. {@code createdAt} is real time. */
  record Publication(
      long id, Kind kind, Status status, BigDecimal value, Instant observedAt, Instant createdAt)
      implements Intent {
    @Override
    public Call call(ChainConnection link) {
      return link.feed(kind).publish(value, observedAt);
    }
  }

  /** A transfer to an address. */
  record Mint(long id, String transferId, String recipient, BigDecimal coins) implements Intent {
    public String mintId() {
      return CoinContract.mintId(transferId);
    }

    @Override
    public Call call(ChainConnection link) {
      return link.coin().mint(mintId(), recipient, coins);
    }
  }
}
