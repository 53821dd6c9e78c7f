package dev.mlv.market.files.layout;

import dev.mlv.market.files.cells.ColumnField;
import dev.mlv.market.files.cells.Headings;
import java.util.Locale;

/**
 * A column beside the dates.
 *
 * @param heading what it holds, such as "Adj Close"; empty in a table with one column a symbol
 * @param symbol whose values it holds, as written; empty if the header does not say
 */
public record TableColumn(int index, String heading, String symbol, ColumnField field) {
  static TableColumn of(int index, String heading, String symbol) {
    return new TableColumn(index, heading, symbol, Headings.field(heading));
  }

  int rank() {
    return Headings.meaning(heading).rank();
  }

  boolean is(String other) {
    return Headings.key(heading).equals(Headings.key(other));
  }

  /** The same for two columns that claim the same field of the same symbol. */
  String key() {
    return symbol.toUpperCase(Locale.ROOT) + "\n" + Headings.key(heading);
  }

  boolean isClose() {
    return field == ColumnField.CLOSE || field == ColumnField.ADJUSTED_CLOSE;
  }
}
