package dev.mlv.portfolio.optimiser;

import java.util.Arrays;

/** The mean loss of the worst few weeks: the conditional value at risk, with losses positive. */
public final class TailLoss implements Risk {
  private final double[][] returns;
  private final int tailWeeks;

  /** Takes over the returns, which are indexed by week and then stock. */
  public TailLoss(double[][] returns, int tailWeeks) {
    this.returns = returns;
    this.tailWeeks = tailWeeks;
  }

  @Override
  public double of(double[] weights) {
    return -Arrays.stream(returns)
            .mapToDouble(week -> DotProduct.of(week, weights))
            .sorted()
            .limit(tailWeeks)
            .sum()
        / tailWeeks;
  }

  double[][] returns() {
    return returns;
  }

  int tailWeeks() {
    return tailWeeks;
  }
}
