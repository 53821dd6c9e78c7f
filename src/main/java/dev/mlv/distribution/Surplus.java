package dev.mlv.distribution;

import static dev.mlv.common.Coin.MLV;

import java.math.BigDecimal;
import java.util.List;

/**
 * The pool at a valuation, in coins, and the rule for how much of its return is shared.
 *
 * @param unshared the return not yet shared, which is negative while a loss is carried forward
 */
record Surplus(BigDecimal collateral, BigDecimal supply, BigDecimal unshared) {

  /**
   * Works the unshared return out afresh, so that no running total can drift. What was paid out has
   * left the surplus already, as new supply; what was shared but kept has not.
   *
   * @param capital what the operator has put in, less what it has taken out
   * @param kept the portfolio's part of all earlier distributions
   */
  static Surplus of(BigDecimal collateral, BigDecimal supply, BigDecimal capital, BigDecimal kept) {
    return new Surplus(
        collateral, supply, collateral.subtract(supply).subtract(capital).subtract(kept));
  }

  /**
   * Shares as much of the return as leaves the target cover.
   *
   * @param periods those with a return held back, oldest first, and then the one that ends now
   * @param coinSeconds asked only about the periods that are paid
   */
  DistributionSplit share(
      SplitFractions shares,
      BigDecimal targetCover,
      List<ReturnPeriod> periods,
      DistributionSplit.CoinSeconds coinSeconds) {
    List<ReturnPeriod> claims = ReturnPeriod.assign(periods, unshared);
    BigDecimal available = MLV.roundDown(unshared);
    if (available.signum() <= 0) {
      return DistributionSplit.nothing(DistributionOutcome.NO_RETURN, claims);
    }
    BigDecimal room = MLV.divideDown(collateral, targetCover).subtract(supply);
    if (room.signum() <= 0) {
      return DistributionSplit.nothing(DistributionOutcome.BELOW_TARGET, claims);
    }
    if (available.multiply(shares.paid()).compareTo(room) <= 0) {
      return DistributionSplit.of(
          DistributionOutcome.IN_FULL, available, shares, claims, coinSeconds);
    }
    BigDecimal most = MLV.divideDown(room, shares.paid());
    return DistributionSplit.of(
        DistributionOutcome.DOWN_TO_TARGET, most, shares, claims, coinSeconds);
  }
}
