package dev.mlv.index.solver;

import dev.mlv.common.Failure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the estimator's fixed point, to 1e-8 in the sum of absolute weight errors. Not thread-safe.
 *
 * <p>It iterates on the days' weights rather than on Σ (see {@link Iterate}), accelerates that, and
 * works in floats until they run out of digits. If that does not converge, the plain iteration runs
 * from the beginning, and its result or failure is final.
 */
public final class Solver {
  /**
   * With fewer members than this, a few pegged ones can create a second stable fixed point, and the
   * start decides which is found. A cold start then uses the plain iteration, which is cheap at
   * that size.
   */
  public static final int MANY_MEMBERS = 200;

  private static final int FAST_STEPS_MAX = 60;
  private static final int PLAIN_STEPS_MAX = 500;
  private static final double PLAIN_TOLERANCE = 1e-10;

  /**
   * While the weights move by more than this, they get one update a step, as in the plain
   * iteration.
   */
  private static final double NEAR = 0.01;

  /** Above 2, a step could grow an error that a plain step would remove. */
  private static final double STRIDE_MAX = 1.8;

  private final Weighting weighting;
  private final Kernels kernels;

  public Solver(Weighting weighting) {
    this(weighting, Kernels.best());
  }

  Solver(Weighting weighting, Kernels kernels) {
    this.weighting = weighting;
    this.kernels = kernels;
  }

  /**
   * Solves for log price returns, given by day and then member.
   *
   * @throws Failure if the iteration does not converge, or a few members take all the weight
   */
  public Solution solve(double[][] returns, Grouping grouping, Start start) {
    Sample sample = new Sample(returns);
    if (start.isCold() && sample.members() < MANY_MEMBERS) {
      return plain(sample, grouping);
    }
    return fast(sample, grouping, start).orElseGet(() -> plain(sample, grouping));
  }

  /** Solves for members that are all in one group. */
  public Solution solve(double[][] returns, List<String> names, Start start) {
    return solve(returns, Grouping.inOneGroup(names), start);
  }

  /** The Σ of members that are all in one group. */
  public double[][] scatter(double[][] returns, List<String> names, Solution solution) {
    return scatter(returns, Grouping.inOneGroup(names), solution);
  }

  /** The Σ that belongs to a solution of the same returns. */
  public double[][] scatter(double[][] returns, Grouping grouping, Solution solution) {
    Iterate iterate =
        begin(
            new Sample(returns), grouping, solve(returns, grouping, solution.asStart()).asStart());
    iterate.reweigh();
    return iterate.scatter();
  }

  private Optional<Solution> fast(Sample sample, Grouping grouping, Start start) {
    try {
      Iterate iterate = begin(sample, grouping, start);
      Anderson anderson = new Anderson();
      Convergence convergence = new Convergence(sample.days(), sample.members());
      iterate.reweigh();
      for (int step = 1; step <= FAST_STEPS_MAX; step++) {
        Kernel kernel = convergence.needsDoubles() ? kernels.exact() : kernels.rough();
        double[] leverages = kernel.leverages(iterate, iterate.ridge());
        double[] residual = residual(leverages, stride(leverages));
        convergence.record(Vectors.rootMeanSquare(residual));
        double[] weightsBefore = iterate.weights();
        iterate.moveTo(anderson.next(iterate.logDayWeights(), residual));
        double moved = iterate.reweigh();
        if (moved < NEAR && moved > convergence.weightTolerance()) {
          iterate.settle(convergence.weightTolerance());
        }
        if (convergence.isReached(Vectors.distance(iterate.weights(), weightsBefore))) {
          return Optional.of(solution(sample, iterate, step));
        }
      }
      return Optional.empty();
    } catch (Failure overshot) {
      return Optional.empty();
    }
  }

  private Solution plain(Sample sample, Grouping grouping) {
    double[] even = grouping.evenWeights();
    double[] identity = Vectors.filled(sample.members(), 1.0 / sample.members());
    double[] logDayWeights = new double[sample.days()];
    Arrays.setAll(logDayWeights, day -> sample.uncorrelatedLogWeight(day, even, identity));
    Iterate iterate = new Iterate(sample, weighting, grouping, logDayWeights, even);
    for (int step = 1; step <= PLAIN_STEPS_MAX; step++) {
      double moved = iterate.reweigh();
      double[] residual = residual(kernels.exact().leverages(iterate, iterate.ridge()), 1);
      if (Math.max(moved, Vectors.rootMeanSquare(residual)) < PLAIN_TOLERANCE) {
        return solution(sample, iterate, step);
      }
      iterate.moveTo(Vectors.plus(iterate.logDayWeights(), 1, residual));
    }
    // With about ten members the plain iteration can be very slow. By now it has chosen its fixed
    // point, so the fast route can finish.
    return fast(sample, grouping, solution(sample, iterate, PLAIN_STEPS_MAX).asStart())
        .orElseThrow(
            () -> new Failure("The estimator did not converge in " + PLAIN_STEPS_MAX + " steps."));
  }

  /** Fills what the start leaves open with what uncorrelated real returns would give. */
  private Iterate begin(Sample sample, Grouping grouping, Start start) {
    double[] even = grouping.evenWeights();
    double[] weights =
        Vectors.shares(
            IntStream.range(0, even.length)
                .mapToDouble(m -> Double.isNaN(start.weights[m]) ? even[m] : start.weights[m])
                .toArray());
    double[] logDayWeights = sample.fromWindow(start.logDayWeights);
    // Day weights are defined only up to a factor, so the guesses are scaled to match the latest
    // known days.
    double offset =
        IntStream.range(0, sample.days())
            .map(day -> sample.days() - 1 - day)
            .filter(day -> !Double.isNaN(logDayWeights[day]))
            .limit(20)
            .mapToDouble(
                day -> logDayWeights[day] - sample.uncorrelatedLogWeight(day, weights, weights))
            .average()
            .orElse(0);
    for (int day = 0; day < logDayWeights.length; day++) {
      if (Double.isNaN(logDayWeights[day])) {
        logDayWeights[day] = sample.uncorrelatedLogWeight(day, weights, weights) + offset;
      }
    }
    return new Iterate(sample, weighting, grouping, logDayWeights, weights);
  }

  /**
   * The factor by which to lengthen a step. A day's weight affects its own leverage h, so a plain
   * step covers only 1 − h of the distance.
   */
  private static double stride(double[] leverages) {
    return Math.min(1 / (1 - Vectors.sum(leverages) / leverages.length), STRIDE_MAX);
  }

  /** The change to the days' log weights that evens out their leverages, times the stride. */
  private static double[] residual(double[] leverages, double stride) {
    double[] logs = Vectors.log(leverages);
    double mean = Vectors.sum(logs) / logs.length;
    if (!Double.isFinite(mean)) {
      throw new Failure("The estimator did not converge: the scatter of returns is singular.");
    }
    return Arrays.stream(logs).map(log -> stride * (mean - log)).toArray();
  }

  private static Solution solution(Sample sample, Iterate iterate, int steps) {
    return new Solution(sample.toWindow(iterate.logDayWeights()), iterate.weights(), steps);
  }
}
