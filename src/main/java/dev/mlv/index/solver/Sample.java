package dev.mlv.index.solver;

import dev.mlv.common.Failure;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The days of a window on which any price moved. The others say nothing about the scatter. */
final class Sample {
  private final int windowLength;
  private final int[] windowDays;
  private final double[][] returns;

  Sample(double[][] window) {
    this.windowLength = window.length;
    this.windowDays = IntStream.range(0, window.length).filter(d -> moves(window[d])).toArray();
    this.returns = Arrays.stream(windowDays).mapToObj(day -> window[day]).toArray(double[][]::new);
    if (returns.length == 0) {
      throw new Failure("No price moved on any day of the window.");
    }
  }

  int days() {
    return returns.length;
  }

  int members() {
    return returns[0].length;
  }

  /** Picks the values of the sample's days from those of the whole window. */
  double[] fromWindow(double[] values) {
    return Arrays.stream(windowDays).mapToDouble(day -> values[day]).toArray();
  }

  /** Spreads the values of the sample's days over the window, with NaN for the other days. */
  double[] toWindow(double[] values) {
    double[] spread = Vectors.filled(windowLength, Double.NaN);
    for (int day = 0; day < values.length; day++) {
      spread[windowDays[day]] = values[day];
    }
    return spread;
  }

  /** Writes one day's real returns, each times the scale. */
  void realReturns(int day, double[] weights, double scale, double[] into) {
    double[] row = returns[day];
    double basket = Vectors.dot(row, weights);
    for (int member = 0; member < row.length; member++) {
      into[member] = scale * (row[member] - basket);
    }
  }

  /** The diagonal of the scatter, unscaled: each member's weighted sum of squared real returns. */
  double[] variances(double[] dayWeights, double[] weights) {
    double[] variances = new double[weights.length];
    for (int day = 0; day < returns.length; day++) {
      double[] row = returns[day];
      double basket = Vectors.dot(row, weights);
      double dayWeight = dayWeights[day];
      for (int member = 0; member < row.length; member++) {
        double real = row[member] - basket;
        variances[member] += dayWeight * real * real;
      }
    }
    return variances;
  }

  /**
   * The logarithm of the weight that a day would get if real returns were uncorrelated.
   *
   * @param precisions the inverses of the members' variances, up to a factor
   */
  double uncorrelatedLogWeight(int day, double[] weights, double[] precisions) {
    double[] squares = new double[weights.length];
    realReturns(day, weights, 1, squares);
    for (int member = 0; member < squares.length; member++) {
      squares[member] *= squares[member];
    }
    return -Math.log(Vectors.dot(squares, precisions));
  }

  private static boolean moves(double[] returns) {
    for (double value : returns) {
      if (value != returns[0]) {
        return true;
      }
    }
    return false;
  }
}
