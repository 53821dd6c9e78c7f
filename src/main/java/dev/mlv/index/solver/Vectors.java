package dev.mlv.index.solver;

import java.util.Arrays;

/** The few vector operations that are too short to be worth a native call. */
final class Vectors {
  private Vectors() {}

  static double[] filled(int length, double value) {
    double[] vector = new double[length];
    Arrays.fill(vector, value);
    return vector;
  }

  static double sum(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value;
    }
    return sum;
  }

  /**
   * Keeps four partial sums, so that the processor can overlap the additions. The JIT may not
   * reorder a single sum.
   */
  static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Returns a + factor × b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] result = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i] + factor * b[i];
    }
    return result;
  }

  /** The sum of absolute differences. */
  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += Math.abs(a[i] - b[i]);
    }
    return sum;
  }

  static double rootMeanSquare(double[] vector) {
    return Math.sqrt(dot(vector, vector) / vector.length);
  }

  static double[] exp(double[] vector) {
    return Arrays.stream(vector).map(Math::exp).toArray();
  }

  static double[] log(double[] vector) {
    return Arrays.stream(vector).map(Math::log).toArray();
  }

  /** The vector, scaled to sum to 1. */
  static double[] shares(double[] vector) {
    double sum = sum(vector);
    return Arrays.stream(vector).map(value -> value / sum).toArray();
  }
}
