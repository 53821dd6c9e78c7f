package dev.mlv.trading.orders;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import dev.mlv.controls.Settings;
import dev.mlv.market.AssetClass;
import dev.mlv.portfolio.CutBack;
import dev.mlv.portfolio.Strategy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * The run-time settings of trading: the strategy, approval, and what is worth a trade or an alert.
 */
@Component
public class TradingSettings implements SettingGroup {

  public static final Setting<Strategy> STRATEGY =
      Setting.choice(
          "portfolio.strategy",
          Strategy.PROTECTED,
          "How the next rebalance splits the collateral between the basket and the dividend portfolio.");
  public static final Setting<CutBack> CUT_BACK =
      Setting.of(
          "portfolio.cut-back",
          Double.toString(CutBack.USUAL.multiple()),
          "Between rebalances, the dividend part is sold down to its share once it is this many times that.",
          TradingSettings::parseCutBack);
  public static final Setting<Boolean> AUTO_APPROVE =
      Setting.flag(
          "portfolio.auto-approve", false, "Whether rebalances go ahead without a second person.");
  public static final Setting<Boolean> PAUSED =
      Setting.flag(
              "portfolio.paused",
              false,
              "Whether new broker orders are held back. Fills are still booked.")
          .withoutApproval();
  static final Setting<BigDecimal> MIN_TRADE =
      Setting.decimal(
          "portfolio.min-trade",
          "1",
          "1",
          "1000000",
          "The pool skips trades of fewer dollars than this.");
  static final Setting<BigDecimal> MIN_TRADE_SHARE =
      Setting.decimal(
          "portfolio.min-trade-share",
          "0.00001",
          "0",
          "0.01",
          "The pool skips trades below this share of the collateral.");
  public static final Setting<BigDecimal> COVER_ALERT =
      Setting.decimal(
          "portfolio.cover-alert",
          "1.01",
          "1",
          "10",
          "An alert is raised while cover is below this.");

  public static final Setting<BigDecimal> COST_BP =
      Setting.decimal(
          "broker.cost-bp",
          "5",
          "0",
          "1000",
          "What a trade costs, in basis points: charged by the simulated broker, and expected by proposals.");

  static final Setting<Map<AssetClass, BigDecimal>> CLASS_COST_BP =
      Setting.of(
          "broker.class-cost-bp",
          "currency=2,metal=5",
          "What a trade costs in these classes, in place of broker.cost-bp.",
          TradingCosts::parse);
  public static final Setting<Integer> SETTLEMENT_DAYS =
      Setting.integer(
          "broker.settlement-days",
          1,
          0,
          5,
          "The trading days from a fill until the broker moves its shares and cash.");
  public static final Setting<Integer> SPOT_SETTLEMENT_DAYS =
      Setting.integer(
          "broker.spot-settlement-days",
          2,
          0,
          5,
          "The trading days from an exchange of currency until the broker moves both sides.");
  public static final Setting<Optional<BigDecimal>> FILL_TOLERANCE =
      Setting.limit(
          "broker.fill-tolerance",
          "0.02",
          "1",
          "A manual fill that is further than this fraction from the latest close waits for a second person.");
  public static final Setting<Optional<BigDecimal>> FILL_ALLOWANCE =
      Setting.limit(
          "broker.fill-allowance",
          "0.001",
          "1",
          "The share of the collateral that manual fills' distances from the close may add up to in 30 days without a second person.");

  TradingSettings() {}

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        STRATEGY,
        CUT_BACK,
        AUTO_APPROVE,
        PAUSED,
        MIN_TRADE,
        MIN_TRADE_SHARE,
        COVER_ALERT,
        COST_BP,
        CLASS_COST_BP,
        SETTLEMENT_DAYS,
        SPOT_SETTLEMENT_DAYS,
        FILL_TOLERANCE,
        FILL_ALLOWANCE);
  }

  /** The dollars below which a trade of the pool's is not worth making. */
  public static double dust(Settings.Snapshot settings, double collateral) {
    return Math.max(
        settings.get(MIN_TRADE).doubleValue(),
        settings.get(MIN_TRADE_SHARE).doubleValue() * collateral);
  }

  private static CutBack parseCutBack(String text) {
    try {
      return text.equalsIgnoreCase("off")
          ? CutBack.NONE
          : new CutBack(Fields.decimal("value", text, 18).doubleValue());
    } catch (Refusal unusable) {
      throw Refusal.invalid("value", "must be between 1 and 100, such as 1.25, or off.");
    }
  }
}
