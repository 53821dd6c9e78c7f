package dev.mlv.market;

import dev.mlv.common.CsvWriter;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes a history as clean CSV, which reads back as the very same numbers. */
public final class PriceTables {
  private PriceTables() {}

  public static String closes(PriceHistory history) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    @Nullable Object[] cells = history.symbols().toArray();
    cells[0] = "date";
    csv.row(cells);
    for (int day = 0; day < history.dates().size(); day++) {
      cells[0] = history.dates().get(day);
      for (int asset = 1; asset < cells.length; asset++) {
        cells[asset] =
            history.isQuoted(day, asset)
                ? BigDecimal.valueOf(history.close(day, asset)).stripTrailingZeros()
                : null;
      }
      csv.row(cells);
    }
    return text.toString();
  }

  /** The terms that go with {@link #closes}, which are all in the quote currency. */
  public static String instruments(PriceHistory history) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row("symbol", "class", "currency", "exchange");
    for (int asset = 0; asset < history.symbols().size(); asset++) {
      InstrumentTerms terms = history.terms(asset);
      csv.row(
          history.symbols().get(asset),
          terms.assetClass().name(),
          history.symbols().get(0),
          terms.exchange());
    }
    return text.toString();
  }

  public static String dividends(PriceHistory history) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row("date", "symbol", "amount");
    for (int day = 0; day < history.dates().size(); day++) {
      for (int asset = 1; asset < history.symbols().size(); asset++) {
        if (history.dividend(day, asset) > 0) {
          csv.row(
              history.dates().get(day),
              history.symbols().get(asset),
              BigDecimal.valueOf(history.dividend(day, asset)));
        }
      }
    }
    return text.toString();
  }
}
