package dev.mlv.market;

import dev.mlv.common.Coded;

/** What a user can tell the file readers. The code is the name of the option or parameter. */
public enum ReadOption implements Coded {
  /** The currency of the result, and of every file that names no other. */
  QUOTE,
  /** Symbols to leave out, separated by commas. */
  EXCLUDE,
  /** The currency of a file's prices. */
  CURRENCY,
  /** Marks a table of exchange rates, given as units per this currency. */
  UNITS_PER,
  /** The symbol of a file that holds only one. */
  SYMBOL,
  /** The heading of the column of closes. */
  COLUMN,
  /** What the closes are adjusted for: an {@link Adjustment}. */
  ADJUSTED,
  /** Which of two different closes for one day counts: {@code first} or {@code last}. */
  ON_CONFLICT,
  /** One of {@code dmy}, {@code mdy} and {@code ymd}. */
  DATE_ORDER,
  /** The zone in which a moment becomes a date. */
  TIME_ZONE,
  /** Either {@code point} or {@code comma}. */
  DECIMAL,
  /** The character set. */
  ENCODING,
  /** The one sheet of a workbook to read. */
  SHEET
}
