package dev.mlv.custody;

import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The limits on deposits and on breaks. Each is in dollars, or empty if it is off. */
@Component
public class CustodySettings implements SettingGroup {
  static final Setting<Optional<BigDecimal>> ACCOUNT_DEPOSIT_LIMIT =
      limit(
          "custody.account-deposit-limit",
          "1000000",
          "The dollars' worth that one account can be credited with in 24 hours without a second person, or off.");
  static final Setting<Optional<BigDecimal>> TOTAL_DEPOSIT_LIMIT =
      limit(
          "custody.total-deposit-limit", "10000000", "The same for all accounts together, or off.");

  public static final Setting<Optional<BigDecimal>> BREAK_LIMIT =
      limit(
          "custody.break-limit",
          "100000",
          "A difference with a bank or broker that is worth more dollars than this stops mints, or off.");

  CustodySettings() {}

  @Override
  public List<Setting<?>> settings() {
    return List.of(ACCOUNT_DEPOSIT_LIMIT, TOTAL_DEPOSIT_LIMIT, BREAK_LIMIT);
  }

  private static Setting<Optional<BigDecimal>> limit(
      String name, String standard, String description) {
    return Setting.of(name, standard, description, CustodySettings::parseLimit);
  }

  private static Optional<BigDecimal> parseLimit(String text) {
    if (text.equalsIgnoreCase("off")) {
      return Optional.empty();
    }
    BigDecimal dollars = Fields.decimal("value", text, Currency.USD.places());
    if (dollars.signum() < 0) {
      throw Refusal.invalid("value", "must be at least 0, or off.");
    }
    return Optional.of(dollars);
  }
}
