package dev.mlv.portfolio;

import dev.mlv.common.Coded;

/** Which way a trade goes. */
public enum Side implements Coded {
  BUY,
  SELL
}
