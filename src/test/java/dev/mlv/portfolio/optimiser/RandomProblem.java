package dev.mlv.portfolio.optimiser;

import java.util.Arrays;
import java.util.Random;

/**
 * A seeded problem on a one-factor market, with some stocks held and some of those over the cap.
 */
final class RandomProblem {
  static final int WEEKS = 100;
  static final int TAIL_WEEKS = 5;

  final int stocks;
  final double cap;
  final double cost;
  final double[] yields;
  final double[] held;
  final double[][] returns;

  RandomProblem(long seed, int stocksMax) {
    Random random = new Random(seed);
    stocks = stocksMax - random.nextInt(stocksMax - 11);
    cap = new double[] {0.1, 0.15, 0.5}[random.nextInt(3)];
    cost = new double[] {0, 0.01, 0.03}[random.nextInt(3)];
    yields = random.doubles(stocks, -0.02, 0.08).map(y -> Math.max(y, 0)).toArray();
    double[] values = random.doubles(stocks, -2, 1).map(v -> Math.max(v, 0)).toArray();
    double total = Math.max(Arrays.stream(values).sum(), 1e-9);
    held = Arrays.stream(values).map(value -> value / total).toArray();
    double[] betas = random.doubles(stocks, 0, 1.5).toArray();
    double[] noises = random.doubles(stocks, 0.01, 0.06).toArray();
    returns = new double[WEEKS][stocks];
    for (double[] week : returns) {
      double market = 0.02 * random.nextGaussian();
      Arrays.setAll(week, j -> betas[j] * market + noises[j] * random.nextGaussian());
    }
  }

  Problem under(Risk risk) {
    return new Problem(yields, held, cap, cost, risk);
  }

  TailLoss tailLoss() {
    return new TailLoss(returns, TAIL_WEEKS);
  }

  Volatility volatility() {
    double[][] covariance = new double[stocks][stocks];
    for (double[] week : returns) {
      for (int i = 0; i < stocks; i++) {
        for (int j = 0; j < stocks; j++) {
          covariance[i][j] += week[i] * week[j] * 52 / WEEKS;
        }
      }
    }
    return new Volatility(covariance);
  }

  double objective(Solution solution) {
    double objective = 0;
    for (int j = 0; j < stocks; j++) {
      objective += yields[j] * solution.weight(j) - cost * Math.abs(solution.weight(j) - held[j]);
    }
    return objective;
  }
}
