package dev.mlv.chain.local;

import dev.mlv.chain.evm.Endpoint;
import dev.mlv.chain.evm.Node;
import dev.mlv.common.Failure;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Saves a local chain in the background, so that killing anvil loses only its last blocks. */
final class Checkpoints {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);
  private static final Duration PAUSE_MIN = Duration.ofSeconds(1);

  /**
   * Saves slow down as the chain grows, so the pause is this many times the last save's duration.
   */
  private static final int PAUSE_FACTOR = 30;

  private final Node node;
  private final StateFiles files;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private String savedHead = "";

  Checkpoints(Node node, StateFiles files) {
    this.node = node;
    this.files = files;
  }

  void start() {
    save();
    Thread thread = new Thread(this::saveUntilStopped, "chain-checkpoints");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for a save under way, which must not end up newer than what anvil writes as it stops. */
  synchronized void stop() {
    stopped.countDown();
  }

  private void saveUntilStopped() {
    try {
      long pauseNanos = PAUSE_MIN.toNanos();
      while (!stopped.await(pauseNanos, TimeUnit.NANOSECONDS)) {
        long start = System.nanoTime();
        save();
        pauseNanos = Math.max(PAUSE_MIN.toNanos(), (System.nanoTime() - start) * PAUSE_FACTOR);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void save() {
    if (stopped.getCount() == 0) {
      return;
    }
    try {
      String head = node.head().hash();
      if (!head.equals(savedHead)) {
        files.saveCheckpoint(node.endpoint().ask(Endpoint.Text.class, "anvil_dumpState"));
        savedHead = head;
      }
    } catch (Failure e) {
      // Ctrl-C stops anvil before it stops us. Any other outage raises the chain's own alert.
      LOG.debug("The local chain did not answer for a checkpoint: {}", e.getMessage());
    } catch (IOException e) {
      LOG.warn("Cannot save the local chain: {}", e.toString());
    }
  }
}
