package dev.mlv.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;

/** One symbol's closes as its files gave them: oldest first, one a day, each above zero. */
public final class PriceSeries {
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

  /** The close as it was written, if that took no more than 15 significant digits. */
  public BigDecimal exactClose(int index) {
    return BigDecimal.valueOf(closes[index]);
  }
}
