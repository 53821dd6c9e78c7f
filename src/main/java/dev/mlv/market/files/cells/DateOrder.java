package dev.mlv.market.files.cells;

import dev.mlv.common.Coded;

/** The order of day, month and year in a date such as 01/02/03. */
public enum DateOrder implements Coded {
  DMY,
  MDY,
  YMD
}
