package dev.mlv.fixings;

import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import dev.mlv.index.Anchor;
import dev.mlv.index.Budgets;
import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Component;

/** The index's run-time settings. */
@Component
public class FixingSettings implements SettingGroup {
  static final Setting<Anchor> ANCHOR =
      Setting.choice(
          "index.anchor",
          Anchor.INVERSE_VARIANCE,
          "What picks the basket's weights. A change counts from the next fixing.");

  public static final Setting<Budgets> BUDGETS =
      Setting.of(
          "index.budgets",
          "",
          "Each class's share of the basket, such as currency=0.8,equity=0.1,metal=0.1. A change is announced, and then made in steps.",
          text -> Budgets.parse("value", text));

  static final Setting<BigDecimal> MISSING_WEIGHT_MAX =
      Setting.decimal(
          "index.missing-weight-max",
          "0.10",
          "0",
          "0.5",
          "A fixing waits while more of the basket than this has no close.");

  public static final Setting<Integer> FRESH_SECONDS =
      Setting.integer(
          "index.fresh-seconds",
          300,
          1,
          86_400,
          "How much older than the live value's newest price another may be, and count as fresh.");

  @Override
  public List<Setting<?>> settings() {
    return List.of(ANCHOR, BUDGETS, MISSING_WEIGHT_MAX, FRESH_SECONDS);
  }
}
