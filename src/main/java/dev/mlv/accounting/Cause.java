package dev.mlv.accounting;

import dev.mlv.common.Coded;

/** Why the surplus, counted in coins, has changed. */
public enum Cause implements Coded {
  /** The basket part's prices against the coin's, with its splits, spin-offs and mergers. */
  BASKET,
  /** The same for the dividend part. */
  DIVIDEND_PART,
  /** Dividends after tax, and interest. */
  INCOME,
  /** What mints and redemptions left in the pool. */
  FEES,
  /** What fills cost beyond the day's close. */
  TRADING_COSTS,
  /** What banks and brokers charged. */
  CHARGES,
  CAPITAL,
  DISTRIBUTIONS,
  /** The part of a shortfall that redeemers took with them. */
  SHORTFALL,
  /** What was paid to those who lost by a valuation that was corrected. */
  RESTATEMENTS,

  CORRECTIONS
}
