package dev.mlv.research;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Correlations from Kendall's τ, as sin(πτ/2), for series without ties.
 *
 * <p>It walks the days in the order of one series and counts, for each, how many of those already
 * passed rank lower in the other. The ranks passed are bits, under three levels of running counts
 * that are packed four to a long, so a day costs four loads and four stores and never branches.
 */
final class Kendall {
  /** 64 ranks to a word, and four words, blocks or regions to the level above. */
  static final int DAYS_MAX = 64 * 4 * 4 * 4;

  /** Shifted up by k lanes, this adds one to every lane past the k-th. */
  private static final long LATER_LANES = 0x0001_0001_0001_0000L;

  private static final long LANE = 0xFFFF;

  private Kendall() {}

  /** The correlation matrix of returns given by day and asset. */
  static double[][] correlations(double[][] returns) {
    int days = returns.length;
    int assets = returns[0].length;
    if (days > DAYS_MAX) {
      throw new IllegalArgumentException("The counters hold " + DAYS_MAX + " days.");
    }
    int[][] orders = new int[assets][];
    int[][] ranks = new int[assets][days];
    for (int asset = 0; asset < assets; asset++) {
      orders[asset] = order(returns, asset);
      for (int rank = 0; rank < days; rank++) {
        ranks[asset][orders[asset][rank]] = rank;
      }
    }
    double pairs = days * (days - 1) / 2.0;
    double[][] correlations = new double[assets][assets];
    for (int i = 0; i < assets; i++) {
      correlations[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double tau = 2 * concordantPairs(orders[i], ranks[j]) / pairs - 1;
        correlations[i][j] = Math.sin(Math.PI * tau / 2);
        correlations[j][i] = correlations[i][j];
      }
    }
    return correlations;
  }

  private static int[] order(double[][] returns, int asset) {
    double[] series = Arrays.stream(returns).mapToDouble(day -> day[asset]).toArray();
    return IntStream.range(0, series.length)
        .boxed()
        .sorted(Comparator.comparingDouble(day -> series[day]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static long concordantPairs(int[] order, int[] ranks) {
    long[] words = new long[64];
    long[] blocks = new long[16];
    long[] regions = new long[4];
    long whole = 0;
    long concordant = 0;
    for (int day : order) {
      int rank = ranks[day];
      int word = (rank >> 6) & 63;
      int block = word >> 2;
      int region = block >> 2;
      // A shift of a long uses six bits of its distance, which here pick a bit or a lane.
      concordant +=
          Long.bitCount(words[word] & ((1L << rank) - 1))
              + ((blocks[block] >>> (word << 4)) & LANE)
              + ((regions[region] >>> (block << 4)) & LANE)
              + ((whole >>> (region << 4)) & LANE);
      words[word] |= 1L << rank;
      blocks[block] += LATER_LANES << (word << 4);
      regions[region] += LATER_LANES << (block << 4);
      whole += LATER_LANES << (region << 4);
    }
    return concordant;
  }
}
