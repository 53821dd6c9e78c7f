package dev.mlv.chain;

import dev.mlv.chain.Attempts.SignerDown;
import dev.mlv.chain.evm.Node;
import dev.mlv.common.Failure;
import dev.mlv.common.WallClock;
import java.time.Clock;
import java.time.Instant;
import org.springframework.stereotype.Component;

/**
 * Carries intents to the chain and logs back, one pass at a time. All state is in the database and
 * every step can be repeated, so a pass may die anywhere, or overlap with another replica's.
 */
@Component
class Relay {
  /** How a pass left things. */
  enum Outcome {
    /** Nothing is in flight and every final block is read. Refused intents may still wait. */
    SETTLED,
    PROGRESSING,
    WAITING,
    UNREACHABLE,
    MISCONFIGURED
  }

  private final Tracker tracker;
  private final Sender sender;
  private final Broadcaster broadcaster;
  private final LogReader reader;
  private final Lookout lookout;
  private final Nonces nonces;
  private final Events events;
  private final ChainSettings settings;
  private final Clock clock;
  private final WallClock wallClock;

  private long highestBlock = -1;
  private Instant highestBlockSince = Instant.EPOCH;

  Relay(
      Tracker tracker,
      Sender sender,
      Broadcaster broadcaster,
      LogReader reader,
      Lookout lookout,
      Nonces nonces,
      Events events,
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

  synchronized Outcome pass(Link link) {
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

  private Outcome visit(Link link, Node node) {
    Events.Position seen = events.position(link.contracts());
    if (settings.local()) {
      LocalMiner.mine(node, clock.instant(), settings.confirmations(), seen.block());
    }
    Visit visit = new Visit(link, node, settings.confirmations());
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
  private void leaveIfStalled(Visit visit) {
    Instant now = wallClock.instant();
    if (visit.head().number() > highestBlock) {
      highestBlock = visit.head().number();
      highestBlockSince = now;
    } else if (now.isAfter(highestBlockSince.plus(settings.resendAfter()))) {
      visit.link().preferNextNode();
    }
  }
}
