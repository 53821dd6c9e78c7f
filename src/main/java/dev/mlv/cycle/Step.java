package dev.mlv.cycle;

import dev.mlv.common.Coded;

/** The steps of a trading day, in their order. */
public enum Step implements Coded {
  CLOSES,
  CORPORATE_ACTIONS,
  FIXING,
  VALUATION,
  SETTLEMENT,
  DISTRIBUTION,
  TRADING,
  PUBLISHING
}
