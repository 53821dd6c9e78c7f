package dev.mlv.chain.evm;

import dev.mlv.chain.evm.Node.Block;
import dev.mlv.common.Failure;
import java.util.Comparator;
import java.util.List;

/**
 * Fetches the coin's events in ranges as wide as a node will take. Providers refuse a wide range
 * with any code, an HTTP error or a time-out, so every failure halves it.
 */
public final class LogRanges {
  /** The events of the blocks up to and including {@code last}, in the chain's order. */
  public record Range(Block last, List<CoinEvent> events) {}

  private static final Comparator<CoinEvent> CHAIN_ORDER =
      Comparator.<CoinEvent>comparingLong(event -> event.place().block())
          .thenComparingLong(event -> event.place().logIndex());

  private final CoinContract coin;
  private final long widthMax;
  private long width;

  public LogRanges(CoinContract coin, long widthMax) {
    this.coin = coin;
    this.widthMax = widthMax;
    this.width = widthMax;
  }

  /** Reads from a block as far towards {@code limit} as the node allows. */
  public synchronized Range read(Node node, long from, long limit) {
    while (true) {
      // This throws if the node is down, which ends the loop.
      Block last = node.block(Math.min(limit, from + width - 1));
      long asked = last.number() - from + 1;
      try {
        List<CoinEvent> events = events(node, from, last);
        if (asked == width) {
          width = Math.min(widthMax, width + width / 16 + 1);
        }
        return new Range(last, events);
      } catch (Failure e) {
        if (asked <= 1) {
          throw e;
        }
        width = asked / 2;
      }
    }
  }

  private List<CoinEvent> events(Node node, long from, Block last) {
    List<CoinEvent> events =
        node.logs(coin.address(), from, last.number()).stream()
            .flatMap(log -> node.decode("log", () -> CoinEvent.of(log)).stream())
            .distinct()
            .sorted(CHAIN_ORDER)
            .toList();
    if (!node.block(last.number()).hash().equals(last.hash())) {
      throw new Failure("The chain at " + node + " changed while its logs were being read.");
    }
    return events;
  }
}
