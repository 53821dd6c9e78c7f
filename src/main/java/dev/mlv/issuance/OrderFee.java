package dev.mlv.issuance;

import dev.mlv.controls.Settings;
import java.math.BigDecimal;

/**
 * The share of a mint or a redemption that stays in the pool. An order keeps the fee that was in
 * force when it was placed, however long it waits.
 */
record OrderFee(BigDecimal rate) {
  static final OrderFee NONE = new OrderFee(BigDecimal.ZERO);

  static OrderFee inForce(Settings.Snapshot settings) {
    return new OrderFee(settings.get(IssuanceSettings.FEE));
  }

  /** What is left of the amount after the fee, unrounded. */
  BigDecimal deductedFrom(BigDecimal amount) {
    return amount.multiply(BigDecimal.ONE.subtract(rate));
  }
}
