package dev.mlv.portfolio.optimiser;

import java.util.Optional;
import java.util.function.Function;

/** A solver that has gone wrong: its best weights are made up, while its safest ones are true. */
public record StubSolver(Function<Problem, Optional<double[]>> answer) implements Solver {
  /** Claims an optimum that puts everything in one stock, far above any usual cap. */
  public static Solver breakingTheCap() {
    return new StubSolver(
        problem -> {
          double[] weights = new double[problem.stocks()];
          weights[0] = 1;
          return Optional.of(weights);
        });
  }

  /** Calls every problem infeasible. */
  public static Solver claimingInfeasible() {
    return new StubSolver(problem -> Optional.empty());
  }

  @Override
  public Optional<double[]> best(Problem problem, double limit, Deadline deadline) {
    return answer.apply(problem);
  }

  @Override
  public double[] safest(Problem problem, Deadline deadline) {
    return Solver.standard().safest(problem, deadline);
  }
}
