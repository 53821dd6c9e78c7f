package dev.mlv.trading.files;

import dev.mlv.common.Fields;
import dev.mlv.market.SmallTable;
import dev.mlv.market.SmallTable.Column;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Reads the cells of files of fills and of positions, which often come from a spreadsheet. */
final class BrokerCells {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)\\b((sub)?totals?|sum|summe|gesamt|cash)\\b");

  private BrokerCells() {}

  /** Whether it labels a row of totals or of cash. Some such words are tickers too. */
  static boolean isSummary(String label) {
    return SUMMARY.matcher(label).find();
  }

  /** A quantity or a price, rounded, since a formula gives more places than are booked. */
  static BigDecimal figure(SmallTable.Row row, Column column, int places) {
    String rounded = row.decimal(column).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    return Fields.decimal(column.headings().get(0), rounded, places);
  }
}
