package dev.mlv.trading.rebalancing;

import dev.mlv.controls.Settings;
import dev.mlv.fixings.FixingStore;
import dev.mlv.fixings.RebalancingDates;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.RebalanceCalendar;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** The rebalancing dates. They follow from the base date alone, whatever was traded and when. */
@Service
public class RebalanceSchedule implements RebalancingDates {
  private final FixingStore fixings;
  private final TradingCalendar calendar;
  private final Settings settings;

  RebalanceSchedule(FixingStore fixings, TradingCalendar calendar, Settings settings) {
    this.fixings = fixings;
    this.calendar = calendar;
    this.settings = settings;
  }

  @Override
  public boolean isDue(LocalDate date) {
    return dates().filter(dates -> dates.isDue(calendar.previous(date), date)).isPresent();
  }

  /** The first rebalancing date after the latest fixing; empty before the first fixing. */
  public Optional<LocalDate> next() {
    return fixings.lastDate().flatMap(fixed -> onOrAfter(fixed.plusDays(1)));
  }

  @Override
  public int periodDays() {
    return settings.get(OptimiserSettings.REBALANCE_DAYS);
  }

  @Override
  public Optional<LocalDate> onOrAfter(LocalDate date) {
    return dates().map(dates -> calendar.onOrAfter(dates.dueAfter(calendar.previous(date))));
  }

  /** When rebalancing last fell due, on or before the date. */
  LocalDate lastDue(LocalDate date) {
    RebalanceCalendar dates = dates().orElseThrow();
    return dates.dueAfter(date).minusDays(dates.intervalDays());
  }

  private Optional<RebalanceCalendar> dates() {
    return fixings.baseDate().map(base -> new RebalanceCalendar(base, periodDays()));
  }
}
