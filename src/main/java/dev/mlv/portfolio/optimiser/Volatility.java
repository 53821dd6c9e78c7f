package dev.mlv.portfolio.optimiser;

/** The square root of wᵀΣw. */
public final class Volatility implements Risk {
  private final double[][] covariance;

  /** Takes over the matrix, which is symmetric and positive semidefinite. */
  public Volatility(double[][] covariance) {
    this.covariance = covariance;
  }

  @Override
  public double of(double[] weights) {
    double variance = 0;
    for (int stock = 0; stock < weights.length; stock++) {
      variance += weights[stock] * DotProduct.of(covariance[stock], weights);
    }
    return Math.sqrt(Math.max(variance, 0));
  }

  double[][] covariance() {
    return covariance;
  }
}
