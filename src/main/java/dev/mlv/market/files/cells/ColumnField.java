package dev.mlv.market.files.cells;

/** What a column holds, going by its heading. */
public enum ColumnField {
  DATE,
  SYMBOL,
  CURRENCY,
  CLOSE,
  ADJUSTED_CLOSE,
  /** A word for a close that might also be a symbol, or stand for something else. */
  PRICE,
  DIVIDEND,
  /** A dividend, unless it stands beside closes, where it is the day's turnover. */
  AMOUNT,
  SPLIT,
  /** A split, unless it stands beside closes. */
  RATIO,
  /** The rest of a day's bar: open, high, low, volume and the like. */
  BAR,
  UNKNOWN
}
