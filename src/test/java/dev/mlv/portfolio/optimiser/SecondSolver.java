package dev.mlv.portfolio.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;

/**
 * The same problems on Google's GLOP, stated the textbook way, with a variable for each traded
 * amount. It shares neither code nor formulation with ours. Good for one question.
 */
final class SecondSolver {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final int CUTS_MAX = 5000;

  private final RandomProblem problem;
  private final MPSolver glop;
  private final MPVariable[] weights;
  private final MPVariable risk;

  SecondSolver(RandomProblem problem) {
    Loader.loadNativeLibraries();
    this.problem = problem;
    glop = MPSolver.createSolver("GLOP");
    weights = glop.makeNumVarArray(problem.stocks, 0, problem.cap);
    risk = glop.makeNumVar(-1, FREE, "risk");
    MPConstraint budget = glop.makeConstraint(1, 1);
    Arrays.stream(weights).forEach(weight -> budget.setCoefficient(weight, 1));
  }

  double leastRisk(Risk measure) {
    glop.objective().setCoefficient(risk, 1);
    return solve(measure);
  }

  double bestObjective(Risk measure, double limit) {
    risk.setUb(limit);
    for (int j = 0; j < problem.stocks; j++) {
      MPVariable traded = glop.makeNumVar(0, FREE, "");
      for (int sign : new int[] {1, -1}) {
        MPConstraint atLeast = glop.makeConstraint(sign * problem.held[j], FREE);
        atLeast.setCoefficient(traded, 1);
        atLeast.setCoefficient(weights[j], sign);
      }
      glop.objective().setCoefficient(weights[j], problem.yields[j]);
      glop.objective().setCoefficient(traded, -problem.cost);
    }
    glop.objective().setMaximization();
    return solve(measure);
  }

  private double solve(Risk measure) {
    if (measure instanceof Volatility volatility) {
      cutDownTo(volatility);
    } else {
      boundByTailLoss();
      assertThat(glop.solve()).isEqualTo(ResultStatus.OPTIMAL);
    }
    return glop.objective().value();
  }

  private void boundByTailLoss() {
    MPVariable threshold = glop.makeNumVar(-FREE, FREE, "");
    MPConstraint tail = glop.makeConstraint(-FREE, 0);
    tail.setCoefficient(risk, -1);
    tail.setCoefficient(threshold, 1);
    for (double[] week : problem.returns) {
      MPVariable beyond = glop.makeNumVar(0, FREE, "");
      tail.setCoefficient(beyond, 1.0 / RandomProblem.TAIL_WEEKS);
      MPConstraint loss = glop.makeConstraint(0, FREE);
      loss.setCoefficient(beyond, 1);
      loss.setCoefficient(threshold, 1);
      for (int j = 0; j < problem.stocks; j++) {
        loss.setCoefficient(weights[j], week[j]);
      }
    }
  }

  /** Kelley's method: adds the tangent plane at each answer until the answer is inside the cone. */
  private void cutDownTo(Volatility volatility) {
    for (int cuts = 0; cuts < CUTS_MAX; cuts++) {
      assertThat(glop.solve()).isEqualTo(ResultStatus.OPTIMAL);
      double[] at = Arrays.stream(weights).mapToDouble(MPVariable::solutionValue).toArray();
      double actual = volatility.of(at);
      if (actual <= risk.solutionValue() + 1e-7) {
        return;
      }
      MPConstraint tangent = glop.makeConstraint(-FREE, 0);
      tangent.setCoefficient(risk, -1000);
      for (int j = 0; j < at.length; j++) {
        double slope = DotProduct.of(volatility.covariance()[j], at) / actual;
        tangent.setCoefficient(weights[j], 1000 * slope);
      }
    }
    throw new AssertionError("The cutting planes did not converge.");
  }
}
