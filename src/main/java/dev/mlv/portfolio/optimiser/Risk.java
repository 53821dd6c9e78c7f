package dev.mlv.portfolio.optimiser;

/** A convex measure of a portfolio's risk, in which more is worse. */
public sealed interface Risk permits TailLoss, Volatility {
  double of(double[] weights);
}
