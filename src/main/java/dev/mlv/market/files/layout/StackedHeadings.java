package dev.mlv.market.files.layout;

import dev.mlv.market.files.sources.TableRow;
import dev.mlv.market.files.tables.TableHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a header of two rows, one of fields and one of symbols, such as yfinance writes. */
final class StackedHeadings {
  private StackedHeadings() {}

  /** The columns with their fields and symbols; empty if the header is not stacked. */
  static Optional<List<TableColumn>> read(TableHeader header, List<TableColumn> columns) {
    if (!hasRepeatedHeading(columns) && !header.hasSymbolRow()) {
      return Optional.empty();
    }
    TableRow main = header.row();
    boolean mainHasFields = namesClose(main);
    return header.levels().stream()
        .filter(row -> row.line() != main.line() && row.cells().size() > 1)
        .filter(row -> namesClose(row) != mainHasFields)
        .reduce((earlier, later) -> later)
        .map(
            other -> mainHasFields ? combine(columns, main, other) : combine(columns, other, main));
  }

  static boolean namesClose(TableRow row) {
    return row.cells().stream().anyMatch(cell -> TableColumn.of(0, cell, "").isClose());
  }

  private static boolean hasRepeatedHeading(List<TableColumn> columns) {
    List<String> headings =
        columns.stream().map(TableColumn::heading).filter(heading -> !heading.isEmpty()).toList();
    return Set.copyOf(headings).size() < headings.size();
  }

  /** An empty cell repeats the one to its left, which is how a merged cell is exported. */
  private static List<TableColumn> combine(
      List<TableColumn> columns, TableRow fields, TableRow symbols) {
    List<TableColumn> combined = new ArrayList<>();
    String field = "";
    String symbol = "";
    for (TableColumn column : columns) {
      int index = column.index();
      field = fields.cell(index).isEmpty() ? field : fields.cell(index);
      symbol = symbols.cell(index).isEmpty() ? symbol : symbols.cell(index);
      if (!column.heading().isEmpty()) {
        combined.add(TableColumn.of(index, field, symbol));
      }
    }
    return combined;
  }
}
