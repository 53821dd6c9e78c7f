package dev.mlv.index.solver;

import java.util.Arrays;

/** What is known of the answer beforehand. NaN stands for a day or a member that is new. */
public final class Start {
  final double[] logDayWeights;
  final double[] weights;

  Start(double[] logDayWeights, double[] weights) {
    this.logDayWeights = logDayWeights;
    this.weights = weights;
  }

  public static Start cold(int days, int members) {
    return new Start(Vectors.filled(days, Double.NaN), Vectors.filled(members, Double.NaN));
  }

  boolean isCold() {
    return Arrays.stream(weights).allMatch(Double::isNaN);
  }
}
