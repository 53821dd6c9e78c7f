package dev.mlv.portfolio.optimiser;

import dev.mlv.common.Failure;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Weights that have passed our own check of every constraint, whatever the solver claimed. */
public final class Solution {
  /** How far rounding may carry an answer past a constraint. */
  private static final double TOLERANCE = 1e-8;

  /** A weight below this is the solver's rounding, not a position. */
  private static final double WEIGHT_MIN = 1e-9;

  private final double[] weights;
  private final double risk;
  private final boolean limitMet;

  private Solution(double[] weights, double risk, double limit) {
    this.weights = weights;
    this.risk = risk;
    this.limitMet = risk <= limit + TOLERANCE;
  }

  /**
   * Solves within the limit or, if nothing meets it, within the least possible risk plus the slack.
   *
   * @throws Failure if the solver fails, runs out of time or gives an answer that does not hold
   */
  public static Solution find(
      Problem problem, double limit, double slack, Solver solver, Deadline deadline) {
    if (problem.isIndifferent()) {
      return safest(problem, limit, solver, deadline);
    }
    Optional<double[]> best = solver.best(problem, limit, deadline);
    if (best.isPresent()) {
      return checked(problem, best.get(), limit, limit);
    }
    double least = safest(problem, limit, solver, deadline).risk;
    double relaxed = least + slack;
    if (relaxed < limit) {
      throw wronglyInfeasible(limit, least);
    }
    double[] fallback =
        solver
            .best(problem, relaxed, deadline)
            .orElseThrow(() -> wronglyInfeasible(relaxed, least));
    return checked(problem, fallback, relaxed, limit);
  }

  public double weight(int stock) {
    return weights[stock];
  }

  public double risk() {
    return risk;
  }

  public boolean limitMet() {
    return limitMet;
  }

  private static Solution safest(Problem problem, double limit, Solver solver, Deadline deadline) {
    return checked(problem, solver.safest(problem, deadline), Double.POSITIVE_INFINITY, limit);
  }

  /** Each comparison is written so that NaN fails it. */
  private static Solution checked(Problem problem, double[] answer, double riskMax, double limit) {
    if (answer.length != problem.stocks()) {
      throw rejected("it has %d weights for %d stocks", answer.length, problem.stocks());
    }
    double cap = problem.weightMax();
    for (double weight : answer) {
      if (!(weight >= -TOLERANCE && weight <= cap + TOLERANCE)) {
        throw rejected("a weight of %.9f is not between 0 and %.9f", weight, cap);
      }
    }
    double sum = Arrays.stream(answer).sum();
    if (!(Math.abs(sum - 1) <= TOLERANCE)) {
      throw rejected("its weights sum to %.9f", sum);
    }
    double[] weights =
        Arrays.stream(answer).map(w -> w < WEIGHT_MIN ? 0 : Math.min(w, cap)).toArray();
    double risk = problem.risk().of(weights);
    if (!(risk <= riskMax + TOLERANCE)) {
      throw rejected("its risk of %.9f is above the limit of %.9f", risk, riskMax);
    }
    return new Solution(weights, risk, limit);
  }

  private static Failure wronglyInfeasible(double limit, double least) {
    return rejected("it calls a risk limit of %.9f infeasible, yet %.9f can be had", limit, least);
  }

  private static Failure rejected(String reason, Number... figures) {
    String why = String.format(Locale.ROOT, reason, (Object[]) figures);
    return new Failure("The solver's answer was rejected: " + why + ".");
  }
}
