package dev.mlv.trading.rebalancing;

import dev.mlv.controls.Settings;
import dev.mlv.fixings.Fixings;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.RebalanceCalendar;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** The rebalancing dates. They follow from the base date alone, whatever was traded and when. */
@Service
public class RebalanceSchedule {
  private final Fixings fixings;
  private final TradingCalendar calendar;
  private final Settings settings;

  RebalanceSchedule(Fixings fixings, TradingCalendar calendar, Settings settings) {
    this.fixings = fixings;
    this.calendar = calendar;
    this.settings = settings;
  }

  /** Whether the trading day is a rebalancing date. The base date is the first. */
  public boolean isDue(LocalDate date) {
    return dates().filter(dates -> dates.isDue(calendar.previous(date), date)).isPresent();
  }

  /** The first rebalancing date after the latest fixing; empty before the first fixing. */
  public Optional<LocalDate> next() {
    return fixings
        .latest()
        .flatMap(fixing -> dates().map(dates -> dates.dueAfter(fixing.date())))
        .map(due -> calendar.next(due.minusDays(1)));
  }

  /** When rebalancing last fell due, on or before the date. */
  LocalDate lastDue(LocalDate date) {
    RebalanceCalendar dates = dates().orElseThrow();
    return dates.dueAfter(date).minusDays(dates.intervalDays());
  }

  private Optional<RebalanceCalendar> dates() {
    return fixings
        .baseDate()
        .map(base -> new RebalanceCalendar(base, settings.get(OptimiserSettings.REBALANCE_DAYS)));
  }
}
