package dev.mlv.research;

import static dev.mlv.portfolio.PortfolioRules.TRADING_DAYS_A_YEAR;

import java.util.Arrays;

/**
 * The usual summary of a run of daily values.
 *
 * @param annualReturn compounded
 * @param annualVolatility from the sample deviation of daily simple returns
 * @param maxDrawdown the deepest fall from an earlier peak, as a negative share of it
 */
record Performance(double annualReturn, double annualVolatility, double maxDrawdown) {
  static Performance of(double[] values) {
    double[] returns = new double[values.length - 1];
    Arrays.setAll(returns, day -> values[day + 1] / values[day] - 1);
    double mean = Arrays.stream(returns).sum() / returns.length;
    double variance =
        Arrays.stream(returns).map(r -> (r - mean) * (r - mean)).sum() / (returns.length - 1);
    double years = (double) returns.length / TRADING_DAYS_A_YEAR;
    return new Performance(
        Math.pow(values[returns.length] / values[0], 1 / years) - 1,
        Math.sqrt(variance * TRADING_DAYS_A_YEAR),
        Arrays.stream(drawdowns(values)).min().orElseThrow());
  }

  static double[] drawdowns(double[] values) {
    double[] drawdowns = new double[values.length];
    double peak = values[0];
    for (int day = 0; day < values.length; day++) {
      peak = Math.max(peak, values[day]);
      drawdowns[day] = values[day] / peak - 1;
    }
    return drawdowns;
  }

  /** Return over volatility, with no risk-free rate. */
  double sharpe() {
    return annualReturn / annualVolatility;
  }
}
