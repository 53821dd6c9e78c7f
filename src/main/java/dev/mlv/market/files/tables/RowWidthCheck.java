package dev.mlv.market.files.tables;

import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.sources.RowSource;
import dev.mlv.market.files.sources.TableRow;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Catches rows whose cells may have slipped into the wrong columns, and a file that was cut off.
 */
final class RowWidthCheck {
  private final InputTable table;
  private final int named;
  private final int usual;
  private final boolean writesEmptyEnds;
  private int shortRows;
  private @Nullable TableRow lastIfShort;

  RowWidthCheck(InputTable table) {
    this.table = table;
    this.named = table.header().cells().size();
    this.usual =
        table.sample().stream()
            .map(TableRow::width)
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

  void check(TableRow row) {
    if (table.source().separator() == RowSource.Separator.GRID) {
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
      throw UnreadableFile.at(
          lastIfShort.line(), describe(lastIfShort.width()) + ". The file seems to be cut off.");
    }
  }

  private String describe(int cells) {
    return "the row has " + Counts.of(cells, "cell") + " where the header has " + named;
  }
}
