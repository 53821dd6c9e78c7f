package dev.mlv.portfolio.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Failure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolutionTest {
  private static final double SLACK = 1e-6;
  private static final RandomProblem RANDOM = new RandomProblem(7, 40);

  /** Three stocks that yield 1%, 5% and 9%, and lose 0%, 10% and 30% in the one bad week. */
  private static final Problem THREE =
      new Problem(
          new double[] {0.01, 0.05, 0.09},
          new double[3],
          0.6,
          0,
          new TailLoss(new double[][] {{0, -0.1, -0.3}, {0.1, 0.1, 0.1}}, 1));

  static Stream<Risk> risks() {
    return Stream.of(RANDOM.tailLoss(), RANDOM.volatility());
  }

  @Test
  void spendsTheRiskLimitWhereItBuysTheMostYield() {
    Solution solution = find(THREE, 0.12, Solver.standard());

    assertThat(solution.weight(0)).isCloseTo(0.2, within(1e-12));
    assertThat(solution.weight(1)).isCloseTo(0.6, within(1e-12));
    assertThat(solution.weight(2)).isCloseTo(0.2, within(1e-12));
    assertThat(solution.limitMet()).isTrue();
  }

  @Test
  void takesTheLeastRiskWhenTheLimitIsOutOfReach() {
    Solution solution = find(THREE, 0.01, Solver.standard());

    assertThat(solution.risk()).isCloseTo(0.04 + SLACK, within(1e-12));
    assertThat(solution.limitMet()).isFalse();
  }

  @Test
  void takesTheLeastRiskWhenEveryPortfolioScoresTheSame() {
    Problem unpaid = new Problem(new double[3], new double[3], 0.6, 0.01, THREE.risk());

    Solution solution = find(unpaid, 0.5, Solver.standard());

    assertThat(solution.risk()).isCloseTo(0.04, within(1e-12));
    assertThat(solution.limitMet()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "0.61, 0.39, 0, a weight of 0.610000000 is not between",
    "0.6, 0.5, -0.1, a weight of -0.100000000 is not between",
    "0.6, 0.4, NaN, a weight of NaN",
    "0.6, 0.3, 0, sum to 0.900000000",
    "0, 0.5, 0.5, risk of 0.200000000 is above the limit"
  })
  void rejectsAClaimedOptimumThatBreaksAConstraint(double a, double b, double c, String reason) {
    Solver stub = new StubSolver(problem -> Optional.of(new double[] {a, b, c}));

    assertThatThrownBy(() -> find(THREE, 0.12, stub))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"0.12", "0.01"})
  void rejectsAFalseClaimThatNothingIsFeasible(double limit) {
    assertThatThrownBy(() -> find(THREE, limit, StubSolver.claimingInfeasible()))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("infeasible, yet 0.040000000 can be had");
  }

  @ParameterizedTest
  @MethodSource("risks")
  void aLimitWithinRoundingOfTheLeastRiskSolvesTheSameWayTwice(Risk risk) {
    Problem problem = RANDOM.under(risk);
    Solver solver = Solver.standard();
    double least = risk.of(solver.safest(problem, new Deadline(Duration.ofMinutes(1))));

    for (double margin : new double[] {-1e-7, -1e-9, -1e-13, 0, 1e-13, 1e-9}) {
      Solution first = find(problem, least + margin, solver);
      Solution second = find(problem, least + margin, solver);

      assertThat(weights(second)).isEqualTo(weights(first));
      assertThat(first.risk()).isCloseTo(least, within(SLACK + 1e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("risks")
  void failsOnceItsTimeIsUp(Risk risk) {
    Deadline past = new Deadline(Duration.ofNanos(1));

    assertThatThrownBy(() -> Solution.find(RANDOM.under(risk), 0.1, SLACK, Solver.standard(), past))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("time limit");
  }

  private static List<Double> weights(Solution solution) {
    return IntStream.range(0, RANDOM.stocks).mapToObj(solution::weight).toList();
  }

  private static Solution find(Problem problem, double limit, Solver solver) {
    return Solution.find(problem, limit, SLACK, solver, new Deadline(Duration.ofMinutes(1)));
  }
}
