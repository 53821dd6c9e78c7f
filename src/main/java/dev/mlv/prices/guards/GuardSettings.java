package dev.mlv.prices.guards;

import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import dev.mlv.market.files.Jumps;
import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Component;

/** The limits of the price guards. */
@Component
public class GuardSettings implements SettingGroup {
  static final Setting<BigDecimal> MOVE_MAX =
      Setting.decimal(
          "market.move-max",
          String.valueOf(Jumps.DEFAULT_MOVE_MAX),
          "0.05",
          "0.95",
          "The largest move against the basket that one source may report unconfirmed.");

  static final Setting<BigDecimal> SOURCE_GAP_MAX =
      Setting.decimal(
          "market.source-gap-max",
          "0.01",
          "0",
          "0.1",
          "How far apart two sources' closes may lie and still agree.");

  public static final Setting<Integer> SOURCES_MIN =
      Setting.integer(
          "market.sources-min", 1, 1, 5, "How many sources a day waits for, posted ones included.");

  public static final Setting<Integer> WAIT_MINUTES =
      Setting.integer(
          "market.wait-minutes",
          120,
          0,
          1440,
          "How long a day waits for the rest of its closes once the first has come.");

  static final Setting<Boolean> VOUCHING =
      Setting.flag(
          "market.vouching",
          true,
          "Whether orders wait for a second source of closes that one administrator alone gave.");

  @Override
  public List<Setting<?>> settings() {
    return List.of(MOVE_MAX, SOURCE_GAP_MAX, SOURCES_MIN, WAIT_MINUTES, VOUCHING);
  }
}
