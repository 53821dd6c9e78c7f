package dev.mlv.portfolio.optimiser;

/** The dot product of two vectors of equal length. */
final class DotProduct {
  private DotProduct() {}

  static double of(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
