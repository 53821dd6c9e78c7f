package dev.mlv.index.solver;

import java.util.Arrays;

/** How the members' variances become their weights. */
public enum Weighting {
  EQUAL {
    @Override
    double[] weights(double[] variances) {
      return Vectors.filled(variances.length, 1.0 / variances.length);
    }
  },

  /** Gives min(k / variance, 4 / N), with k such that the weights sum to 1. */
  CAPPED_INVERSE_VARIANCE {
    @Override
    double[] weights(double[] variances) {
      int size = variances.length;
      double cap = CAP / size;
      // A member that moves exactly with the basket has no variance, and gets the cap.
      double floor = 1e-30 * Vectors.sum(variances);
      double[] inverses = Arrays.stream(variances).map(v -> 1 / Math.max(v, floor)).toArray();
      double scale = 0;
      // Each round caps at least one more member, or is the last.
      for (int round = 0, cappedBefore = -1; round <= size; round++) {
        int capped = 0;
        double free = 0;
        for (double inverse : inverses) {
          if (scale * inverse > cap) {
            capped++;
          } else {
            free += inverse;
          }
        }
        if (capped <= cappedBefore) {
          break;
        }
        cappedBefore = capped;
        scale = (1 - cap * capped) / free;
      }
      double[] weights = new double[size];
      for (int member = 0; member < size; member++) {
        weights[member] = Math.min(scale * inverses[member], cap);
      }
      return weights;
    }
  };

  /** The most that a member can weigh, in equal shares. */
  static final double CAP = 4;

  abstract double[] weights(double[] variances);
}
