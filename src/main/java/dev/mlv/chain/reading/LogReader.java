package dev.mlv.chain.reading;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.CoinEventLog.Position;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.RelayPass;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.evm.LogRanges;
import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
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
  /** A reader that is far behind must still leave the sender its turn. */
  private static final int STEPS_PER_PASS_MAX = 20;

  private final CoinEventLog events;
  private final CoinEventBooking bookkeeper;
  private final Alerts alerts;
  private final TransactionTemplate transaction;

  LogReader(
      CoinEventLog events,
      CoinEventBooking bookkeeper,
      Alerts alerts,
      TransactionTemplate transaction) {
    this.events = events;
    this.bookkeeper = bookkeeper;
    this.alerts = alerts;
    this.transaction = transaction;
  }

  /** Returns whether every final block has been read. */
  public boolean read(RelayPass visit) {
    for (int step = 0; step < STEPS_PER_PASS_MAX; step++) {
      Position position = events.position(visit.link().contracts());
      if (!position.isOn(visit.node())) {
        rewind(visit, position);
      } else if (position.block() >= visit.finalBlock()) {
        return true;
      } else {
        advance(visit, position);
      }
      visit.noteProgress();
    }
    return false;
  }

  private void advance(RelayPass visit, Position start) {
    LogRanges.Range range =
        visit.link().logs().read(visit.node(), start.block() + 1, visit.finalBlock());
    if (!start.isOn(visit.node())) {
      return;
    }
    Map<Position, List<CoinEvent>> blocks = new LinkedHashMap<>();
    for (CoinEvent event : range.events()) {
      Position block = new Position(event.place().block(), event.place().blockHash());
      blocks.computeIfAbsent(block, unused -> new ArrayList<>()).add(event);
    }
    blocks.putIfAbsent(new Position(range.last().number(), range.last().hash()), List.of());

    Position from = start;
    for (Map.Entry<Position, List<CoinEvent>> block : blocks.entrySet()) {
      Supplier<Position> booking =
          () -> {
            block.getValue().forEach(bookkeeper::book);
            return block.getKey();
          };
      if (!move(visit, from, booking)) {
        return;
      }
      from = block.getKey();
    }
  }

  /** The chain has replaced a block that was final. Takes one step back towards the fork. */
  private void rewind(RelayPass visit, Position lost) {
    alerts.raise(
        ChainAlert.CHAIN_LOST_BLOCKS,
        ChainAlert.SUBJECT,
        "The chain has replaced blocks that were final. Their logs are taken out of the books, and"
            + " the service's transactions in them are sent again.");
    move(
        visit,
        lost,
        () -> {
          events.undo(lost.block()).forEach(bookkeeper::undo);
          return events.lastBooked(visit.link().contracts());
        });
  }

  /** Does the work and stores the position that it returns, unless another replica was first. */
  private boolean move(RelayPass visit, Position from, Supplier<Position> work) {
    Contracts contracts = visit.link().contracts();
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
              .formatted(from.block(), visit.node(), overdrawn.getMessage()),
          overdrawn);
    }
  }
}
