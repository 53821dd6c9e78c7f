package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.PriceSeries;
import dev.mlv.market.ReadOption;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.tables.InputTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Collects one symbol's closes, which may come in any order, from several files, and more than
 * once.
 */
final class SeriesBuilder {
  private static final int FIRST_CAPACITY = 16;

  private record Origin(String file, @Nullable OnConflict onConflict) {}

  private final String symbol;

  /** By the index of the first close that came from each. */
  private final TreeMap<Integer, Origin> origins = new TreeMap<>();

  private String currency = "";
  private boolean isCurrencyAssumed = true;
  private Adjustment adjustment = Adjustment.UNKNOWN;
  private int[] days = new int[0];
  private int[] lines = new int[0];
  private double[] closes = new double[0];
  private int size;
  private boolean isAscending = true;

  SeriesBuilder(String symbol) {
    this.symbol = symbol;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The closes that follow come from this table. */
  void open(InputTable table, String tableCurrency, boolean isAssumed, Adjustment tableAdjustment) {
    isCurrencyAssumed &= isAssumed;
    if (isEmpty()) {
      currency = tableCurrency;
    }
    if (adjustment == Adjustment.UNKNOWN) {
      adjustment = tableAdjustment;
    } else if (tableAdjustment != Adjustment.UNKNOWN && tableAdjustment != adjustment) {
      table.warn(
          symbol
              + " is "
              + ReadingSummary.describe(tableAdjustment)
              + " here, and "
              + ReadingSummary.describe(adjustment)
              + " in "
              + origin(0).file()
              + ".");
    }
    origins.put(
        size,
        new Origin(
            table.location().name(),
            table.options().choice(ReadOption.ON_CONFLICT, OnConflict.class)));
  }

  void requireCurrency(String closeCurrency) {
    if (!closeCurrency.equals(currency)) {
      throw Refusal.invalid(
          "%s is in %s here, and in %s in %s."
              .formatted(
                  symbol, closeCurrency, currency, MessageText.place(origin(0).file(), lines[0])));
    }
  }

  void add(int epochDay, double close, int line) {
    if (size == days.length) {
      int capacity = Math.max(FIRST_CAPACITY, 2 * size);
      days = Arrays.copyOf(days, capacity);
      lines = Arrays.copyOf(lines, capacity);
      closes = Arrays.copyOf(closes, capacity);
    }
    isAscending &= size == 0 || days[size - 1] < epochDay;
    days[size] = epochDay;
    lines[size] = line;
    closes[size++] = close;
  }

  /**
   * Sorts the closes and keeps one for each date. Equal closes on different dates are not repeats.
   */
  PriceSeries build(String finalSymbol, ReadErrors errors) {
    if (isAscending) {
      return new PriceSeries(
          finalSymbol,
          currency,
          isCurrencyAssumed,
          adjustment,
          Arrays.copyOf(days, size),
          Arrays.copyOf(closes, size));
    }
    long[] order = new long[size];
    for (int i = 0; i < size; i++) {
      order[i] = (long) days[i] << Integer.SIZE | i;
    }
    Arrays.sort(order);
    int[] keptDays = new int[size];
    double[] keptCloses = new double[size];
    int count = 0;
    int kept = -1;
    for (long key : order) {
      int index = (int) key;
      if (kept < 0 || days[index] != days[kept]) {
        count++;
        kept = index;
      } else if (closes[index] != closes[kept]) {
        kept = resolve(kept, index, errors);
      }
      keptDays[count - 1] = days[kept];
      keptCloses[count - 1] = closes[kept];
    }
    return new PriceSeries(
        finalSymbol,
        currency,
        isCurrencyAssumed,
        adjustment,
        Arrays.copyOf(keptDays, count),
        Arrays.copyOf(keptCloses, count));
  }

  private int resolve(int earlier, int later, ReadErrors errors) {
    Origin origin = origin(later);
    if (origin.onConflict() == null) {
      String file = origin(earlier).file();
      String other =
          file.equals(origin.file())
              ? "line " + lines[earlier]
              : MessageText.place(file, lines[earlier]);
      errors.add(
          origin.file(),
          lines[later],
          "%s closes at %s on %s, but at %s in %s. If both rows are of %s, say which counts with --on-conflict first or last."
              .formatted(
                  symbol,
                  shown(later),
                  LocalDate.ofEpochDay(days[later]),
                  shown(earlier),
                  other,
                  symbol));
    }
    return origin.onConflict() == OnConflict.LAST ? later : earlier;
  }

  private String shown(int index) {
    return BigDecimal.valueOf(closes[index])
        .round(MathContext.DECIMAL64)
        .stripTrailingZeros()
        .toPlainString();
  }

  private Origin origin(int index) {
    Map.Entry<Integer, Origin> entry = Objects.requireNonNull(origins.floorEntry(index));
    return entry.getValue();
  }
}
