package dev.mlv.market.inflation;

import dev.mlv.market.files.cells.Headings;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a column of a statistical office's table says of each figure, with its headings, best first.
 */
enum Dimension {
  PERIOD("timeperiod", "date", "observationdate", "month", "period", "time"),
  VALUE("obsvalue", "value", "cpi", "index", "level"),
  AREA("refarea", "geo", "currency", "country", "referencearea", "area", "location"),
  UNIT("icpsuffix", "unitmeasure", "unit", "unitofmeasure"),
  ITEM("coicop", "coicop18", "icpitem");

  /**
   * The BIS's code for an index is 628, or 628.0 after pandas. Eurostat's are such as I15, and the
   * ECB's is INX.
   */
  private static final Pattern INDEX_UNIT =
      Pattern.compile("|6280?|i[0-9]{2}|inx|ix|index(?!.*change).*|[0-9]{4}100");

  private static final Pattern ALL_ITEMS =
      Pattern.compile("|cp00|0+|total|allitems(hicp)?|hicpoverallindex");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> headings;

  Dimension(String... headings) {
    this.headings = List.of(headings);
  }

  /** The column that holds it, or -1. */
  int columnAmong(List<String> header) {
    List<String> keys = header.stream().map(heading -> Headings.key(code(heading))).toList();
    return headings.stream()
        .mapToInt(keys::indexOf)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Whether a series is the level of all consumer prices. One that does not say is taken to be. */
  static boolean isOverallIndex(String unit, String item) {
    return INDEX_UNIT.matcher(Headings.key(code(unit))).matches()
        && ALL_ITEMS.matcher(Headings.key(code(item))).matches();
  }

  /** SDMX may write a label after each code, as in "XM: Euro area". */
  static String code(String text) {
    int colon = text.indexOf(':');
    return colon < 0 ? text : text.substring(0, colon);
  }
}
