package dev.mlv.operations;

import static org.awaitility.Awaitility.await;

import dev.mlv.marketdata.TradingCalendar;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Passes the next close whenever the replicas have finished a day, and hurries their jobs. */
final class SteadyDays {
  private static final Duration DAY_MIN = Duration.ofSeconds(1);

  private final JdbcClient jdbc;
  private final CompletableFuture<Void> work;
  private volatile boolean stopping;

  SteadyDays(JdbcClient jdbc, SharedClock clock) {
    this.jdbc = jdbc;
    this.work = CompletableFuture.runAsync(() -> pass(clock), task -> new Thread(task).start());
  }

  /** Returns once the day under way is complete. */
  void stop() {
    stopping = true;
    work.join();
  }

  private void pass(SharedClock clock) {
    var dates = Replica.MARKET.dates();
    for (int day = Replica.BASE_DAY + 1; day < dates.size() && !stopping; day++) {
      LocalDate date = dates.get(day);
      clock.set(date.atTime(16, 1).atZone(TradingCalendar.ZONE).toInstant());
      await("the day " + date)
          .pollInSameThread()
          .pollDelay(DAY_MIN)
          .pollInterval(Duration.ofMillis(200))
          .atMost(Duration.ofMinutes(3))
          .ignoreExceptionsInstanceOf(DataAccessException.class)
          .until(() -> isComplete(date));
    }
  }

  private boolean isComplete(LocalDate date) {
    jdbc.sql(
            "update scheduled_tasks set execution_time = now() where not picked and execution_time > now() and task_name in ('trading-day', 'broker')")
        .update();
    return jdbc.sql(
            "select exists (select from cycle_step where date = ? and step = 'publishing' and status = 'done')")
        .param(date)
        .query(Boolean.class)
        .single();
  }
}
