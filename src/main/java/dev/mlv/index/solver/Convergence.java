package dev.mlv.index.solver;

/**
 * Follows the residual from step to step, as a root mean square over the days. From its rate of
 * fall it judges when floats have done what they can, and when the answer is close enough.
 */
final class Convergence {
  /** Half of the promised 1e-8, as a margin for a rate that is only an estimate. */
  private static final double ERROR_MAX = 5e-9;

  /** Floats leave a residual of about 2e-7, so near that their steps say nothing of the rate. */
  private static final double ROUGH_RESIDUAL_MIN = 1.5e-6;

  /** From here, one step in doubles usually ends the run. */
  private static final double LAST_RESIDUAL = 4e-7;

  /** Below this, what is left is rounding, whatever the rate. */
  private static final double RESIDUAL_MIN = 1e-11;

  private static final double WEIGHT_TOLERANCE = 1e-10;
  private static final double RATE_MIN = 0.1;
  private static final double RATE_MAX = 0.99;

  /**
   * The rate of convergence that shrinkage guarantees. It is assumed until enough steps have shown
   * a better one.
   */
  private static final double RATE_UNPROVEN = 0.9;

  private static final int STEPS_OF_PROOF = 4;

  private final boolean ample;
  private int steps;
  private double residual = Double.NaN;
  private double worstRate = RATE_MIN;
  private boolean wasExact;
  private boolean needsDoubles;

  /**
   * The measured rate is trusted only in a large sample. In a small one, a few quick steps can hide
   * an error that shrinks slowly.
   */
  Convergence(int days, int members) {
    this.ample = members >= Solver.MANY_MEMBERS && days >= 2 * members;
  }

  void record(double newResidual) {
    steps++;
    double rate = Double.isNaN(residual) ? RATE_MIN : newResidual / residual;
    if (wasExact || residual > ROUGH_RESIDUAL_MIN) {
      worstRate = Math.min(Math.max(worstRate, rate), RATE_MAX);
    }
    residual = newResidual;
    wasExact = needsDoubles;
    needsDoubles |= residual < ROUGH_RESIDUAL_MIN || residual * rate < LAST_RESIDUAL || rate > 1;
  }

  boolean needsDoubles() {
    return needsDoubles;
  }

  /**
   * The tolerance for the members' weights. It is loose in early steps, because they hardly affect
   * the days' weights.
   */
  double weightTolerance() {
    return wasExact
        ? WEIGHT_TOLERANCE
        : Math.max(WEIGHT_TOLERANCE, (needsDoubles ? 0.01 : 0.2) * residual);
  }

  /**
   * Whether the remaining error is small enough. It is estimated as a geometric series that starts
   * from the last move of the weights.
   */
  boolean isReached(double weightsMoved) {
    // Equal weights never move, so the residual also counts as a measure of the step.
    double step = Math.max(weightsMoved, 0.05 * residual);
    double rate = ample && steps >= STEPS_OF_PROOF ? worstRate : Math.max(worstRate, RATE_UNPROVEN);
    return wasExact && (residual < RESIDUAL_MIN || step * rate / (1 - rate) < ERROR_MAX);
  }
}
