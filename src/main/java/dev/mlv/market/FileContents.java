package dev.mlv.market;

import dev.mlv.common.Coded;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * What some files held, with repeats dropped but nothing adjusted or converted. Exchange rates
 * given as units per a currency are turned into prices in that currency.
 *
 * @param readings how each table was understood
 */
public record FileContents(
    List<PriceSeries> series,
    List<Dividend> dividends,
    List<Split> splits,
    List<Reading> readings) {

  /** What a table mainly holds. */
  public enum Kind implements Coded {
    CLOSES,
    DIVIDENDS,
    SPLITS
  }

  /** All that a share paid on one ex-date, in the currency and share basis of the closes. */
  public record Dividend(String symbol, LocalDate date, BigDecimal amount) {}

  /**
   * A split that takes effect at the opening of its date.
   *
   * @param ratio new shares for each old one
   * @param applied whether the closes in these files are already adjusted for it
   */
  public record Split(String symbol, LocalDate date, BigDecimal ratio, boolean applied) {}

  /** How one table was understood, in a sentence for the user. */
  public record Reading(Kind kind, String summary) {}
}
