package dev.mlv.portfolio.optimiser;

import java.util.ArrayList;
import java.util.List;

/**
 * Maximise yield less the cost of trading, μᵀw − C·‖w − held‖₁, over weights that sum to 1 and lie
 * between 0 and a cap. Immutable; the limit on risk is given with each solve.
 */
public final class Problem {
  /**
   * A stretch of one stock's weight over which the objective is linear. What is held saves the cost
   * of selling, and what lies beyond pays the cost of buying, so the first always fills before the
   * second and the absolute value needs no constraints of its own.
   */
  record Tranche(int stock, double size, double gain) {}

  private final int stocks;
  private final double weightMax;
  private final Risk risk;
  private final List<Tranche> tranches;

  public Problem(double[] yields, double[] held, double weightMax, double tradingCost, Risk risk) {
    this.stocks = yields.length;
    this.weightMax = weightMax;
    this.risk = risk;
    List<Tranche> all = new ArrayList<>();
    for (int stock = 0; stock < stocks; stock++) {
      double kept = Math.min(held[stock], weightMax);
      all.add(new Tranche(stock, kept, yields[stock] + tradingCost));
      all.add(new Tranche(stock, weightMax - kept, yields[stock] - tradingCost));
    }
    this.tranches = all.stream().filter(tranche -> tranche.size() > 0).toList();
  }

  int stocks() {
    return stocks;
  }

  double weightMax() {
    return weightMax;
  }

  Risk risk() {
    return risk;
  }

  List<Tranche> tranches() {
    return tranches;
  }

  /** Whether every portfolio scores the same, as when no stock pays and nothing is held. */
  boolean isIndifferent() {
    return tranches.stream().allMatch(tranche -> tranche.gain() == tranches.get(0).gain());
  }

  /** Each stock's weight, given how far each tranche is filled. */
  double[] weights(double[] fills) {
    double[] weights = new double[stocks];
    for (int i = 0; i < fills.length; i++) {
      weights[tranches.get(i).stock()] += fills[i];
    }
    return weights;
  }
}
