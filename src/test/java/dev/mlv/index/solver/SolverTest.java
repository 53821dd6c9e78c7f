package dev.mlv.index.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Failure;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;

class SolverTest {
  private static final Weighting WEIGHTING = Weighting.CAPPED_INVERSE_VARIANCE;

  static IntStream seeds() {
    // The last two have an unstable fixed point too, which unguarded acceleration finds.
    return IntStream.concat(IntStream.range(0, 16), IntStream.of(484, 557));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothKernelsReachThePointOfTheDefinitionFromAnyStart(int seed) {
    var random = new Random(seed * 7919L);
    double[][] returns = awkwardReturns(random);
    var definition = new Definition(returns);
    var wild =
        new Start(
            random.doubles(returns.length, -5, 5).toArray(),
            random.doubles(returns[0].length, 0.01, 1).toArray());

    for (Kernels kernels : List.of(Kernels.best(), Kernels.portable())) {
      var solver = new Solver(WEIGHTING, kernels);
      for (Start start :
          List.of(Start.cold(returns.length, returns[0].length), even(returns), wild)) {
        Solution solution = solver.solve(returns, names(returns), start);
        assertThat(Vectors.distance(solution.weights(), definition.weights)).isLessThan(1e-8);
        assertThat(solver.scatter(returns, names(returns), solution)[1])
            .containsExactly(definition.scatter[1], within(1e-6));
      }
    }
  }

  @Test
  void openBlasLoadsAndAgreesWithOjAlgoOnEveryLeverage() {
    double[][] rows = new double[150][];
    Arrays.setAll(rows, row -> new Random(row * 7919L).doubles(71, -1, 1).toArray());
    var matrix =
        new Kernel.Rows() {
          @Override
          public int count() {
            return rows.length;
          }

          @Override
          public void read(int row, double[] into) {
            System.arraycopy(rows[row], 0, into, 0, into.length);
          }
        };
    double[] ridge = Vectors.filled(71, 0.5);
    double[] expected = new PortableKernel().leverages(matrix, ridge);
    Kernels kernels = Kernels.best();

    assertThat(kernels.exact()).isInstanceOf(BlasKernel.class);
    assertThat(kernels.exact().leverages(matrix, ridge)).containsExactly(expected, within(1e-13));
    assertThat(kernels.rough().leverages(matrix, ridge)).containsExactly(expected, within(1e-5));
    assertThat(kernels.exact().leverages(matrix, Vectors.filled(71, -1000))[0]).isNaN();
  }

  @Test
  void plainIterationTakesOverWhenFloatsFail() {
    double[][] returns = awkwardReturns(new Random(1));
    Kernel broken = (rows, ridge) -> Vectors.filled(rows.count(), Double.NaN);

    Solution solution =
        new Solver(WEIGHTING, new Kernels(broken, Kernels.best().exact()))
            .solve(returns, names(returns), even(returns));

    assertThat(Vectors.distance(solution.weights(), new Definition(returns).weights))
        .isLessThan(1e-8);
  }

  @Test
  void runThatDoesNotConvergeIsAnError() {
    double[][] returns = awkwardReturns(new Random(1));
    var random = new Random(2);
    Kernel noisy = (rows, ridge) -> random.doubles(rows.count(), 0.3, 0.31).toArray();
    var solver = new Solver(WEIGHTING, new Kernels(noisy, noisy));

    assertThatThrownBy(() -> solver.solve(returns, names(returns), even(returns)))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("did not converge");
  }

  @Test
  void windowInWhichNothingMovesIsAnError() {
    double[][] returns = new double[60][12];

    assertThatThrownBy(() -> new Solver(WEIGHTING).solve(returns, names(returns), even(returns)))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("No price moved");
  }

  /** Short windows, a common factor, a change of regime, pegs, holidays and a wild day. */
  private static double[][] awkwardReturns(Random random) {
    int size = 12 + random.nextInt(55);
    int days = Math.max(60, size * (1 + random.nextInt(3)));
    int pegs = random.nextInt(size / 8);
    double[] volatilities = random.doubles(size).map(u -> 0.002 * Math.pow(12, u)).toArray();
    double[] betas = random.doubles(size, 0, 0.02).toArray();
    double[][] returns = new double[days][size];
    for (int day = 0; day < days; day++) {
      double factor = random.nextGaussian() * (day < days / 4 ? 4 : 1);
      double turbulence = day % 29 == 0 ? 0 : day == 31 ? 30 : Math.exp(random.nextGaussian());
      for (int member = 1 + pegs; member < size; member++) {
        returns[day][member] =
            turbulence * (betas[member] * factor + volatilities[member] * random.nextGaussian());
      }
    }
    return returns;
  }

  /** The same point as a cold start, but it takes the fast route however few the members. */
  private static Start even(double[][] returns) {
    return Solution.equal(returns.length, returns[0].length).asStart();
  }

  private static List<String> names(double[][] returns) {
    return Collections.nCopies(returns[0].length, "member");
  }

  /** The estimator's four steps as they are defined, on Σ itself, with no shortcut. */
  private static final class Definition {
    double[] weights;
    double[][] scatter;

    Definition(double[][] returns) {
      int size = returns[0].length;
      weights = Vectors.filled(size, 1.0 / size);
      scatter = MatrixR064.FACTORY.makeIdentity(size).toRawCopy2D();
      for (int step = 0; step < 2000; step++) {
        double[] before = weights;
        step(returns);
        if (Vectors.distance(weights, before) < 1e-13) {
          return;
        }
      }
      throw new AssertionError("The definition did not converge");
    }

    private void step(double[][] returns) {
      int size = weights.length;
      double[][] inverse = MatrixR064.FACTORY.copy(RawStore.wrap(scatter)).invert().toRawCopy2D();
      double[][] s = new double[size][size];
      for (double[] x : returns) {
        double[] v = Vectors.plus(x, -Vectors.dot(x, weights), Vectors.filled(size, 1));
        double distance =
            Vectors.dot(v, Arrays.stream(inverse).mapToDouble(r -> Vectors.dot(r, v)).toArray());
        if (distance > 0) {
          Arrays.setAll(s, i -> Vectors.plus(s[i], v[i] / distance, v));
        }
      }
      double[] diagonal = IntStream.range(0, size).mapToDouble(i -> s[i][i]).toArray();
      weights = WEIGHTING.weights(diagonal);
      double[] target = Vectors.shares(Arrays.stream(weights).map(w -> 1 / w).toArray());
      for (int i = 0; i < size; i++) {
        scatter[i] = Vectors.plus(new double[size], 0.9 * size / Vectors.sum(diagonal), s[i]);
        scatter[i][i] += 0.1 * size * target[i];
      }
    }
  }
}
