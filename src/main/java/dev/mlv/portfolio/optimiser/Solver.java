package dev.mlv.portfolio.optimiser;

import java.util.Optional;

/**
 * Finds weights for a {@link Problem}, or throws a {@code Failure}. No answer is taken on trust:
 * {@link Solution#find} checks each one.
 */
public interface Solver {
  /**
   * The weights with the best objective whose risk is within the limit; empty if there are none.
   */
  Optional<double[]> best(Problem problem, double limit, Deadline deadline);

  /** The weights with the least risk. */
  double[] safest(Problem problem, Deadline deadline);

  /** The solver that suits each kind of risk. */
  static Solver standard() {
    return new StandardSolver();
  }
}
