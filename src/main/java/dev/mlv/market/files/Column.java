package dev.mlv.market.files;

import java.util.Locale;

/**
 * A column beside the dates.
 *
 * @param heading what it holds, such as "Adj Close"; empty in a table with one column a symbol
 * @param symbol whose values it holds, as written; empty if the header does not say
 */
record Column(int index, String heading, String symbol, Field field) {
  static Column of(int index, String heading, String symbol) {
    return new Column(index, heading, symbol, Headings.field(heading));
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
    return field == Field.CLOSE || field == Field.ADJUSTED_CLOSE;
  }
}
