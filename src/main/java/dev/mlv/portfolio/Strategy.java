package dev.mlv.portfolio;

import dev.mlv.common.Coded;

/** How the collateral is split between the dividend portfolio and the basket. */
public enum Strategy implements Coded {
  /** All in the dividend portfolio, as in the paper. Its drawdowns can leave the coin short. */
  DIVIDEND,
  /** All in the basket, which keeps up with the coin. */
  BASKET,
  /** A multiple of the surplus in the dividend portfolio, and the rest in the basket. */
  PROTECTED;

  /**
   * The dividend portfolio's share of the collateral.
   *
   * @param cover the collateral's value over the coins'; infinite if there are no coins
   * @param multiplier under {@link #PROTECTED}, the share can lose one part in this many before the
   *     surplus is gone
   */
  public double dividendShare(double cover, double multiplier) {
    return switch (this) {
      case DIVIDEND -> 1;
      case BASKET -> 0;
      case PROTECTED -> cover > 1 ? Math.min(multiplier * (1 - 1 / cover), 1) : 0;
    };
  }
}
