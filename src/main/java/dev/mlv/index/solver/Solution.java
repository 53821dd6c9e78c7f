package dev.mlv.index.solver;

import java.util.Arrays;

/**
 * A fixed point: the weight of each member, and the weight that Tyler's estimator gives each day.
 */
public final class Solution {
  private final double[] logDayWeights;
  private final double[] weights;
  private final int steps;

  Solution(double[] logDayWeights, double[] weights, int steps) {
    this.logDayWeights = logDayWeights;
    this.weights = weights;
    this.steps = steps;
  }

  /** Weights that needed no iteration. The days' weights stay unknown until they are wanted. */
  public static Solution given(int days, double[] weights) {
    return new Solution(Vectors.filled(days, Double.NaN), weights.clone(), 0);
  }

  public static Solution equal(int days, int members) {
    return given(days, Vectors.filled(members, 1.0 / members));
  }

  public double[] weights() {
    return weights.clone();
  }

  public int steps() {
    return steps;
  }

  /** Takes the basket's return out of each day's price returns. */
  public double[][] realReturns(double[][] returns) {
    double[][] real = new double[returns.length][weights.length];
    for (int day = 0; day < returns.length; day++) {
      double basket = Vectors.dot(returns[day], weights);
      for (int member = 0; member < weights.length; member++) {
        real[day][member] = returns[day][member] - basket;
      }
    }
    return real;
  }

  /**
   * This answer as the start for another window.
   *
   * @param shift how many days later that window begins
   * @param days that window's length
   * @param places where each of its members is in this one; negative for a newcomer
   */
  public Start moved(int shift, int days, int[] places) {
    double[] moved = new double[days];
    Arrays.setAll(moved, day -> at(logDayWeights, day + shift));
    return new Start(moved, Arrays.stream(places).mapToDouble(p -> at(weights, p)).toArray());
  }

  Start asStart() {
    return new Start(logDayWeights, weights);
  }

  private static double at(double[] values, int index) {
    return index >= 0 && index < values.length ? values[index] : Double.NaN;
  }
}
