package dev.mlv.issuance;

import dev.mlv.controls.Settings;
import java.math.BigDecimal;

/**
 * The most dollars that one valuation's mints may bring in, net of its redemptions. Only orders
 * that settle count, so an order that waits or is cancelled holds up no other.
 */
final class InflowLimit {
  private final BigDecimal limit;
  private BigDecimal netInflow = BigDecimal.ZERO;

  InflowLimit(BigDecimal limit) {
    this.limit = limit;
  }

  /** The limit for a pool that is worth {@code collateral} dollars. */
  static BigDecimal dollars(Settings.Snapshot settings, BigDecimal collateral) {
    return collateral
        .multiply(settings.get(IssuanceSettings.INFLOW_SHARE))
        .max(settings.get(IssuanceSettings.INFLOW_FLOOR));
  }

  /** Counts the mint if there is room for it, and says whether there was. */
  boolean admitMint(BigDecimal value) {
    boolean fits = netInflow.add(value).compareTo(limit) <= 0;
    if (fits) {
      netInflow = netInflow.add(value);
    }
    return fits;
  }

  void countRedemption(BigDecimal value) {
    netInflow = netInflow.subtract(value);
  }

  boolean isExceededBy(BigDecimal value) {
    return value.compareTo(limit) > 0;
  }
}
