package dev.mlv.trading.brokers;

import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Component;

/** The run-time settings of the simulated broker. */
@Component
class BrokerSettings implements SettingGroup {
  static final Setting<Boolean> NEXT_DAY_FILLS =
      Setting.flag(
          "broker.next-day-fills",
          false,
          "Whether the simulated broker fills at the next valuation's prices.");
  static final Setting<BigDecimal> FILL_SHARE =
      Setting.decimal(
          "broker.fill-share",
          "1",
          "0",
          "1",
          "The share of each order that the simulated broker fills. At 0 it rejects every order.");

  @Override
  public List<Setting<?>> settings() {
    return List.of(NEXT_DAY_FILLS, FILL_SHARE);
  }
}
