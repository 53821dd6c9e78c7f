package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;

/**
 * The arithmetic of mints and redemptions, exact until the one rounding that favours the pool.
 *
 * @param price the coin's price in dollars
 * @param collateral the pool's value in dollars
 */
record Pricing(BigDecimal price, BigDecimal collateral, BigDecimal supply, OrderFee fee) {

  static Pricing withoutFee(Valuation valuation) {
    return new Pricing(
        valuation.price(), valuation.collateral(), valuation.supply(), OrderFee.NONE);
  }

  Pricing with(OrderFee other) {
    return new Pricing(price, collateral, supply, other);
  }

  /** Whether cover is below 1. */
  boolean isShort() {
    return collateral.compareTo(owed()) < 0;
  }

  /** value × (1 − fee) / P. */
  BigDecimal coinsFor(BigDecimal value) {
    return Coin.MLV.divideDown(fee.deductedFrom(value), price);
  }

  /** coins × P × min(1, cover) × (1 − fee). */
  BigDecimal valueOf(BigDecimal coins) {
    if (!isShort()) {
      return Currency.USD.roundDown(fee.deductedFrom(coins).multiply(price));
    }
    return Currency.USD.divideDown(fee.deductedFrom(coins).multiply(collateral), supply);
  }

  /** The share of one part of the pool that those coins redeem. */
  Amounts sliceOf(Amounts part, BigDecimal coins) {
    return part.slice(fee.deductedFrom(coins).multiply(price), collateral.max(owed()));
  }

  /** The dollars by which the collateral exceeds the given cover; negative if it is below. */
  BigDecimal excessOver(BigDecimal cover) {
    return collateral.subtract(owed().multiply(cover));
  }

  private BigDecimal owed() {
    return supply.multiply(price);
  }
}
