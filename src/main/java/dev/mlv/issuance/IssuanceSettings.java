package dev.mlv.issuance;

import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class IssuanceSettings implements SettingGroup {
  private static final String DOLLARS_MAX = "999999999999999";

  static final Setting<BigDecimal> FEE =
      Setting.decimal(
          "issuance.fee",
          "0.001",
          "0",
          "0.1",
          "The share of each mint and redemption that stays in the pool.");
  static final Setting<BigDecimal> ORDER_LIMIT =
      Setting.decimal(
          "issuance.order-limit",
          "100000000",
          "0",
          DOLLARS_MAX,
          "The most dollars that one mint or redemption may be worth.");
  static final Setting<BigDecimal> DAILY_LIMIT =
      Setting.decimal(
          "issuance.daily-limit",
          "250000000",
          "0",
          DOLLARS_MAX,
          "The most dollars that one account may mint and redeem for one valuation.");
  static final Setting<BigDecimal> INFLOW_SHARE =
      Setting.decimal(
          "issuance.inflow-share",
          "0.2",
          "0",
          "1000000",
          "A day's net inflow may reach this share of the collateral.");
  static final Setting<BigDecimal> INFLOW_FLOOR =
      Setting.decimal(
          "issuance.inflow-floor",
          "1000000",
          "0",
          DOLLARS_MAX,
          "A day's net inflow may reach this many dollars, however small the collateral.");
  static final Setting<Set<String>> REFUSED_ASSETS =
      Setting.assets("issuance.refused-assets", "Assets that mints may not offer.");

  @Override
  public List<Setting<?>> settings() {
    return List.of(FEE, ORDER_LIMIT, DAILY_LIMIT, INFLOW_SHARE, INFLOW_FLOOR, REFUSED_ASSETS);
  }
}
