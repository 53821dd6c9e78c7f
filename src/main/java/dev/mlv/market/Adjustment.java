package dev.mlv.market;

import dev.mlv.common.Coded;

/** What a column of closes has been adjusted for. */
public enum Adjustment implements Coded {
  /** The file does not say. */
  UNKNOWN,
  /** As quoted on the day. */
  NONE,
  SPLITS,
  SPLITS_AND_DIVIDENDS;

  public boolean includesSplits() {
    return this == SPLITS || this == SPLITS_AND_DIVIDENDS;
  }
}
