package dev.mlv.market;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Daily closes and dividends, adjusted for splits, as the analytics read them. Immutable.
 *
 * <p>Days and assets are numbered from 0. Asset 0 is the quote currency, whose price is always 1. A
 * missing close is carried forward for up to {@value #CARRY_DAYS_MAX} trading days; after that the
 * asset has no price until it returns.
 *
 * <p>Every amount is in the quote currency, whichever currency an asset's terms name.
 */
public final class PriceHistory {
  public static final int CARRY_DAYS_MAX = 5;

  /** The calendar days for which a close is carried after its exchange last opened. */
  public static final int HOLIDAY_DAYS_MAX = 15;

  private final List<LocalDate> dates;
  private final List<String> symbols;
  private final Map<String, Integer> assets;
  private final List<InstrumentTerms> terms;
  private final double[][] quoted;
  private final double[][] closes;
  private final int[][] histories;
  private final double[][] dividends;

  /**
   * Takes over the arrays, which are indexed by day and then asset.
   *
   * @param dates ascending trading days
   * @param symbols the quote currency, then the other assets
   * @param quoted closes, with 1 in column 0 and NaN where there is none
   * @param dividends the amount per share going ex on each day
   */
  public PriceHistory(
      List<LocalDate> dates, List<String> symbols, double[][] quoted, double[][] dividends) {
    this(dates, symbols, quoted, carried(quoted), dividends);
  }

  /**
   * A history whose gaps the caller has filled, as it must where exchanges keep different holidays.
   *
   * @param closes the quoted closes, and those that are carried forward
   */
  public PriceHistory(
      List<LocalDate> dates,
      List<String> symbols,
      double[][] quoted,
      double[][] closes,
      double[][] dividends) {
    this.dates = List.copyOf(dates);
    this.symbols = List.copyOf(symbols);
    this.assets = new HashMap<>();
    this.terms =
        IntStream.range(0, symbols.size())
            .mapToObj(asset -> asset == 0 ? InstrumentTerms.DOLLAR : InstrumentTerms.DEFAULT)
            .toList();
    this.quoted = quoted;
    this.closes = closes;
    this.dividends = dividends;
    this.histories = new int[closes.length][symbols.size()];
    for (int asset = 0; asset < symbols.size(); asset++) {
      assets.put(symbols.get(asset), asset);
    }
    for (int day = 0; day < closes.length; day++) {
      for (int asset = 0; asset < symbols.size(); asset++) {
        int before = day == 0 ? -1 : histories[day - 1][asset];
        histories[day][asset] = Double.isNaN(closes[day][asset]) ? -1 : before + 1;
      }
    }
  }

  private PriceHistory(PriceHistory prices, List<InstrumentTerms> terms) {
    this.dates = prices.dates;
    this.symbols = prices.symbols;
    this.assets = prices.assets;
    this.terms = List.copyOf(terms);
    this.quoted = prices.quoted;
    this.closes = prices.closes;
    this.dividends = prices.dividends;
    this.histories = prices.histories;
  }

  /** The same prices, not copied, with terms for each asset in the order of {@link #symbols()}. */
  public PriceHistory withTerms(List<InstrumentTerms> terms) {
    if (terms.size() != symbols.size()) {
      throw new IllegalArgumentException(
          "There are %d assets, and terms for %d.".formatted(symbols.size(), terms.size()));
    }
    return new PriceHistory(this, terms);
  }

  /** Unless others were given, the dollar's for asset 0 and the defaults for the rest. */
  public InstrumentTerms terms(int asset) {
    return terms.get(asset);
  }

  public List<LocalDate> dates() {
    return dates;
  }

  public List<String> symbols() {
    return symbols;
  }

  /** The asset's number, or -1 if the symbol is unknown. */
  public int asset(String symbol) {
    return assets.getOrDefault(symbol, -1);
  }

  /** The last trading day on or before the date, or -1 if there is none. */
  public int dayOnOrBefore(LocalDate date) {
    int found = Collections.binarySearch(dates, date);
    return found >= 0 ? found : -found - 2;
  }

  /** The first trading day on or after the date, or the number of days if there is none. */
  public int dayOnOrAfter(LocalDate date) {
    return dayOnOrBefore(date.minusDays(1)) + 1;
  }

  /** The day's close, carried forward over a short gap; NaN if the asset has no price. */
  public double close(int day, int asset) {
    return closes[day][asset];
  }

  /** Whether the asset has a close of its own on that day. */
  public boolean isQuoted(int day, int asset) {
    return !Double.isNaN(quoted[day][asset]);
  }

  /** The count of unbroken daily returns that end on the day; -1 if the asset has no price. */
  public int history(int day, int asset) {
    return histories[day][asset];
  }

  public double dividend(int day, int asset) {
    return dividends[day][asset];
  }

  private static double[][] carried(double[][] quoted) {
    double[][] closes = quoted.clone();
    int[] gaps = new int[quoted.length == 0 ? 0 : quoted[0].length];
    for (int day = 1; day < quoted.length; day++) {
      for (int asset = 0; asset < gaps.length; asset++) {
        gaps[asset] = Double.isNaN(quoted[day][asset]) ? gaps[asset] + 1 : 0;
        if (gaps[asset] > 0
            && gaps[asset] <= CARRY_DAYS_MAX
            && !Double.isNaN(closes[day - 1][asset])) {
          // Most days carry nothing forward, and share one array.
          closes[day] = closes[day] == quoted[day] ? quoted[day].clone() : closes[day];
          closes[day][asset] = closes[day - 1][asset];
        }
      }
    }
    return closes;
  }
}
