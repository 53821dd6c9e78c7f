package dev.mlv.research;

import java.util.Arrays;
import java.util.Random;

/** Real returns from a multivariate t whose correlation matrix is a random AAᵀ, normalised. */
final class HeavyTailedReturns {
  private static final int DEGREES_OF_FREEDOM = 5;
  private static final int FACTORS_PER_ASSET = 2;

  private HeavyTailedReturns() {}

  /** Returns by day and asset. With A's rows of length 1, Az has that correlation for normal z. */
  static double[][] draw(Random random, int days, int assets) {
    double[][] loadings = new double[FACTORS_PER_ASSET * assets][assets];
    for (int asset = 0; asset < assets; asset++) {
      double[] row = normals(random, loadings.length);
      double length = Math.sqrt(sumOfSquares(row));
      for (int factor = 0; factor < row.length; factor++) {
        loadings[factor][asset] = row[factor] / length;
      }
    }
    double[][] returns = new double[days][assets];
    for (double[] day : returns) {
      double chiSquare = sumOfSquares(normals(random, DEGREES_OF_FREEDOM));
      double turbulence = Math.sqrt(DEGREES_OF_FREEDOM / chiSquare);
      for (double[] loading : loadings) {
        double shock = turbulence * random.nextGaussian();
        for (int asset = 0; asset < assets; asset++) {
          day[asset] += shock * loading[asset];
        }
      }
    }
    return returns;
  }

  private static double[] normals(Random random, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, unused -> random.nextGaussian());
    return values;
  }

  private static double sumOfSquares(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }
}
