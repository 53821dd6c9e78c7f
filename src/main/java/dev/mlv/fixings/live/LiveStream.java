package dev.mlv.fixings.live;

import dev.mlv.access.Caller;
import dev.mlv.common.MarketOrigin;
import dev.mlv.common.Refusal;
import dev.mlv.database.WallClock;
import dev.mlv.fixings.WithOrigin;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/**
 * Sends the live value as server-sent events. While anyone listens, one thread watches the
 * database, so it does not matter which replica took the snapshot.
 */
@Component
class LiveStream {
  private static final Logger LOG = LoggerFactory.getLogger(LiveStream.class);
  private static final long POLL_MILLIS = 20;
  private static final int LISTENERS_MAX = 1000;
  private static final int LISTENERS_PER_ACCOUNT_MAX = 20;

  /** Keeps proxies from closing a quiet stream, and finds the listeners that have gone. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(15);

  /** A key is checked only on connecting, so a revoked one must not listen for ever. */
  private static final Duration LIFETIME = Duration.ofHours(1);

  private final LiveValues values;
  private final MarketOrigin origin;
  private final WallClock clock;
  private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("live-watcher-"));

  /** Has at most one thread for each listener. */
  private final ExecutorService senders =
      Executors.newCachedThreadPool(new CustomizableThreadFactory("live-sender-"));

  private @Nullable ScheduledFuture<?> watch;

  LiveStream(LiveValues values, MarketOrigin origin, WallClock clock) {
    this.values = values;
    this.origin = origin;
    this.clock = clock;
  }

  /** The stream opens with the present value. */
  synchronized SseEmitter open(Caller caller) {
    LiveValue value = values.requireCurrent();
    long own = listeners.stream().filter(l -> l.account.equals(caller.accountId())).count();
    if (own >= LISTENERS_PER_ACCOUNT_MAX || listeners.size() >= LISTENERS_MAX) {
      throw Refusal.tooOften(
          "Too many streams are open: an account may have %d, and all together %d."
              .formatted(LISTENERS_PER_ACCOUNT_MAX, LISTENERS_MAX));
    }
    Listener listener = new Listener(caller.accountId());
    listener.offer(value);
    listeners.add(listener);
    if (watch == null) {
      watch =
          watcher.scheduleWithFixedDelay(
              this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
    return listener.emitter;
  }

  /** Runs before the web server stops, which would otherwise wait for the open streams. */
  @EventListener(ContextClosedEvent.class)
  void close() {
    watcher.shutdownNow();
    listeners.forEach(listener -> senders.execute(listener.emitter::complete));
    listeners.clear();
    senders.shutdown();
  }

  private void poll() {
    if (listeners.isEmpty()) {
      return;
    }
    try {
      values.current().ifPresent(value -> listeners.forEach(listener -> listener.offer(value)));
    } catch (RuntimeException e) {
      // No heartbeat goes out while the database is down, so that listeners notice.
      LOG.debug("The live value could not be read", e);
    }
  }

  /** One open stream. A slow reader skips to the newest value, and holds nobody else up. */
  private final class Listener {
    private final String account;
    private final SseEmitter emitter = new SseEmitter(LIFETIME.toMillis());
    private final AtomicBoolean sending = new AtomicBoolean();
    private @Nullable LiveValue sent;
    private Instant sentAt = Instant.MIN;

    Listener(String account) {
      this.account = account;
      emitter.onCompletion(() -> listeners.remove(this));
      emitter.onTimeout(emitter::complete);
    }

    void offer(LiveValue value) {
      Instant now = clock.instant();
      boolean changed = !value.equals(sent);
      if ((changed || now.isAfter(sentAt.plus(HEARTBEAT))) && sending.compareAndSet(false, true)) {
        sent = value;
        sentAt = now;
        SseEmitter.SseEventBuilder event =
            changed
                ? SseEmitter.event().data(WithOrigin.of(value, origin), MediaType.APPLICATION_JSON)
                : SseEmitter.event().comment("unchanged");
        senders.execute(() -> send(event));
      }
    }

    private void send(SseEmitter.SseEventBuilder event) {
      try {
        emitter.send(event);
        sending.set(false);
      } catch (IOException | IllegalStateException gone) {
        listeners.remove(this);
      }
    }
  }
}
