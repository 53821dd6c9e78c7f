package dev.mlv.portfolio;

import dev.mlv.common.Coded;

/** What a figure for risk means. Under both, more is worse. */
public enum RiskMeasure implements Coded {
  /** The mean loss of the worst weeks, which is the CVaR with its sign turned. */
  TAIL_LOSS,
  /** The annual standard deviation. */
  VOLATILITY
}
