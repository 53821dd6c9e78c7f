package dev.mlv.portfolio;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The optimiser's answer.
 *
 * @param weights positive and summing to 1, in order of symbol
 * @param objective the yield less the cost of trading from the holdings
 * @param risk in the terms of the rules' {@link RiskMeasure}
 * @param limitMet false if no portfolio meets the limit, and this is the least risky one instead
 */
public record DividendPortfolio(
    Map<String, Double> weights,
    double objective,
    double dividendYield,
    double risk,
    boolean limitMet) {
  public DividendPortfolio {
    weights = Collections.unmodifiableMap(new TreeMap<>(weights));
  }
}
