package dev.mlv.webhooks;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** The threads that send webhooks. They are not the scheduler's, so no receiver can delay a job. */
@Component
class SenderPool implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SenderPool.class);
  private static final int MESSAGES_PER_TURN_MAX = 10_000;
  private static final int SHUTDOWN_SECONDS = 3;

  private final DeliveryQueue queue;
  private final WebhookSender sender;
  private final int count;
  private final Semaphore free;
  private final ExecutorService threads;

  SenderPool(DeliveryQueue queue, WebhookSender sender, WebhookProperties properties) {
    this.queue = queue;
    this.sender = sender;
    this.count = properties.senders();
    this.free = new Semaphore(count);
    this.threads = Executors.newFixedThreadPool(count, new CustomizableThreadFactory("webhook-"));
  }

  /** Gives each free sender a due message, and returns without waiting for them. */
  void dispatch() {
    for (int i = 0; i < count && free.tryAcquire(); i++) {
      boolean started = false;
      try {
        Optional<DeliveryAttempt> first = queue.take();
        if (first.isEmpty()) {
          return;
        }
        threads.execute(() -> sendFrom(first.get()));
        started = true;
      } finally {
        if (!started) {
          free.release();
        }
      }
    }
  }

  int busy() {
    return count - free.availablePermits();
  }

  @Override
  public void close() throws InterruptedException {
    threads.shutdown();
    if (!threads.awaitTermination(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
      LOG.info("Leaving {} webhooks unanswered. They will be sent again.", busy());
    }
  }

  private void sendFrom(DeliveryAttempt first) {
    try {
      Optional<DeliveryAttempt> next = Optional.of(first);
      for (int sent = 1; next.isPresent(); sent++) {
        queue.finish(next.get(), sender.post(next.get()));
        boolean more = sent < MESSAGES_PER_TURN_MAX && !threads.isShutdown();
        next = more ? queue.take() : Optional.empty();
      }
    } catch (RuntimeException e) {
      LOG.warn("A webhook's result was not stored, so it will be sent again.", e);
    } finally {
      free.release();
    }
  }
}
