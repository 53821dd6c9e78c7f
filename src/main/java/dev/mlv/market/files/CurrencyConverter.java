package dev.mlv.market.files;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.PriceSeries;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Converts into the quote currency, using the currencies that are among the series. */
final class CurrencyConverter {

  private static final int CROSSINGS_MAX = 4;
  private static final MathContext DIGITS = new MathContext(15);

  private final String quote;
  private final List<PriceSeries> members = new ArrayList<>();
  private final Map<String, PriceSeries> bySymbol = new HashMap<>();

  CurrencyConverter(List<PriceSeries> series, String quote) {
    this.quote = quote;
    series.forEach(one -> bySymbol.put(one.symbol(), one));
    for (PriceSeries one : series) {
      if (!one.symbol().equals(quote) && !one.symbol().equals(quote + CurrencyCodes.SUFFIX)) {
        members.add(one);
      } else if (one.currency().equals(quote)) {
        checkAlwaysOne(one);
      } else if (!bySymbol.containsKey(one.currency())) {
        // The dollar's price in euros gives the euro's in dollars, and makes the euro a member.
        PriceSeries inverse = inverse(one);
        members.add(inverse);
        bySymbol.put(inverse.symbol(), inverse);
      }
    }
  }

  /** Every instrument but the quote currency itself. */
  List<PriceSeries> members() {
    return members;
  }

  /**
   * What a unit of the currency is worth on that day; NaN if there is no recent rate.
   *
   * @param oldest the epoch day of the oldest close of a series that is recent
   */
  double rate(String currency, int epochDay, ToIntFunction<PriceSeries> oldest) {
    double rate = 1;
    String unit = currency;
    for (int crossing = 0; crossing <= CROSSINGS_MAX; crossing++) {
      if (unit.equals(quote)) {
        return rate;
      }
      if (unit.equals(CurrencyCodes.PENCE)) {
        rate /= 100;
        unit = CurrencyCodes.POUND;
        continue;
      }
      PriceSeries series = bySymbol.getOrDefault(unit + CurrencyCodes.SUFFIX, bySymbol.get(unit));
      if (series == null) {
        break;
      }
      int index = series.indexOnOrBefore(LocalDate.ofEpochDay(epochDay));
      boolean isRecent = index >= 0 && series.epochDay(index) >= oldest.applyAsInt(series);
      rate *= isRecent ? series.close(index) : Double.NaN;
      unit = series.currency();
    }
    throw Refusal.invalid(
        "Some prices are in %s, and no file gives its rate against %s. Add exchange rates, such as the ECB's history, or give --quote %s."
            .formatted(currency, quote, currency));
  }

  private void checkAlwaysOne(PriceSeries series) {
    if (IntStream.range(0, series.size()).anyMatch(index -> series.close(index) != 1)) {
      throw Refusal.invalid(
          quote
              + " is the prices' currency, yet it has a price other than 1. Name their true currency with --quote or --currency, "
              + "or mark exchange rates with --units-per. If it is a stock's symbol, drop it with --exclude.");
    }
  }

  private PriceSeries inverse(PriceSeries series) {
    int[] days = IntStream.range(0, series.size()).map(series::epochDay).toArray();
    // Rates were inverted on reading, and 15 digits undo the rounding of doing so twice.
    double[] closes =
        IntStream.range(0, series.size())
            .mapToDouble(index -> new BigDecimal(1 / series.close(index), DIGITS).doubleValue())
            .toArray();
    return new PriceSeries(series.currency(), quote, Adjustment.NONE, days, closes);
  }
}
