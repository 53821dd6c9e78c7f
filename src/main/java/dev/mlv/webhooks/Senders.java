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

/** The threads that send, apart from the scheduler's so that no receiver can hold up a job. */
@Component
class Senders implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Senders.class);
  private static final int MESSAGES_PER_TURN_MAX = 10_000;
  private static final int SHUTDOWN_SECONDS = 3;

  private final Deliveries deliveries;
  private final Courier courier;
  private final int count;
  private final Semaphore free;
  private final ExecutorService threads;

  Senders(Deliveries deliveries, Courier courier, WebhookProperties properties) {
    this.deliveries = deliveries;
    this.courier = courier;
    this.count = properties.senders();
    this.free = new Semaphore(count);
    this.threads = Executors.newFixedThreadPool(count, new CustomizableThreadFactory("webhook-"));
  }

  /** Gives each free sender a due message, and returns without waiting for them. */
  void wake() {
    for (int i = 0; i < count && free.tryAcquire(); i++) {
      boolean started = false;
      try {
        Optional<Delivery> first = deliveries.take();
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

  private void sendFrom(Delivery first) {
    try {
      Optional<Delivery> next = Optional.of(first);
      for (int sent = 1; next.isPresent(); sent++) {
        deliveries.finish(next.get(), courier.post(next.get()));
        boolean more = sent < MESSAGES_PER_TURN_MAX && !threads.isShutdown();
        next = more ? deliveries.take() : Optional.empty();
      }
    } catch (RuntimeException e) {
      LOG.warn("A webhook's result was not stored, so it will be sent again.", e);
    } finally {
      free.release();
    }
  }
}
