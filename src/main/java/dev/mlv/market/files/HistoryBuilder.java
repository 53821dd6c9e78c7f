package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.FileContents;
import dev.mlv.market.FileContents.Dividend;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.FileContents.Split;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceSeries;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadLimits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a history from the files' contents: on one calendar, in one currency, and adjusted for
 * splits.
 */
public final class HistoryBuilder {
  /** Series are copied into rows this many at a time, so that the work fits the cache. */
  private static final int BLOCK_ASSETS = 32;

  /**
   * Long enough for the ECB's longest gap in rates, which is Easter or Christmas with a weekend.
   */
  private static final int RATE_AGE_DAYS_MAX = 7;

  private final FileContents contents;
  private final Consumer<String> warnings;
  private final CurrencyConverter converter;
  private final List<PriceSeries> members;
  private final List<String> symbols = new ArrayList<>();
  private final Map<String, List<Split>> pendingSplits;

  /** Null without an instruments file, when all instruments share one calendar. */
  private final @Nullable ExchangeCalendars exchanges;

  private final List<LocalDate> dates;
  private final int[] epochDays;
  private final Map<String, double[]> ratesByCurrency = new HashMap<>();
  private final Set<String> unconverted = new TreeSet<>();

  public HistoryBuilder(FileContents contents, ReadOptions options, Consumer<String> warnings) {
    this(contents, options, warnings, null);
  }

  HistoryBuilder(
      FileContents contents,
      ReadOptions options,
      Consumer<String> warnings,
      @Nullable Function<List<PriceSeries>, ExchangeCalendars> calendars) {
    this.contents = contents;
    this.warnings = warnings;
    this.converter = new CurrencyConverter(contents.series(), options.quote());
    Set<String> excluded = options.excluded();
    this.members =
        converter.members().stream().filter(series -> !excluded.contains(series.symbol())).toList();
    if (members.isEmpty()) {
      throw Refusal.invalid("There are no closes of anything but " + options.quote() + ".");
    }
    symbols.add(options.quote());
    members.forEach(series -> symbols.add(series.symbol()));
    this.pendingSplits =
        contents.splits().stream()
            .filter(split -> !split.applied())
            .collect(Collectors.groupingBy(Split::symbol));
    long tables =
        contents.readings().stream().filter(reading -> reading.kind() == Kind.CLOSES).count();
    this.exchanges = calendars == null ? null : calendars.apply(members);
    this.dates =
        exchanges == null ? CommonCalendar.of(members, tables <= 1, warnings) : exchanges.dates();
    this.epochDays = dates.stream().mapToInt(date -> (int) date.toEpochDay()).toArray();
    ReadLimits.checkHeap((long) dates.size() * symbols.size());
  }

  public PriceHistory build() {
    ExchangeCalendars calendars = exchanges;
    double[][] quoted =
        table(
            series ->
                onCalendar(
                    series,
                    calendars == null
                        ? epochDays
                        : sinceDayBefore(calendars.oldestCarried(series))));
    double[][] carried =
        calendars == null
            ? null
            : table(series -> onCalendar(series, calendars.oldestCarried(series)));
    if (!unconverted.isEmpty()) {
      warnings.accept(
          "Closes on days with no recent exchange rate are left out: "
              + MessageText.list(unconverted)
              + ".");
    }
    double[][] dividends = layDividends(quoted);
    return carried == null
        ? new PriceHistory(dates, symbols, quoted, dividends)
        : new PriceHistory(dates, symbols, quoted, carried, dividends);
  }

  private double[][] table(Function<PriceSeries, double[]> column) {
    double[][] closes = new double[dates.size()][symbols.size()];
    for (int first = 1; first < symbols.size(); first += BLOCK_ASSETS) {
      int end = Math.min(first + BLOCK_ASSETS, symbols.size());
      double[][] block =
          members.subList(first - 1, end - 1).stream().map(column).toArray(double[][]::new);
      for (int day = 0; day < closes.length; day++) {
        closes[day][0] = 1;
        for (int asset = first; asset < end; asset++) {
          closes[day][asset] = block[asset - first][day];
        }
      }
    }
    return closes;
  }

  /** A close made on one of the coin's holidays is new on its next day, so it counts as quoted. */
  private int[] sinceDayBefore(int[] oldest) {
    return IntStream.range(0, oldest.length)
        .map(day -> day == 0 ? oldest[0] : Math.max(oldest[day], epochDays[day - 1] + 1))
        .toArray();
  }

  /** Each day's latest close at that day's rate; NaN if it is from before the day's oldest. */
  private double[] onCalendar(PriceSeries series, int[] oldest) {
    double[] closes = new double[epochDays.length];
    Arrays.fill(closes, Double.NaN);
    double[] rates = rates(series.currency());
    List<Split> splits = splits(series);
    int index = -1;
    for (int day = 0; day < epochDays.length; day++) {
      while (index + 1 < series.size() && series.epochDay(index + 1) <= epochDays[day]) {
        index++;
      }
      if (index >= 0 && series.epochDay(index) >= oldest[day]) {
        closes[day] = series.close(index) * rates[day] / laterSplits(splits, series.date(index));
        if (Double.isNaN(rates[day])) {
          unconverted.add(series.symbol());
        }
      }
    }
    return closes;
  }

  /**
   * An ex-date that is not a trading day moves to the next one. A dividend on the first day is
   * dropped, since that day has no return.
   */
  private double[][] layDividends(double[][] closes) {
    Map<String, Integer> assets = new HashMap<>();
    for (int asset = 1; asset < symbols.size(); asset++) {
      assets.put(symbols.get(asset), asset);
    }
    // Days without a dividend share one row.
    double[] none = new double[symbols.size()];
    double[][] dividends = new double[dates.size()][];
    Arrays.fill(dividends, none);
    Set<String> unknown = new TreeSet<>();
    Set<String> outsized = new TreeSet<>();
    for (Dividend dividend : contents.dividends()) {
      Integer asset = assets.get(dividend.symbol());
      int found = Arrays.binarySearch(epochDays, (int) dividend.date().toEpochDay());
      int day = found >= 0 ? found : -found - 1;
      if (asset == null) {
        unknown.add(dividend.symbol());
      } else if (day > 0 && day < dates.size()) {
        PriceSeries series = members.get(asset - 1);
        double amount =
            dividend.amount().doubleValue()
                * rates(series.currency())[day]
                / laterSplits(splits(series), dividend.date());
        dividends[day] = dividends[day] == none ? none.clone() : dividends[day];
        dividends[day][asset] += Double.isNaN(amount) ? 0 : amount;
        if (amount >= closes[day - 1][asset]) {
          outsized.add(dividend.symbol());
        }
      }
    }
    contents.splits().stream()
        .map(Split::symbol)
        .filter(symbol -> !assets.containsKey(symbol))
        .forEach(unknown::add);
    if (!unknown.isEmpty()) {
      warnings.accept(
          "Dividends and splits of symbols that have no closes are left out: "
              + MessageText.list(unknown)
              + ".");
    }
    if (!outsized.isEmpty()) {
      warnings.accept(
          "A dividend is more than the share's price; check its unit: "
              + MessageText.list(outsized)
              + ".");
    }
    return dividends;
  }

  /** A split after the last close changes no return, so the closes stay as they were quoted. */
  private List<Split> splits(PriceSeries series) {
    LocalDate last = series.date(series.size() - 1);
    return pendingSplits.getOrDefault(series.symbol(), List.of()).stream()
        .filter(split -> !split.date().isAfter(last))
        .toList();
  }

  private static double laterSplits(List<Split> splits, LocalDate date) {
    double ratio = 1;
    for (Split split : splits) {
      ratio *= split.date().isAfter(date) ? split.ratio().doubleValue() : 1;
    }
    return ratio;
  }

  private double[] rates(String currency) {
    return ratesByCurrency.computeIfAbsent(
        currency,
        unused ->
            IntStream.range(0, epochDays.length)
                .mapToDouble(
                    day ->
                        converter.rate(currency, epochDays[day], series -> oldestRate(series, day)))
                .toArray());
  }

  private int oldestRate(PriceSeries series, int day) {
    return exchanges == null
        ? epochDays[day] - RATE_AGE_DAYS_MAX
        : exchanges.oldestCarried(series)[day];
  }
}
