package dev.mlv.index.solver;

import dev.mlv.common.Failure;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A point on the way to the fixed point: a weight u for each day and a weight w for each member.
 *
 * <p>They stand for the whole of Σ. With Y the real returns under w, each day scaled by √u, Σ is a
 * multiple of YᵀY + diag(ridge). Tyler's condition, that u·vᵀΣ⁻¹v be the same on all days, then
 * says that all rows of Y have the same leverage.
 */
final class Iterate implements Kernel.Rows {
  private static final double SHRINKAGE = 0.1;

  /** A group's median weight, in equal shares, below which the estimate has collapsed. */
  private static final double MEDIAN_WEIGHT_MIN = 0.01;

  private static final int PASSES_MAX = 200;

  private final Sample sample;
  private final Weighting weighting;
  private final Grouping grouping;
  private double[] logDayWeights;
  private double[] dayWeights;
  private double[] weights;
  private double trace;

  Iterate(
      Sample sample,
      Weighting weighting,
      Grouping grouping,
      double[] logDayWeights,
      double[] weights) {
    this.sample = sample;
    this.weighting = weighting;
    this.grouping = grouping;
    this.logDayWeights = logDayWeights;
    this.dayWeights = Vectors.exp(logDayWeights);
    this.weights = weights;
  }

  double[] logDayWeights() {
    return logDayWeights;
  }

  double[] weights() {
    return weights;
  }

  void moveTo(double[] newLogDayWeights) {
    logDayWeights = newLogDayWeights;
    dayWeights = Vectors.exp(newLogDayWeights);
  }

  /** Applies the anchor once, in O(TN), and returns how far the members' weights moved. */
  double reweigh() {
    double[] variances = sample.variances(dayWeights, weights);
    double[] before = weights;
    weights = grouping.weights(weighting, variances);
    trace = Vectors.sum(variances);
    grouping.groups().forEach(this::requireSpread);
    return Vectors.distance(weights, before);
  }

  /** Applies the anchor until it moves the weights by less than the tolerance. */
  void settle(double tolerance) {
    Anderson anderson = new Anderson();
    for (int pass = 0; pass < PASSES_MAX; pass++) {
      double[] before = Vectors.log(weights);
      if (reweigh() < tolerance) {
        return;
      }
      double[] residual = Vectors.plus(Vectors.log(weights), -1, before);
      weights = Vectors.shares(Vectors.exp(anderson.next(before, residual)));
    }
    throw new Failure("The weights did not settle in " + PASSES_MAX + " passes.");
  }

  /** What shrinking toward diag(1 / w) adds to the diagonal of YᵀY. */
  double[] ridge() {
    double[] shares = Vectors.shares(Arrays.stream(weights).map(weight -> 1 / weight).toArray());
    return Arrays.stream(shares).map(s -> s * trace * SHRINKAGE / (1 - SHRINKAGE)).toArray();
  }

  /** Σ itself, with trace N. */
  double[][] scatter() {
    int size = weights.length;
    double[][] scatter = new double[size][size];
    double[] row = new double[size];
    for (int day = 0; day < count(); day++) {
      read(day, row);
      for (int i = 0; i < size; i++) {
        double[] sums = scatter[i];
        double factor = row[i];
        for (int j = 0; j < size; j++) {
          sums[j] += factor * row[j];
        }
      }
    }
    double[] ridge = ridge();
    IntStream.range(0, size).forEach(i -> scatter[i][i] += ridge[i]);
    double scale = size / IntStream.range(0, size).mapToDouble(i -> scatter[i][i]).sum();
    for (double[] sums : scatter) {
      Arrays.setAll(sums, j -> scale * sums[j]);
    }
    return scatter;
  }

  @Override
  public int count() {
    return sample.days();
  }

  @Override
  public void read(int day, double[] into) {
    sample.realReturns(day, weights, Math.sqrt(dayWeights[day]), into);
  }

  private void requireSpread(Grouping.Group group) {
    int size = group.places.length;
    double even = group.share / size;
    long light =
        Arrays.stream(group.places)
            .filter(member -> weights[member] < MEDIAN_WEIGHT_MIN * even)
            .count();
    if (light > size / 2) {
      String heavy =
          Arrays.stream(group.places)
              .filter(member -> weights[member] > even)
              .mapToObj(grouping.names()::get)
              .collect(Collectors.joining(", "));
      throw new Failure(
          "These members move as one and have taken all the weight: %s. Exclude some of them."
              .formatted(heavy));
    }
  }
}
