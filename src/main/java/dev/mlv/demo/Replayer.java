package dev.mlv.demo;

import dev.mlv.chain.sync.ChainService;
import dev.mlv.common.Refusal;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.cycle.Day;
import dev.mlv.marketdata.TradingCalendar;
import java.time.LocalDate;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;

/** Moves the replay on, one whole trading day at a time. */
@Component
@ConditionalOnBean(DemoPlan.class)
class Replayer {
  private final DemoPlan plan;
  private final ReplayClock clock;
  private final DailyCycle days;
  private final TradingCalendar calendar;
  private final ChainService chain;
  private volatile boolean stopping;

  Replayer(
      DemoPlan plan,
      ReplayClock clock,
      DailyCycle days,
      TradingCalendar calendar,
      ChainService chain) {
    this.plan = plan;
    this.clock = clock;
    this.days = days;
    this.calendar = calendar;
    this.chain = chain;
  }

  /** The last day that has closed. */
  LocalDate today() {
    return calendar.lastClosedAt(clock.instant());
  }

  int daysLeft() {
    return plan.daysAfter(today());
  }

  /** Returns once the days' cycles are done and every waiting transaction is mined. */
  synchronized LocalDate advance(long count) {
    if (count < 0) {
      throw Refusal.invalid("days", "must not be negative.");
    }
    if (count > daysLeft()) {
      throw Refusal.unacceptable(
          "end-of-replay",
          "days",
          "days must be at most %d: the prices end on %s.".formatted(daysLeft(), plan.lastDate()));
    }
    finishDay();
    for (long day = 0; day < count && !stopping; day++) {
      clock.moveTo(calendar.closeOf(calendar.next(today())));
      finishDay();
    }
    return today();
  }

  /** Ends a long advance after the day that it is in. */
  void stop() {
    stopping = true;
  }

  /** Does not fail if the chain is down: an alert reports that, and the chain catches up later. */
  void finishDay() {
    if (!days.catchUp()) {
      String why = days.latest().flatMap(Day::obstacle).map(Day.Attempt::detail).orElse("");
      throw Refusal.conflict("day-stuck", "The replay is stuck on " + today() + ". " + why);
    }
    chain.catchUp();
  }
}
