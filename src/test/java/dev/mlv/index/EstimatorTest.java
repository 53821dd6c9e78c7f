package dev.mlv.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.market.PriceHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;

class EstimatorTest {
  private static final int DAYS = 160;
  private static final int LAST = DAYS - 1;

  record Case(int seed, Anchor anchor) {
    int assets() {
      return 12 + 5 * seed;
    }

    double[][] closes() {
      return Markets.closes(seed, DAYS, assets());
    }

    Fixing fix(PriceHistory history) {
      return new Estimator(anchor).fix(history, LAST);
    }
  }

  static Stream<Case> cases() {
    return Arrays.stream(Anchor.values())
        .flatMap(anchor -> IntStream.range(0, 8).mapToObj(seed -> new Case(seed, anchor)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void basketHasNoRealReturn(Case c) {
    Fixing fixing = c.fix(Markets.history(c.closes()));
    double[] weights = fixing.weights();
    for (double[] real : fixing.realReturns()) {
      assertThat(IntStream.range(0, real.length).mapToDouble(j -> weights[j] * real[j]).sum())
          .isCloseTo(0, within(1e-15));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void weightsAreTheMinimumVariancePortfolioOfTheScatter(Case c) {
    Fixing fixing = c.fix(Markets.history(c.closes()));
    double[] ones = new double[c.assets()];
    Arrays.fill(ones, 1);
    double[] solved =
        MatrixR064.FACTORY
            .copy(RawStore.wrap(fixing.scatter()))
            .solve(MatrixR064.FACTORY.column(ones))
            .toRawCopy1D();
    double sum = Arrays.stream(solved).sum();

    assertThat(Arrays.stream(solved).map(x -> x / sum).toArray())
        .containsExactly(fixing.weights(), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void quotingInAnotherMemberAndReorderingChangeNothing(Case c) {
    double[][] closes = c.closes();
    List<Integer> order = new ArrayList<>(IntStream.range(0, c.assets()).boxed().toList());
    Collections.shuffle(order, new Random(c.seed()));
    double[][] requoted =
        Arrays.stream(closes)
            .map(day -> order.stream().mapToDouble(a -> day[a] / day[order.get(0)]).toArray())
            .toArray(double[][]::new);

    Fixing original = c.fix(Markets.history(closes));
    Fixing other = c.fix(Markets.history(requoted));

    double[] real = original.realReturns()[0];
    assertThat(other.weights())
        .containsExactly(order.stream().mapToDouble(original::weight).toArray(), within(1e-9));
    assertThat(other.realReturns()[0])
        .containsExactly(order.stream().mapToDouble(a -> real[a]).toArray(), within(1e-10));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void laterPricesNeverChangeAnEarlierFixing(Case c) {
    double[][] closes = c.closes();
    double[][] changed = Markets.closes(c.seed() + 100, DAYS, c.assets());
    System.arraycopy(closes, 0, changed, 0, 151);

    assertThat(prices(changed, c.anchor()).subList(0, 11))
        .isEqualTo(prices(closes, c.anchor()).subList(0, 11));
    assertThat(prices(changed, c.anchor()).get(11))
        .isNotEqualTo(prices(closes, c.anchor()).get(11));
  }

  @Test
  void warmStartGivesTheColdAnswerAsMembersComeAndGo() {
    double[][] closes = Markets.closes(1, 660, 205);
    IntStream.range(0, 35).forEach(day -> closes[day][3] = Double.NaN);
    IntStream.range(647, 660).forEach(day -> closes[day][7] = Double.NaN);
    PriceHistory history = Markets.history(closes);
    var warm = new Estimator(Anchor.INVERSE_VARIANCE);

    for (int day : IntStream.concat(IntStream.range(648, 654), IntStream.of(300, 659)).toArray()) {
      Fixing cold = new Estimator(Anchor.INVERSE_VARIANCE).fix(history, day);
      assertThat(warm.fix(history, day).weights()).containsExactly(cold.weights(), within(1e-9));
    }
  }

  @Test
  void inverseVarianceBeatsEqualWhenVolatilitiesDiffer() {
    double[][] real = Markets.realReturns(7, 301, 100, 8);
    PriceHistory history = Markets.history(Markets.closes(real));

    assertThat(errorOfDollar(history, real, Anchor.INVERSE_VARIANCE))
        .isLessThan(0.6 * errorOfDollar(history, real, Anchor.EQUAL));
  }

  @Test
  void noMemberWeighsMoreThanFourEqualShares() {
    double[][] real = Markets.realReturns(3, DAYS, 40, 5);
    Arrays.stream(real).forEach(day -> Arrays.fill(day, 0, 5, 0));
    double[][] closes = Markets.closes(real);

    Fixing fixing = new Estimator(Anchor.INVERSE_VARIANCE).fix(Markets.history(closes), LAST);

    assertThat(Arrays.stream(fixing.weights()).max().orElseThrow()).isCloseTo(0.1, within(1e-12));
    assertThat(Arrays.stream(fixing.weights()).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void namesPeggedMembersThatTakeAllTheWeight() {
    double[][] closes = Markets.closes(3, DAYS, 16);
    Arrays.stream(closes).forEach(day -> Arrays.fill(day, 0, 5, 1));

    assertThatThrownBy(
            () -> new Estimator(Anchor.INVERSE_VARIANCE).fix(Markets.history(closes), LAST))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("2020-06-08")
        .hasMessageContaining("all the weight: USD, S1, S2, S3, S4.");
  }

  @Test
  void pointsToTheEqualAnchorBelowTenMembers() {
    PriceHistory history = Markets.history(Markets.closes(1, DAYS, 9));

    assertThatThrownBy(() -> new Estimator(Anchor.INVERSE_VARIANCE).fix(history, LAST))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("there are 9. Use the equal anchor");
    assertThat(new Estimator(Anchor.EQUAL).fix(history, LAST).weight(8)).isEqualTo(1.0 / 9);
  }

  private static List<Double> prices(double[][] closes, Anchor anchor) {
    return new IndexPath(Markets.history(closes), 140, 152, anchor, 1)
        .compute(() -> {}).stream().map(IndexPath.Point::price).toList();
  }

  private static double errorOfDollar(PriceHistory history, double[][] real, Anchor anchor) {
    double[][] estimated = new Estimator(anchor).fix(history, 300).realReturns();
    return Math.sqrt(
        IntStream.range(0, 300)
            .mapToDouble(row -> Math.pow(estimated[row][0] - real[row + 1][0], 2))
            .sum());
  }
}
