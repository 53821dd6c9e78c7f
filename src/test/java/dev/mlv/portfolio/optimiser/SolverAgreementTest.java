package dev.mlv.portfolio.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each seed's limit is a multiple of its least risk: out of reach, tight, or loose. */
class SolverAgreementTest {
  private static final double SLACK = 1e-6;
  private static final double[] LIMIT_MULTIPLES = {0.9, 1.02, 1.1, 1.4, 5};

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSecondSolverAgreesUnderTheTailLossLimit(long seed) {
    RandomProblem problem = new RandomProblem(seed, 100);
    Risk risk = problem.tailLoss();
    double least = new SecondSolver(problem).leastRisk(risk);
    double limit = least * LIMIT_MULTIPLES[(int) seed % LIMIT_MULTIPLES.length];

    Solution ours = solve(problem, risk, limit);

    double theirs = new SecondSolver(problem).bestObjective(risk, Math.max(limit, least + SLACK));
    assertThat(ours.limitMet()).isEqualTo(limit >= least);
    assertThat(problem.objective(ours)).isCloseTo(theirs, within(1e-8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSecondSolverAgreesUnderTheVolatilityLimit(long seed) {
    RandomProblem problem = new RandomProblem(seed, 24);
    Risk risk = problem.volatility();
    double least = new SecondSolver(problem).leastRisk(risk);
    double limit = least * LIMIT_MULTIPLES[(int) seed % LIMIT_MULTIPLES.length];

    Solution ours = solve(problem, risk, limit);

    assertThat(ours.limitMet()).isEqualTo(limit >= least);
    if (ours.limitMet()) {
      double theirs = new SecondSolver(problem).bestObjective(risk, limit);
      assertThat(problem.objective(ours)).isCloseTo(theirs, within(1e-6));
    } else {
      assertThat(ours.risk()).isBetween(least, least + SLACK + 2e-7);
    }
  }

  private static Solution solve(RandomProblem problem, Risk risk, double limit) {
    Deadline deadline = new Deadline(Duration.ofMinutes(1));
    return Solution.find(problem.under(risk), limit, SLACK, Solver.standard(), deadline);
  }
}
