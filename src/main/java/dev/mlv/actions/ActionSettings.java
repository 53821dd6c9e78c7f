package dev.mlv.actions;

import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Component;

/** The run-time settings of corporate actions. */
@Component
class ActionSettings implements SettingGroup {
  static final Setting<BigDecimal> WITHHOLDING =
      Setting.decimal(
          "actions.withholding-rate",
          "0",
          "0",
          "1",
          "The share of a dividend with a pay date that is withheld as tax.");

  static final Setting<BigDecimal> DIVIDEND_MAX =
      Setting.decimal(
          "actions.dividend-max",
          "0.1",
          "0",
          "1",
          "A dividend above this share of the price is held unless the price falls with it. 0 holds none.");

  @Override
  public List<Setting<?>> settings() {
    return List.of(WITHHOLDING, DIVIDEND_MAX);
  }
}
