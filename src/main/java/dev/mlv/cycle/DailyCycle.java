package dev.mlv.cycle;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Failure;
import dev.mlv.common.NotReady;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.marketdata.TradingCalendar;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs every trading day that has closed, in order, from wherever the last run stopped. Any replica
 * may call it at any time: a step commits with its effects, and is skipped once it has.
 */
@Service
public class DailyCycle {
  private static final Logger LOG = LoggerFactory.getLogger(DailyCycle.class);
  private static final int DAYS_PER_RUN_MAX = 3_000;
  private static final String SUBJECT = "trading day";

  /** Providers send closes up to four hours after the market closes. */
  private static final Duration LATE_AFTER = Duration.ofHours(5);

  private final StepRunner steps;
  private final StepLog log;
  private final TradingCalendar calendar;
  private final TransactionTemplate transactions;
  private final Alerts alerts;
  private final Audit audit;
  private final Clock clock;

  DailyCycle(
      StepRunner steps,
      StepLog log,
      TradingCalendar calendar,
      TransactionTemplate transactions,
      Alerts alerts,
      Audit audit,
      Clock clock) {
    this.steps = steps;
    this.log = log;
    this.calendar = calendar;
    this.transactions = transactions;
    this.alerts = alerts;
    this.audit = audit;
    this.clock = clock;
  }

  /**
   * Call it outside any transaction.
   *
   * @return whether every day that has closed is now complete
   */
  public synchronized boolean catchUp() {
    LocalDate date = firstIncomplete();
    for (int days = 0; days < DAYS_PER_RUN_MAX && hasClosed(date) && run(date); days++) {
      date = calendar.next(date);
    }
    steps.followUpOrders();
    if (date.equals(calendar.dateOf(clock.instant())) && !hasClosed(date)) {
      steps.applyActionsBeforeClose(date);
    }
    return !hasClosed(date);
  }

  /** Tries a stuck day again now, rather than in a few seconds. */
  public Page<Day> retry(Caller caller) {
    audit.record(caller, "day.retried", firstIncomplete().toString(), "");
    catchUp();
    return list(PageRequest.first(1));
  }

  /** The newest day that has been started. */
  public Optional<Day> latest() {
    return list(PageRequest.first(1)).items().stream().findFirst();
  }

  /** Newest first. */
  public Page<Day> list(PageRequest page) {
    return log.days(page);
  }

  /** A day that was waiting for its closes may since have been declared a holiday. */
  private LocalDate firstIncomplete() {
    return latest()
        .map(day -> day.complete() ? calendar.next(day.date()) : calendar.onOrAfter(day.date()))
        .or(log::baseDate)
        .orElseThrow(Initialisation::missing);
  }

  private boolean hasClosed(LocalDate date) {
    return !clock.instant().isBefore(calendar.closeOf(date));
  }

  private boolean run(LocalDate date) {
    for (Step step : Step.values()) {
      if (!log.isDone(date, step) && !attempt(date, step)) {
        return false;
      }
    }
    alerts.clear(CycleAlert.STEP_FAILED, SUBJECT);
    alerts.clear(CycleAlert.DAY_LATE, SUBJECT);
    return true;
  }

  private boolean attempt(LocalDate date, Step step) {
    try {
      steps.prepare(step);
      transactions.executeWithoutResult(
          transaction -> {
            if (log.claim(date, step)) {
              steps.run(step, date);
              log.record(date, step, Day.Status.DONE, null);
            }
          });
      return true;
    } catch (NotReady waiting) {
      log.record(date, step, Day.Status.WAITING, waiting.getMessage());
      if (clock.instant().isAfter(calendar.closeOf(date).plus(LATE_AFTER))) {
        alerts.raise(CycleAlert.DAY_LATE, SUBJECT, describe(date, step, "still waits", waiting));
      }
    } catch (RuntimeException e) {
      if (!(e instanceof Failure || e instanceof Refusal)) {
        LOG.error("The {} step of {} failed", step.code(), date, e);
      }
      log.record(date, step, Day.Status.FAILED, String.valueOf(e.getMessage()));
      alerts.raise(CycleAlert.STEP_FAILED, SUBJECT, describe(date, step, "failed", e));
    }
    return false;
  }

  private static String describe(LocalDate date, Step step, String what, RuntimeException cause) {
    return "The %s step of %s %s. %s".formatted(step.code(), date, what, cause.getMessage());
  }
}
