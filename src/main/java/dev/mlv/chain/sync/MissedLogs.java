package dev.mlv.chain.sync;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.CoinEventLog.ReadPosition;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.evm.LogRanges;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.reading.CoinEventBooking;
import dev.mlv.common.Counts;
import dev.mlv.common.Failure;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Reads blocks again, and books the logs that a node left out the first time. An endpoint that
 * spreads its calls over several nodes can do that, when one of them lags.
 */
@Service
public class MissedLogs {
  private static final int RANGES_MAX = 2_000;

  /** Few enough for the ledger to take them in one statement. */
  private static final int MISSED_MAX = 5_000;

  /** The blocks that were read again, both included, and how many logs were new to the books. */
  public record Reread(long fromBlock, long toBlock, int booked) {}

  private final ChainService chain;
  private final CoinEventLog events;
  private final CoinEventBooking booking;
  private final Audit audit;
  private final TransactionTemplate transaction;

  MissedLogs(
      ChainService chain,
      CoinEventLog events,
      CoinEventBooking booking,
      Audit audit,
      TransactionTemplate transaction) {
    this.chain = chain;
    this.events = events;
    this.booking = booking;
    this.audit = audit;
    this.transaction = transaction;
  }

  /** Books all that is missing up to the last block read, or nothing. It is safe to repeat. */
  public Reread reread(Caller caller, @Nullable String fromBlock) {
    long first = chain.contracts().firstBlock();
    ChainConnection connection = chain.connection().orElseThrow();
    ReadPosition end = events.position(connection.contracts());
    long from = fromBlock == null ? first : Math.max(first, blockUpTo(end, fromBlock));
    return connection.onAnyNode(
        node -> {
          List<CoinEvent> missed = find(connection, node, from, end);
          return Objects.requireNonNull(
              transaction.execute(
                  status -> {
                    events.lock();
                    requireUnchanged(node, end, events.position(connection.contracts()));
                    return book(caller, from, end.block(), events.unbooked(missed));
                  }));
        });
  }

  private static long blockUpTo(ReadPosition end, String typed) {
    long block = Fields.decimal("fromBlock", typed, 0).longValueExact();
    if (block < 0 || block > end.block()) {
      throw Refusal.invalid(
          "fromBlock", "must be from 0 to the last block read, " + end.block() + ".");
    }
    return block;
  }

  private List<CoinEvent> find(ChainConnection connection, Node node, long from, ReadPosition end) {
    end.requireReachedBy(node, node.head());
    List<CoinEvent> missed = new ArrayList<>();
    long next = from;
    for (int ranges = 0; next <= end.block(); ranges++) {
      LogRanges.Range range = connection.logs().read(node, next, end.block());
      missed.addAll(events.unbooked(range.events()));
      if (ranges == RANGES_MAX || missed.size() > MISSED_MAX) {
        throw Refusal.unacceptable(
            "too-many-blocks",
            "fromBlock",
            "That is too much for one request. Start at a later block.");
      }
      next = range.last().number() + 1;
    }
    return missed;
  }

  /**
   * Refuses during a reorganisation, since logs booked here from a lost block would never be
   * undone.
   */
  private static void requireUnchanged(Node node, ReadPosition end, ReadPosition now) {
    if (now.block() < end.block() || !end.isOn(node) || !now.isOn(node)) {
      throw new Failure("The chain at " + node + " has replaced blocks that are booked.");
    }
  }

  private Reread book(Caller caller, long from, long to, List<CoinEvent> missed) {
    try {
      booking.bookLate(missed);
    } catch (Refusal overdrawn) {
      throw Refusal.unacceptable(
          "earlier-logs-missing",
          "fromBlock",
          "The missing logs spend coins that no log brought. Start at an earlier block.");
    }
    audit.record(
        caller,
        "chain.reread",
        "blocks " + from + " to " + to,
        Counts.of(missed.size(), "log") + " booked");
    return new Reread(from, to, missed.size());
  }
}
