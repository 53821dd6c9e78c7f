package dev.mlv.distribution;

import static dev.mlv.common.Coin.MLV;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * Who gets what of an amount, in coins. Every payment is rounded down and the portfolio takes what
 * is left, so the parts always sum to the whole.
 *
 * @param coinSeconds the time-weighted balance of all coins, whether or not they have an owner
 */
record DistributionSplit(
    DistributionOutcome outcome,
    BigDecimal shared,
    BigDecimal operator,
    BigDecimal coinSeconds,
    List<Part> parts) {

  private static final BigDecimal NONE = MLV.roundDown(BigDecimal.ZERO);

  /** The ledger's owner of coins that no account has a claim to. */
  private static final String NOBODY = "";

  /** One holder's payment. */
  record Part(String account, BigDecimal coinSeconds, BigDecimal coins) {}

  static DistributionSplit nothing(DistributionOutcome reason) {
    return new DistributionSplit(reason, NONE, NONE, BigDecimal.ZERO, List.of());
  }

  static DistributionSplit of(
      DistributionOutcome outcome,
      BigDecimal shared,
      SplitFractions shares,
      SortedMap<String, BigDecimal> owners) {
    if (owners.keySet().stream().allMatch(NOBODY::equals)) {
      return nothing(DistributionOutcome.NO_HOLDERS);
    }
    BigDecimal total = owners.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal forHolders = shared.multiply(shares.holders());
    List<Part> parts = new ArrayList<>();
    owners.forEach(
        (owner, coinSeconds) -> {
          BigDecimal coins = MLV.divideDown(forHolders.multiply(coinSeconds), total);
          if (coins.signum() > 0 && !owner.equals(NOBODY)) {
            parts.add(new Part(owner, coinSeconds, coins));
          }
        });
    BigDecimal operator = MLV.roundDown(shared.multiply(shares.operator()));
    return new DistributionSplit(outcome, shared, operator, total, List.copyOf(parts));
  }

  BigDecimal holders() {
    return parts.stream().map(Part::coins).reduce(NONE, BigDecimal::add);
  }

  BigDecimal portfolio() {
    return shared.subtract(operator).subtract(holders());
  }
}
