package dev.mlv.portfolio.optimiser;

import dev.mlv.common.Failure;
import dev.mlv.portfolio.optimiser.Problem.Tranche;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ojalgo.optimisation.Optimisation.Options;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The CVaR problem as a linear program, in Rockafellar and Uryasev's form: the tail loss is the
 * least, over all thresholds, of the threshold plus the tail's share of the losses beyond it.
 *
 * <p>The columns are the tranches, the threshold, and each week's loss beyond it. They go to the
 * simplex solver as plain rows, since ojAlgo's modelling layer costs several times the solve.
 */
final class TailLossProgram implements StandardSolver.Program {
  private final Problem problem;
  private final Deadline deadline;
  private final List<Tranche> tranches;
  private final double[][] returns;
  private final int threshold;
  private final int columns;
  private final double[] tailLoss;

  TailLossProgram(Problem problem, TailLoss risk, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    this.tranches = problem.tranches();
    this.returns = risk.returns();
    this.threshold = tranches.size();
    this.columns = threshold + 1 + returns.length;
    this.tailLoss = new double[columns];
    tailLoss[threshold] = 1;
    Arrays.fill(tailLoss, threshold + 1, columns, 1.0 / risk.tailWeeks());
  }

  @Override
  public Optional<double[]> best(double limit) {
    Result result = solve(minimising(row(tranche -> -tranche.gain())).inequality(limit, tailLoss));
    return result.getState() == State.INFEASIBLE ? Optional.empty() : Optional.of(weights(result));
  }

  @Override
  public double[] safest() {
    return weights(solve(minimising(tailLoss)));
  }

  private LinearSolver.Builder minimising(double[] objective) {
    LinearSolver.Builder model = LinearSolver.newBuilder(objective).equality(1, row(tranche -> 1));
    for (int week = 0; week < returns.length; week++) {
      double[] stocks = returns[week];
      double[] unaccountedLoss = row(tranche -> -stocks[tranche.stock()]);
      unaccountedLoss[threshold] = -1;
      unaccountedLoss[threshold + 1 + week] = -1;
      model.inequality(0, unaccountedLoss);
    }
    double[] lower = new double[columns];
    lower[threshold] = Double.NEGATIVE_INFINITY;
    double[] upper = row(Tranche::size);
    Arrays.fill(upper, threshold, columns, Double.POSITIVE_INFINITY);
    return model.lower(lower).upper(upper);
  }

  /** A coefficient for each tranche, and 0 in the other columns. */
  private double[] row(ToDoubleFunction<Tranche> coefficient) {
    return Arrays.copyOf(tranches.stream().mapToDouble(coefficient).toArray(), columns);
  }

  private Result solve(LinearSolver.Builder model) {
    deadline.check();
    Options options = new Options();
    options.time_abort = deadline.left().toMillis() + 1;
    Result result;
    try {
      result = model.build(options).solve();
    } catch (RuntimeException e) {
      // To the caller, a library that breaks is a failed solve like any other.
      throw new Failure("The solver broke down: " + e + ".", e);
    }
    deadline.check();
    return result;
  }

  private double[] weights(Result result) {
    if (!result.getState().isOptimal()) {
      throw new Failure("The solver found no optimum: it ended as " + result.getState() + ".");
    }
    double[] fills = new double[tranches.size()];
    Arrays.setAll(fills, result::doubleValue);
    return problem.weights(fills);
  }
}
