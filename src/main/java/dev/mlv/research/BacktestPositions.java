package dev.mlv.research;

import dev.mlv.index.Fixing;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.Target;
import dev.mlv.portfolio.Weights;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The value of each position of a backtest, with the basket part and the dividend part apart. */
final class BacktestPositions {
  private final PriceHistory history;
  private final double[] basket;
  private final double[] dividend;

  BacktestPositions(PriceHistory history) {
    this.history = history;
    this.basket = new double[history.symbols().size()];
    this.dividend = new double[basket.length];
  }

  /** Dividends are reinvested in their payer, and a position without a price keeps its value. */
  void grow(int day) {
    for (int asset = 0; asset < basket.length; asset++) {
      double gross =
          (history.close(day, asset) + history.dividend(day, asset))
              / history.close(day - 1, asset);
      if (!Double.isNaN(gross)) {
        basket[asset] *= gross;
        dividend[asset] *= gross;
      }
    }
  }

  void rebalance(Target target, double value) {
    fill(basket, target.basketPart(), value);
    fill(dividend, target.dividendPart(), value);
  }

  /**
   * Sells the dividend part down to a value, pro rata, and buys the basket. Both legs pay the fee.
   */
  void cutBack(double kept, Fixing fixing, double fee) {
    double before = dividendValue();
    double bought = (before - kept) * (1 - 2 * fee);
    for (int asset = 0; asset < basket.length; asset++) {
      dividend[asset] *= kept / before;
      basket[asset] += bought * fixing.weight(asset);
    }
  }

  double value() {
    return Arrays.stream(basket).sum() + dividendValue();
  }

  double dividendValue() {
    return Arrays.stream(dividend).sum();
  }

  /** The values of the dividend part. */
  Map<String, Double> dividendPart() {
    return bySymbol(dividend);
  }

  /** The weights of both parts together. */
  Map<String, Double> weights() {
    return Weights.scaled(Weights.plus(bySymbol(basket), bySymbol(dividend)));
  }

  private void fill(double[] part, Map<String, Double> weights, double value) {
    Arrays.setAll(part, asset -> value * weights.getOrDefault(history.symbols().get(asset), 0.0));
  }

  private Map<String, Double> bySymbol(double[] part) {
    Map<String, Double> values = new HashMap<>();
    for (int asset = 0; asset < part.length; asset++) {
      if (part[asset] > 0) {
        values.put(history.symbols().get(asset), part[asset]);
      }
    }
    return values;
  }
}
