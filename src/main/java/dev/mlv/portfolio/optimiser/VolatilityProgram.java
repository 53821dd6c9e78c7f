package dev.mlv.portfolio.optimiser;

import dev.mlv.common.Failure;
import dev.mlv.portfolio.optimiser.Problem.Tranche;
import java.util.List;
import java.util.Optional;

/**
 * The variance-limited problem, which ojAlgo cannot state, as it has no quadratic constraints.
 *
 * <p>Minimising (1 − θ)·½wᵀΣw − θ·gain traces the efficient frontier as θ goes from 0 to 1, with
 * the risk rising all the way, so bisection finds the θ that meets the limit. Each minimum has one
 * equality and a box for constraints, the shape of a support vector machine's dual, and is found as
 * that is: by moving weight between two tranches at a time until no move helps.
 */
final class VolatilityProgram implements StandardSolver.Program {
  private static final int BISECTIONS = 50;
  private static final int MOVES_MAX = 5_000_000;
  private static final int MOVES_BETWEEN_TIME_CHECKS = 1024;

  /** No move helps once the slopes agree this closely, which also bounds the objective's error. */
  private static final double SLOPE_TOLERANCE = 1e-13;

  /** Stands in for a curvature of zero, so that such a move runs to its bound. */
  private static final double CURVATURE_MIN = 1e-18;

  private final Problem problem;
  private final Volatility risk;
  private final Deadline deadline;
  private final List<Tranche> tranches;
  private final double[][] covariance;
  private final double[] fills;
  private final double[] slopes;

  VolatilityProgram(Problem problem, Volatility risk, Deadline deadline) {
    this.problem = problem;
    this.risk = risk;
    this.deadline = deadline;
    this.tranches = problem.tranches();
    int count = tranches.size();
    this.covariance = new double[count][count];
    this.fills = new double[count];
    this.slopes = new double[count];
    double room = tranches.stream().mapToDouble(Tranche::size).sum();
    for (int i = 0; i < count; i++) {
      fills[i] = tranches.get(i).size() / room;
      for (int j = 0; j < count; j++) {
        covariance[i][j] = risk.covariance()[tranches.get(i).stock()][tranches.get(j).stock()];
      }
    }
  }

  @Override
  public Optional<double[]> best(double limit) {
    double[] boldest = frontier(1);
    if (risk.of(boldest) <= limit) {
      return Optional.of(boldest);
    }
    double[] best = safest();
    if (risk.of(best) > limit) {
      return Optional.empty();
    }
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double theta = (low + high) / 2;
      double[] weights = frontier(theta);
      if (risk.of(weights) <= limit) {
        low = theta;
        best = weights;
      } else {
        high = theta;
      }
    }
    return Optional.of(best);
  }

  @Override
  public double[] safest() {
    return frontier(0);
  }

  /** The minimum at θ, starting from the last one. */
  private double[] frontier(double theta) {
    double aversion = 1 - theta;
    for (int i = 0; i < fills.length; i++) {
      slopes[i] = aversion * DotProduct.of(covariance[i], fills) - theta * tranches.get(i).gain();
    }
    for (int moves = 0; moves < MOVES_MAX; moves++) {
      if (moves % MOVES_BETWEEN_TIME_CHECKS == 0) {
        deadline.check();
      }
      int to = bestToRaise();
      int from = to < 0 ? -1 : bestToLower(to, aversion);
      if (from < 0) {
        return problem.weights(fills);
      }
      move(from, to, aversion);
    }
    throw new Failure("The variance solver did not converge in " + MOVES_MAX + " moves.");
  }

  /** The tranche with room whose slope is lowest, or -1 if all are full. */
  private int bestToRaise() {
    int best = -1;
    for (int i = 0; i < fills.length; i++) {
      if (fills[i] < tranches.get(i).size() && (best < 0 || slopes[i] < slopes[best])) {
        best = i;
      }
    }
    return best;
  }

  /** The partner whose move would lower the objective most, or -1 if none would. */
  private int bestToLower(int to, double aversion) {
    int best = -1;
    double bestDrop = 0;
    for (int from = 0; from < fills.length; from++) {
      double gap = slopes[from] - slopes[to];
      if (fills[from] > 0 && gap > SLOPE_TOLERANCE) {
        double drop = gap * gap / curvature(from, to, aversion);
        if (drop > bestDrop) {
          best = from;
          bestDrop = drop;
        }
      }
    }
    return best;
  }

  private void move(int from, int to, double aversion) {
    double size = tranches.get(to).size();
    double room = size - fills[to];
    double ideal = (slopes[from] - slopes[to]) / curvature(from, to, aversion);
    double step = Math.min(ideal, Math.min(fills[from], room));
    fills[from] -= step;
    // Landing on the bound exactly keeps rounding from leaving a sliver of room.
    fills[to] = step == room ? size : fills[to] + step;
    for (int i = 0; i < fills.length; i++) {
      slopes[i] += aversion * step * (covariance[to][i] - covariance[from][i]);
    }
  }

  private double curvature(int a, int b, double aversion) {
    double spread = covariance[a][a] + covariance[b][b] - 2 * covariance[b][a];
    return Math.max(aversion * spread, CURVATURE_MIN);
  }
}
