package dev.mlv.chain.relay;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.RelayPass;
import dev.mlv.chain.WrongChain;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.local.LocalMiner;
import dev.mlv.chain.reading.LogReader;
import dev.mlv.chain.sending.Broadcaster;
import dev.mlv.chain.sending.Nonces;
import dev.mlv.chain.sending.ReceiptTracker;
import dev.mlv.chain.sending.SignedTransactions.SignerDown;
import dev.mlv.chain.sending.TransactionSender;
import dev.mlv.common.Failure;
import dev.mlv.database.WallClock;
import java.time.Clock;
import java.time.Instant;
import org.springframework.stereotype.Component;

/**
 * Carries intents to the chain and logs back, one pass at a time. All state is in the database and
 * every step can be repeated, so a pass may die anywhere, or overlap with another replica's.
 */
@Component
public class Relay {
  /** How a pass left things. */
  public enum Outcome {
    /** Nothing is in flight and every final block is read. Refused intents may still wait. */
    SETTLED,
    PROGRESSING,
    WAITING,
    UNREACHABLE,
    MISCONFIGURED
  }

  private final ReceiptTracker tracker;
  private final TransactionSender sender;
  private final Broadcaster broadcaster;
  private final LogReader reader;
  private final ChainMonitor lookout;
  private final Nonces nonces;
  private final CoinEventLog events;
  private final ChainSettings settings;
  private final Clock clock;
  private final WallClock wallClock;

  private long highestBlock = -1;
  private Instant highestBlockSince = Instant.EPOCH;

  Relay(
      ReceiptTracker tracker,
      TransactionSender sender,
      Broadcaster broadcaster,
      LogReader reader,
      ChainMonitor lookout,
      Nonces nonces,
      CoinEventLog events,
      ChainSettings settings,
      Clock clock,
      WallClock wallClock) {
    this.tracker = tracker;
    this.sender = sender;
    this.broadcaster = broadcaster;
    this.reader = reader;
    this.lookout = lookout;
    this.nonces = nonces;
    this.events = events;
    this.settings = settings;
    this.clock = clock;
    this.wallClock = wallClock;
  }

  public synchronized Outcome pass(ChainConnection link) {
    try {
      return link.onAnyNode(node -> visit(link, node));
    } catch (WrongChain e) {
      lookout.reportOutage(ChainAlert.CHAIN_MISCONFIGURED, e);
      return Outcome.MISCONFIGURED;
    } catch (Failure e) {
      lookout.reportOutage(ChainAlert.CHAIN_UNREACHABLE, e);
      return Outcome.UNREACHABLE;
    }
  }

  private Outcome visit(ChainConnection link, Node node) {
    CoinEventLog.Position seen = events.position(link.contracts());
    if (settings.local()) {
      LocalMiner.mine(node, clock.instant(), settings.confirmations(), seen.block());
    }
    RelayPass visit = new RelayPass(link, node, settings.confirmations());
    seen.requireReachedBy(node, visit.head());
    long minedCount = node.minedCount(visit.sender(), visit.head().tag());
    tracker.track(visit, minedCount);
    try {
      broadcaster.raiseFees(visit, minedCount);
      sender.signWaiting(visit, minedCount);
    } catch (SignerDown e) {
      visit.report(ChainAlert.CHAIN_SIGNER_FAILED, String.valueOf(e.getMessage()));
    }
    broadcaster.broadcast(visit, minedCount);
    boolean allRead = reader.read(visit);
    lookout.report(visit);
    leaveIfStalled(visit);

    if (allRead && !nonces.anyOpen(visit.sender())) {
      return Outcome.SETTLED;
    }
    return visit.progressed() ? Outcome.PROGRESSING : Outcome.WAITING;
  }

  /** A node that has lost its peers answers every call, but sees no new blocks. */
  private void leaveIfStalled(RelayPass visit) {
    Instant now = wallClock.instant();
    if (visit.head().number() > highestBlock) {
      highestBlock = visit.head().number();
      highestBlockSince = now;
    } else if (now.isAfter(highestBlockSince.plus(settings.resendAfter()))) {
      visit.link().preferNextNode();
    }
  }
}
