package dev.mlv.portfolio;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the collateral should hold after a rebalance. Its two parts are booked apart, and a stock
 * may be in both.
 *
 * @param dividendShare the share of the collateral that goes in the dividend portfolio
 * @param basket the fixing's weights, which sum to 1
 * @param portfolio null if its share is 0
 */
public record Target(
    double dividendShare, Map<String, Double> basket, @Nullable DividendPortfolio portfolio) {
  /** The basket part, as weights of the whole collateral. */
  public Map<String, Double> basketPart() {
    return Weights.times(basket, 1 - dividendShare);
  }

  /** The dividend part, as weights of the whole collateral. */
  public Map<String, Double> dividendPart() {
    return portfolio == null ? Map.of() : Weights.times(portfolio.weights(), dividendShare);
  }

  /** Both parts together, which sum to 1. */
  public Map<String, Double> weights() {
    return Weights.plus(basketPart(), dividendPart());
  }

  /** False only if there is a dividend part, and no portfolio could meet the risk limit. */
  public boolean limitMet() {
    return portfolio == null || portfolio.limitMet();
  }
}
