package dev.mlv.market;

import java.time.LocalDate;
import java.util.Arrays;

/** One symbol's closes as its files gave them: oldest first, one a day, each above zero. */
public final class PriceSeries {
  /** A split of this size is larger than a day's usual move, so the closes themselves show it. */
  private static final double PLAIN_LOG_RATIO = Math.log(1.4);

  private final String symbol;
  private final String currency;
  private final boolean isCurrencyAssumed;
  private final Adjustment adjustment;
  private final int[] epochDays;
  private final double[] closes;

  /** Takes over the arrays. */
  public PriceSeries(
      String symbol, String currency, Adjustment adjustment, int[] epochDays, double[] closes) {
    this(symbol, currency, false, adjustment, epochDays, closes);
  }

  /** Takes over the arrays, and notes whether the currency is only the default. */
  public PriceSeries(
      String symbol,
      String currency,
      boolean isCurrencyAssumed,
      Adjustment adjustment,
      int[] epochDays,
      double[] closes) {
    this.isCurrencyAssumed = isCurrencyAssumed;
    this.symbol = symbol;
    this.currency = currency;
    this.adjustment = adjustment;
    this.epochDays = epochDays;
    this.closes = closes;
  }

  /** In upper case. */
  public String symbol() {
    return symbol;
  }

  /** The currency of the closes: the quote currency, unless the file or the user named another. */
  public String currency() {
    return currency;
  }

  /** Whether neither the file nor the user named the currency. */
  public boolean isCurrencyAssumed() {
    return isCurrencyAssumed;
  }

  /** The same numbers, known to be in this currency. */
  public PriceSeries withCurrency(String named) {
    return new PriceSeries(symbol, named, adjustment, epochDays, closes);
  }

  public Adjustment adjustment() {
    return adjustment;
  }

  public int size() {
    return closes.length;
  }

  public LocalDate date(int index) {
    return LocalDate.ofEpochDay(epochDays[index]);
  }

  public int epochDay(int index) {
    return epochDays[index];
  }

  /** The index of the last close on or before the date, or -1 if there is none. */
  public int indexOnOrBefore(LocalDate date) {
    int found = Arrays.binarySearch(epochDays, (int) date.toEpochDay());
    return found >= 0 ? found : -found - 2;
  }

  public double close(int index) {
    return closes[index];
  }

  /** Whether there are closes both before the date and from it on. */
  public boolean reachesAcross(LocalDate date) {
    int before = indexOnOrBefore(date.minusDays(1));
    return before >= 0 && before + 1 < size();
  }

  /**
   * Whether the closes on both sides of a split are already adjusted for it. Vendors sometimes miss
   * a split in "adjusted" closes, so the stated adjustment is trusted only for a split too small to
   * see.
   */
  public boolean isAdjustedFor(LocalDate exDate, double ratio) {
    if (!reachesAcross(exDate)) {
      return false;
    }
    if (!isPlainSplit(ratio) && adjustment != Adjustment.UNKNOWN) {
      return adjustment.includesSplits();
    }
    int before = indexOnOrBefore(exDate.minusDays(1));
    return showNoSplit(closes[before], closes[before + 1], ratio);
  }

  /** Whether a split is large enough to be seen in the closes. */
  public static boolean isPlainSplit(double ratio) {
    return Math.abs(Math.log(ratio)) >= PLAIN_LOG_RATIO;
  }

  /** Whether the move between two closes is nearer to none than to that of the split. */
  public static boolean showNoSplit(double before, double after, double ratio) {
    double move = Math.log(after / before);
    return Math.abs(move) < Math.abs(move + Math.log(ratio));
  }
}
