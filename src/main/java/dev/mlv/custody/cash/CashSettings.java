package dev.mlv.custody.cash;

import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import java.util.List;
import org.springframework.stereotype.Component;

/** Where cash is kept. */
@Component
public class CashSettings implements SettingGroup {
  public static final Setting<CashAccounts> ACCOUNTS =
      Setting.of(
          "custody.cash-accounts",
          "bank",
          "The accounts that hold cash besides `broker`. Deposits and withdrawals go through the first, or through one marked for their currency, as in `bank, EUR=paris`.",
          CashAccounts::parse);

  CashSettings() {}

  @Override
  public List<Setting<?>> settings() {
    return List.of(ACCOUNTS);
  }
}
