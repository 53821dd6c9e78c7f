package dev.mlv.marketdata;

import dev.mlv.common.Refusal;
import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingCheck;
import dev.mlv.controls.SettingGroup;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Offers the setting of {@link HeldAs}, and refuses a value that the pool could not follow. */
@Component
class HeldAsSetting implements SettingGroup, SettingCheck<Map<String, String>> {
  private final MarketData market;

  HeldAsSetting(MarketData market) {
    this.market = market;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(HeldAs.SETTING);
  }

  @Override
  public Setting<Map<String, String>> setting() {
    return HeldAs.SETTING;
  }

  @Override
  public void check(Map<String, String> entries) {
    MarketSnapshot known = market.snapshot();
    List<String> faults =
        HeldAs.of(entries, known, known.lastDate().orElse(LocalDate.EPOCH)).faults();
    if (!faults.isEmpty()) {
      throw Refusal.invalid("value", String.join(", and ", faults) + ".");
    }
  }
}
