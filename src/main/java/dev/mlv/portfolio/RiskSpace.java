package dev.mlv.portfolio;

import dev.mlv.common.Coded;

/** The unit in which the dividend portfolio's risk is measured. */
public enum RiskSpace implements Coded {
  /** Against the coin, which is what the collateral owes. */
  MLV,
  /** Against the dollar, as an ordinary fund would. */
  USD
}
