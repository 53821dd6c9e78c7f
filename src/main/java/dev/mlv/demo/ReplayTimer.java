package dev.mlv.demo;

import dev.mlv.reserves.Reserves;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;

/**
 * Advances the replay by a trading day every few seconds, after the sample clients have ordered.
 */
@Component
@ConditionalOnBean(DemoPlan.class)
class ReplayTimer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ReplayTimer.class);
  private static final Duration STOP_WAIT = Duration.ofSeconds(30);

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "replay"));
  private final Replayer replayer;
  private final SampleClients clients;
  private final Reserves reserves;
  private final DemoPlan plan;
  private volatile boolean playing;

  ReplayTimer(Replayer replayer, SampleClients clients, Reserves reserves, DemoPlan plan) {
    this.replayer = replayer;
    this.clients = clients;
    this.reserves = reserves;
    this.plan = plan;
  }

  /** With a pace of zero the replay starts paused, and plays at the usual pace if asked to. */
  void start(Duration pace) {
    playing = !pace.isZero();
    long nanos = (playing ? pace : Demo.USUAL_PACE).toNanos();
    Future<?> unused = timer.scheduleWithFixedDelay(this::tick, nanos, nanos, TimeUnit.NANOSECONDS);
  }

  boolean isPlaying() {
    return playing;
  }

  /** A day that is under way runs to its end. */
  void setPlaying(boolean value) {
    playing = value;
  }

  private void tick() {
    if (!playing) {
      return;
    }
    try {
      if (replayer.daysLeft() == 0) {
        playing = false;
        LOG.info("The prices end on {}. The service stays up.", plan.lastDate());
        return;
      }
      clients.placeOrders(replayer.today());
      replayer.advance(1);
      reserves
          .latestSummary()
          .ifPresent(day -> LOG.info("{}", Banner.dayLine(day, plan.synthetic())));
    } catch (RuntimeException e) {
      playing = false;
      LOG.error("The replay is paused. {}", e.getMessage());
    }
  }

  @Override
  public void close() {
    replayer.stop();
    timer.shutdown();
    try {
      timer.awaitTermination(STOP_WAIT.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
