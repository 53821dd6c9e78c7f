package dev.mlv.market.files;

import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Catches rows whose cells may have slipped into the wrong columns, and a file that was cut off.
 */
final class RowWidths {
  private final Table table;
  private final int named;
  private final int usual;
  private final boolean writesEmptyEnds;
  private int shortRows;
  private @Nullable Row lastIfShort;

  RowWidths(Table table) {
    this.table = table;
    this.named = table.header().cells().size();
    this.usual =
        table.sample().stream()
            .map(Row::width)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
            .entrySet()
            .stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())))
            .map(Map.Entry::getKey)
            .orElse(named);
    this.writesEmptyEnds =
        table.sample().stream()
            .anyMatch(
                row -> row.width() >= named && row.cells().size() < named && row.filled() > 1);
  }

  void check(Row row) {
    if (table.source().separator() == Source.Separator.GRID) {
      return;
    }
    boolean isShort = row.width() < named;
    if (row.cells().size() > named) {
      throw Refusal.invalid(
          describe(row.cells().size()) + ". A value that holds the separator must be in quotes.");
    }
    // Some programs leave out the empty cells at the end of a row, but then they always do.
    if (isShort && writesEmptyEnds) {
      throw Refusal.invalid(describe(row.width()) + ".");
    }
    shortRows += isShort ? 1 : 0;
    lastIfShort = isShort ? row : null;
    if (isShort || row.width() > Math.max(usual, table.header().width())) {
      table.warnOnce(
          "width",
          row.line(),
          describe(row.width()) + ". Check that its values are in the right columns.");
    }
  }

  void finish() {
    if (lastIfShort != null && shortRows == 1) {
      throw Unreadable.at(
          lastIfShort.line(), describe(lastIfShort.width()) + ". The file seems to be cut off.");
    }
  }

  private String describe(int cells) {
    return "the row has " + Counts.of(cells, "cell") + " where the header has " + named;
  }
}
