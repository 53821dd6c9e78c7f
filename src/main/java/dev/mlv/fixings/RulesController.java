package dev.mlv.fixings;

import dev.mlv.access.Anyone;
import dev.mlv.controls.Settings;
import dev.mlv.index.Anchor;
import dev.mlv.market.AssetClass;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class RulesController {
  /** What the next fixing will be made under, and until when orders get into it. */
  record Rules(
      Anchor anchor,
      SortedMap<AssetClass, BigDecimal> budgets,
      @Nullable Announcement announced,
      Instant nextCutOff) {}

  /** Budgets that are on their way, with the next rebalancing date on which they come closer. */
  record Announcement(SortedMap<AssetClass, BigDecimal> budgets, LocalDate nextStep) {}

  private final BudgetChanges budgets;
  private final CutOffs cutOffs;
  private final Settings settings;
  private final Clock clock;

  RulesController(BudgetChanges budgets, CutOffs cutOffs, Settings settings, Clock clock) {
    this.budgets = budgets;
    this.cutOffs = cutOffs;
    this.settings = settings;
    this.clock = clock;
  }

  @Anyone
  @GetMapping("/v1/mlv/rules")
  Rules rules() {
    BudgetCourse course = budgets.current();
    return new Rules(
        settings.get(FixingSettings.ANCHOR),
        course.inForce().shares(),
        budgets
            .nextStep(course)
            .map(date -> new Announcement(course.target().shares(), date))
            .orElse(null),
        cutOffs.of(cutOffs.valuationFor(clock.instant())));
  }
}
