package dev.mlv.chain.reading;

import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.CoinEventLog.ReadPosition;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.SyncPass;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.evm.LogRanges;
import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Reads the coin's logs from the stored position up to the last final block. A block's bookings and
 * the new position commit together, so each log is booked once.
 */
@Component
public class LogReader {
  /** Bounds a pass, so that transactions are still sent while the reader is far behind. */
  private static final int STEPS_PER_PASS_MAX = 20;

  private final CoinEventLog events;
  private final CoinEventBooking booking;
  private final TransactionTemplate transaction;
  private final Reorganisations reorganisations;

  LogReader(
      CoinEventLog events,
      CoinEventBooking booking,
      TransactionTemplate transaction,
      Reorganisations reorganisations) {
    this.events = events;
    this.booking = booking;
    this.transaction = transaction;
    this.reorganisations = reorganisations;
  }

  /** Returns whether every final block has been read. */
  public boolean read(SyncPass pass) {
    for (int step = 0; step < STEPS_PER_PASS_MAX; step++) {
      ReadPosition position = events.position(pass.connection().contracts());
      if (!position.isOn(pass.node())) {
        rewind(pass, position);
      } else if (position.block() >= pass.finalBlock()) {
        return true;
      } else {
        advance(pass, position);
      }
      pass.noteProgress();
    }
    return false;
  }

  private void advance(SyncPass pass, ReadPosition start) {
    LogRanges.Range range =
        pass.connection().logs().read(pass.node(), start.block() + 1, pass.finalBlock());
    if (!start.isOn(pass.node())) {
      return;
    }
    Map<ReadPosition, List<CoinEvent>> blocks = new LinkedHashMap<>();
    for (CoinEvent event : range.events()) {
      ReadPosition block = new ReadPosition(event.place().block(), event.place().blockHash());
      blocks.computeIfAbsent(block, unused -> new ArrayList<>()).add(event);
    }
    blocks.putIfAbsent(new ReadPosition(range.last().number(), range.last().hash()), List.of());

    ReadPosition from = start;
    for (Map.Entry<ReadPosition, List<CoinEvent>> block : blocks.entrySet()) {
      Supplier<ReadPosition> bookBlock =
          () -> {
            block.getValue().forEach(booking::book);
            return block.getKey();
          };
      if (!move(pass, from, bookBlock)) {
        return;
      }
      from = block.getKey();
    }
  }

  /** The chain has replaced a block that was final. Takes one step back towards the fork. */
  private void rewind(SyncPass pass, ReadPosition lost) {

    reorganisations.alert();
    move(pass, lost, () -> reorganisations.undoBlock(lost.block(), pass.connection().contracts()));
  }

  /** Does the work and stores the position that it returns, unless another replica was first. */
  private boolean move(SyncPass pass, ReadPosition from, Supplier<ReadPosition> work) {
    Contracts contracts = pass.connection().contracts();
    try {
      return Boolean.TRUE.equals(
          transaction.execute(
              status -> {
                events.lock();
                if (!events.position(contracts).equals(from)) {
                  return false;
                }
                events.moveTo(work.get(), contracts);
                return true;
              }));
    } catch (Refusal overdrawn) {
      throw new Failure(
          "The logs after block %d at %s spend coins that no earlier log brought. %s Read the logs again."
              .formatted(from.block(), pass.node(), overdrawn.getMessage()),
          overdrawn);
    }
  }
}
