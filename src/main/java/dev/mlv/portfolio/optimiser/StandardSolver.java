package dev.mlv.portfolio.optimiser;

import java.util.Optional;

/** Builds a fresh program for every solve, so that nothing carries over from one to the next. */
final class StandardSolver implements Solver {
  /** A problem set up for one method, good for one solve. */
  interface Program {
    Optional<double[]> best(double limit);

    double[] safest();
  }

  @Override
  public Optional<double[]> best(Problem problem, double limit, Deadline deadline) {
    return program(problem, deadline).best(limit);
  }

  @Override
  public double[] safest(Problem problem, Deadline deadline) {
    return program(problem, deadline).safest();
  }

  private static Program program(Problem problem, Deadline deadline) {
    return problem.risk() instanceof TailLoss tailLoss
        ? new TailLossProgram(problem, tailLoss, deadline)
        : new VolatilityProgram(problem, (Volatility) problem.risk(), deadline);
  }
}
