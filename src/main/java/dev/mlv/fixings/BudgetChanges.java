package dev.mlv.fixings;

import dev.mlv.common.Refusal;
import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingCheck;
import dev.mlv.controls.Settings;
import dev.mlv.index.Budgets;
import dev.mlv.market.AssetClass;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.universe.BudgetedClasses;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;

/** Turns the setting {@code index.budgets} into the budgets of each fixing. */
@Service
public class BudgetChanges implements SettingCheck<Budgets>, BudgetedClasses {
  private final FixingStore store;
  private final RebalancingDates rebalancing;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Settings settings;
  private final Clock clock;

  BudgetChanges(
      FixingStore store,
      RebalancingDates rebalancing,
      MarketData market,
      TradingCalendar calendar,
      Settings settings,
      Clock clock) {
    this.store = store;
    this.rebalancing = rebalancing;
    this.market = market;
    this.calendar = calendar;
    this.settings = settings;
    this.clock = clock;
  }

  /**
   * The latest fixing's course, with whatever has been announced since. The first fixing takes the
   * setting at once. The notice of a change runs from the first fixing that records it.
   */
  public BudgetCourse current() {
    Budgets wanted = settings.get(FixingSettings.BUDGETS);
    LocalDate endOfNotice = calendar.dateOf(clock.instant()).plusDays(rebalancing.periodDays());
    return store
        .last(null)
        .map(fixing -> fixing.course().announcing(wanted, endOfNotice))
        .orElseGet(() -> BudgetCourse.steady(wanted));
  }

  /** The next rebalancing date on which the budgets will move, if they are to. */
  public Optional<LocalDate> nextStep(BudgetCourse course) {
    LocalDate from = course.from();
    return from == null
        ? Optional.empty()
        : store
            .lastDate()
            .flatMap(
                fixed -> rebalancing.onOrAfter(from.isAfter(fixed) ? from : fixed.plusDays(1)));
  }

  /**
   * The course for the date's fixing: a step on from {@code course} if it is a rebalancing date.
   */
  BudgetCourse on(
      LocalDate date, BudgetCourse course, PublishedFixing previous, MarketSnapshot known) {
    return !course.isSteady() && rebalancing.isDue(date)
        ? course.after(date, previous.weightsByClass(known))
        : course;
  }

  @Override
  public boolean hasBudget(AssetClass assetClass) {
    BudgetCourse course = current();
    return course.inForce().shares().containsKey(assetClass)
        || course.target().shares().containsKey(assetClass);
  }

  @Override
  public Setting<Budgets> setting() {
    return FixingSettings.BUDGETS;
  }

  @Override
  public void check(Budgets budgets) {
    Set<AssetClass> present =
        market.snapshot().memberClasses(calendar.firstCloseAfter(clock.instant()));
    for (AssetClass assetClass : budgets.shares().keySet()) {
      if (!present.contains(assetClass)) {
        throw Refusal.invalid(
            "value", "gives a budget to the class " + assetClass + ", which has no member.");
      }
    }
  }
}
