package dev.mlv.portfolio.optimiser;

import dev.mlv.common.Failure;
import dev.mlv.portfolio.optimiser.Problem.Tranche;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;

/**
 * The CVaR problem as a linear program, in Rockafellar and Uryasev's form: the tail loss is the
 * least, over all thresholds, of the threshold plus the tail's share of the losses beyond it.
 */
final class TailLossProgram implements StandardSolver.Program {
  private final Problem problem;
  private final Deadline deadline;
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final List<Variable> fills = new ArrayList<>();
  private final Expression tailLoss = model.addExpression();

  TailLossProgram(Problem problem, TailLoss risk, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    List<Tranche> tranches = problem.tranches();
    Expression budget = model.addExpression().level(1);
    for (Tranche tranche : tranches) {
      Variable fill = model.addVariable().lower(0).upper(tranche.size());
      budget.set(fill, 1);
      fills.add(fill);
    }
    Variable threshold = model.addVariable();
    tailLoss.set(threshold, 1);
    for (double[] returns : risk.returns()) {
      Variable beyond = model.addVariable().lower(0);
      tailLoss.set(beyond, 1.0 / risk.tailWeeks());
      Expression week = model.addExpression().lower(0).set(threshold, 1).set(beyond, 1);
      for (int i = 0; i < tranches.size(); i++) {
        week.set(fills.get(i), returns[tranches.get(i).stock()]);
      }
    }
  }

  @Override
  public Optional<double[]> best(double limit) {
    tailLoss.upper(limit);
    for (int i = 0; i < fills.size(); i++) {
      fills.get(i).weight(-problem.tranches().get(i).gain());
    }
    Result result = minimise();
    return result.getState() == State.INFEASIBLE ? Optional.empty() : Optional.of(weights(result));
  }

  @Override
  public double[] safest() {
    tailLoss.weight(1);
    return weights(minimise());
  }

  private Result minimise() {
    deadline.check();
    model.options.time_abort = deadline.left().toMillis() + 1;
    Result result;
    try {
      result = model.minimise();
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
    double[] filled = new double[fills.size()];
    for (int i = 0; i < filled.length; i++) {
      filled[i] = result.doubleValue(model.indexOf(fills.get(i)));
    }
    return problem.weights(filled);
  }
}
