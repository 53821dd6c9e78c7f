package dev.mlv.market.files.layout;

import dev.mlv.market.files.cells.ColumnField;
import dev.mlv.market.files.cells.SymbolText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads headings that hold both a symbol and a field: KO.Close, Close_KO or ('Close', 'KO'). */
final class JoinedHeadings {
  private static final Pattern SEPARATOR = Pattern.compile("[ _.,:]+");
  private static final Pattern TUPLE_MARKS = Pattern.compile("^\\('|'\\)$|'(?=, )|(?<=, )'");

  /** Fields whose names are too common to show that a heading is a joined one. */
  private static final Set<ColumnField> NEVER_JOINED =
      Set.of(
          ColumnField.UNKNOWN,
          ColumnField.DATE,
          ColumnField.SYMBOL,
          ColumnField.CURRENCY,
          ColumnField.AMOUNT,
          ColumnField.RATIO);

  private JoinedHeadings() {}

  /** The columns with their headings split; empty unless one then gives some symbol's price. */
  static Optional<List<TableColumn>> read(List<TableColumn> columns) {
    List<TableColumn> split = columns.stream().map(JoinedHeadings::split).toList();
    boolean hasPrice =
        split.stream()
            .anyMatch(
                column -> !column.symbol().isEmpty() && (column.isClose() || column.is("price")));
    return hasPrice ? Optional.of(split) : Optional.empty();
  }

  /** Tries each separator both ways round. A close wins, and then the longest name of a field. */
  private static TableColumn split(TableColumn column) {
    String heading = TUPLE_MARKS.matcher(column.heading()).replaceAll("");
    if (column.field() != ColumnField.UNKNOWN || heading.length() > SymbolText.LENGTH_MAX) {
      return column;
    }
    List<TableColumn> candidates = new ArrayList<>();
    for (MatchResult separator : SEPARATOR.matcher(heading).results().toList()) {
      String left = heading.substring(0, separator.start());
      String right = heading.substring(separator.end());
      candidates.add(TableColumn.of(column.index(), right, left));
      candidates.add(TableColumn.of(column.index(), left, right));
    }
    return candidates.stream()
        .filter(one -> !NEVER_JOINED.contains(one.field()) && !one.symbol().isEmpty())
        .max(
            Comparator.comparing(TableColumn::isClose)
                .thenComparingInt(one -> one.heading().length()))
        .orElse(column);
  }
}
