package dev.mlv.chain.sync;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.ChainMismatch;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.SyncPass;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.local.LocalMiner;
import dev.mlv.chain.reading.LogReader;
import dev.mlv.chain.sending.Broadcaster;
import dev.mlv.chain.sending.Nonces;
import dev.mlv.chain.sending.OutboxSigner;
import dev.mlv.chain.sending.ReceiptTracker;
import dev.mlv.chain.sending.SignedTransactions.SignerUnavailable;
import dev.mlv.chain.sending.StuckTransactionFees;
import dev.mlv.common.Failure;
import dev.mlv.database.WallClock;
import java.time.Clock;
import java.time.Instant;
import org.springframework.stereotype.Component;

/**
 * Sends the outbox to the chain and books the chain's logs, one pass at a time. All state is in the
 * database and every step can be repeated, so a pass may die anywhere, or overlap with another
 * replica's.
 */
@Component
public class ChainSync {
  /** How a pass left things. */
  public enum PassResult {
    /** Nothing is in flight and every final block is read. Refused items may still wait. */
    SETTLED,
    PROGRESSING,
    WAITING,
    UNREACHABLE,
    MISCONFIGURED
  }

  private final ReceiptTracker tracker;
  private final OutboxSigner signer;
  private final Broadcaster broadcaster;
  private final LogReader reader;
  private final ChainMonitor monitor;
  private final Nonces nonces;
  private final CoinEventLog events;
  private final ChainSettings settings;
  private final Clock clock;
  private final WallClock wallClock;
  private final StuckTransactionFees fees;

  private long highestBlock = -1;
  private Instant highestBlockSince = Instant.EPOCH;

  ChainSync(
      ReceiptTracker tracker,
      OutboxSigner signer,
      Broadcaster broadcaster,
      LogReader reader,
      ChainMonitor monitor,
      Nonces nonces,
      CoinEventLog events,
      ChainSettings settings,
      Clock clock,
      WallClock wallClock,
      StuckTransactionFees fees) {
    this.tracker = tracker;
    this.signer = signer;
    this.broadcaster = broadcaster;
    this.reader = reader;
    this.monitor = monitor;
    this.nonces = nonces;
    this.events = events;
    this.settings = settings;
    this.clock = clock;
    this.wallClock = wallClock;
    this.fees = fees;
  }

  public synchronized PassResult runPass(ChainConnection connection) {
    try {
      return connection.onAnyNode(node -> runPassOn(connection, node));
    } catch (ChainMismatch e) {
      monitor.reportOutage(ChainAlert.CHAIN_MISCONFIGURED, e);
      return PassResult.MISCONFIGURED;
    } catch (Failure e) {
      monitor.reportOutage(ChainAlert.CHAIN_UNREACHABLE, e);
      return PassResult.UNREACHABLE;
    }
  }

  private PassResult runPassOn(ChainConnection connection, Node node) {
    CoinEventLog.ReadPosition lastRead = events.position(connection.contracts());
    if (settings.local()) {
      LocalMiner.mine(node, clock.instant(), settings.confirmations(), lastRead.block());
    }
    SyncPass pass = new SyncPass(connection, node, settings.confirmations());
    lastRead.requireReachedBy(node, pass.head());
    long minedCount = node.minedCount(pass.sender(), pass.head().tag());
    tracker.track(pass, minedCount);
    try {
      fees.raise(pass, minedCount);
      signer.signWaiting(pass, minedCount);
    } catch (SignerUnavailable e) {
      pass.report(ChainAlert.CHAIN_SIGNER_FAILED, String.valueOf(e.getMessage()));
    }
    broadcaster.broadcast(pass, minedCount);
    boolean allRead = reader.read(pass);
    monitor.report(pass);
    switchNodeIfStalled(pass);

    if (allRead && !nonces.anyOpen(pass.sender())) {
      return PassResult.SETTLED;
    }
    return pass.progressed() ? PassResult.PROGRESSING : PassResult.WAITING;
  }

  /** A node that has lost its peers answers every call, but sees no new blocks. */
  private void switchNodeIfStalled(SyncPass pass) {
    Instant now = wallClock.instant();
    if (pass.head().number() > highestBlock) {
      highestBlock = pass.head().number();
      highestBlockSince = now;
    } else if (now.isAfter(highestBlockSince.plus(settings.resendAfter()))) {
      pass.connection().preferNextNode();
    }
  }
}
