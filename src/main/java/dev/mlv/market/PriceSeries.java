package dev.mlv.market;

import java.time.LocalDate;
import java.util.Arrays;

/** One symbol's closes as its files gave them: oldest first, one a day, each above zero. */
public final class PriceSeries {
  /** A split of this size stands out from any day's move, whatever the file claims. */
  private static final double PLAIN_LOG_RATIO = Math.log(1.4);

  private final String symbol;
  private final String currency;
  private final Adjustment adjustment;
  private final int[] epochDays;
  private final double[] closes;

  /** Takes over the arrays. */
  public PriceSeries(
      String symbol, String currency, Adjustment adjustment, int[] epochDays, double[] closes) {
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
   * Whether the closes already allow for a split that they reach across. Vendors sometimes leave
   * one out of "adjusted" closes, so the file's word counts only for a small one.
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

  public static boolean isPlainSplit(double ratio) {
    return Math.abs(Math.log(ratio)) >= PLAIN_LOG_RATIO;
  }

  /** Whether the move between two closes is nearer to none than to that of the split. */
  public static boolean showNoSplit(double before, double after, double ratio) {
    double move = Math.log(after / before);
    return Math.abs(move) < Math.abs(move + Math.log(ratio));
  }
}
