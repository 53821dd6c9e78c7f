package dev.mlv.chain.local;

import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Node.Block;
import java.time.Instant;

/** Mines blocks on the local chain, which otherwise has a block only for each transaction. */
public final class LocalMiner {
  private LocalMiner() {}

  /**
   * Brings the chain's time up to the service's, and confirms whatever is in its last blocks.
   *
   * @param heightMin a block that we have seen, and which the chain may have lost in a kill
   */
  public static void mine(Node node, Instant now, int confirmations, long heightMin) {
    Block head = node.head();
    if (now.getEpochSecond() > head.time().getEpochSecond()) {
      node.endpoint().tell("evm_mine", now.getEpochSecond());
      head = node.head();
    }
    long height = heightMin;
    long firstUnconfirmed = Math.max(1, head.number() - confirmations + 2);
    for (long number = firstUnconfirmed; number <= head.number(); number++) {
      if (!node.block(number).empty()) {
        height = Math.max(heightMin, number + confirmations - 1);
      }
    }
    if (height > head.number()) {
      node.endpoint().tell("anvil_mine", Node.hex(height - head.number()));
    }
  }
}
