package dev.mlv.market.files.tables;

import dev.mlv.market.files.cells.ColumnField;
import dev.mlv.market.files.cells.DateText;
import dev.mlv.market.files.cells.DecimalMark;
import dev.mlv.market.files.cells.Headings;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.sources.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the header of a dated table stands, among titles above it and units below.
 *
 * @param row the headings
 * @param levels the rows just above and below it, which may name each column's symbol or field
 * @param body the first rows of data
 */
public record TableHeader(
    TableRow row, int dateColumn, List<TableRow> levels, List<TableRow> body) {
  private static final int LEVELS_ABOVE_MAX = 2;
  private static final int SEARCHED_ROWS = 5;

  public static TableHeader find(List<TableRow> rows) {
    int headerAt = -1;
    int dateColumn = -1;
    for (int i = 0; i < rows.size(); i++) {
      String cell = rows.get(i).cell(dateColumn);
      if (DateText.of(cell) != null || DateText.ofNumber(cell) != null) {
        return at(rows, headerAt, dateColumn);
      }
      int heading = dateHeading(rows.get(i));
      // A title may also start with "Date", and so may the row of units just below the header.
      if (heading >= 0
          && (headerAt < 0
              || i > headerAt + 1
              || rows.get(i).filled() > rows.get(headerAt).filled())) {
        headerAt = i;
        dateColumn = heading;
      }
    }
    // No date was found under the heading. Either it is a ticker such as DAY, or the rows are bad.
    boolean hasDates =
        rows.stream()
            .skip(headerAt + 1L)
            .limit(SEARCHED_ROWS)
            .anyMatch(row -> row.cells().stream().anyMatch(DateText::isDate));
    return headerAt < 0 || hasDates ? aboveFirstDate(rows) : at(rows, headerAt, dateColumn);
  }

  /** Whether a row labelled "Ticker" names the symbol of each column. */
  public boolean hasSymbolRow() {
    return levels.stream()
        .anyMatch(
            level ->
                Headings.field(level.cell(dateColumn)) == ColumnField.SYMBOL
                    && level.cells().size() == row.cells().size());
  }

  private static TableHeader at(List<TableRow> rows, int headerAt, int dateColumn) {
    List<TableRow> levels =
        new ArrayList<>(rows.subList(Math.max(0, headerAt - LEVELS_ABOVE_MAX), headerAt));
    int bodyAt = headerAt + 1;
    if (bodyAt < rows.size() && isSecondLevel(rows.get(bodyAt), dateColumn)) {
      levels.add(rows.get(bodyAt++));
    }
    TableRow row = rows.get(headerAt);
    if (row.filled() == 1 && headerAt > 0) {
      // pandas writes the name of the dates on a row of its own, below the other headings.
      TableRow above = levels.remove(Math.min(headerAt, LEVELS_ABOVE_MAX) - 1);
      row = withCell(above, dateColumn, row.cell(dateColumn));
      levels.add(above);
    }
    return new TableHeader(row, dateColumn, levels, rows.subList(bodyAt, rows.size()));
  }

  /** For a column of dates that has no heading, or one in a language that we do not know. */
  private static TableHeader aboveFirstDate(List<TableRow> rows) {
    for (int i = 0; i < rows.size(); i++) {
      TableRow row = rows.get(i);
      int[] dates =
          IntStream.range(0, row.cells().size())
              .filter(c -> DateText.isDate(row.cell(c)))
              .toArray();
      boolean hasNumber = row.cells().stream().anyMatch(DecimalMark::isNumber);
      if (dates.length > 2 && !hasNumber) {
        throw UnreadableFile.at(
            row.line(), "the dates run across. Transpose the table, so that they run down.");
      }
      if (dates.length == 1 && hasNumber) {
        if (i > 0 && rows.get(i - 1).cells().size() > 1) {
          List<TableRow> levels = rows.subList(Math.max(0, i - 1 - LEVELS_ABOVE_MAX), i);
          return new TableHeader(rows.get(i - 1), dates[0], levels, rows.subList(i, rows.size()));
        }
        if (row.cells().size() == 2) {
          TableRow implied =
              withCell(TableRow.of(0, new String[] {"value", "value"}), dates[0], "date");
          return new TableHeader(implied, dates[0], List.of(), rows.subList(i, rows.size()));
        }
        throw UnreadableFile.at(
            row.line(), "there is no header above this row to name its columns.");
      }
    }
    throw UnreadableFile.otherContent(
        "it is not a table of dates and values. It starts with "
            + MessageText.quote(String.join(" ", rows.get(0).cells()))
            + " where a header such as date,AAPL,MSFT or date,symbol,close should be.");
  }

  private static int dateHeading(TableRow row) {
    int best =
        IntStream.range(0, row.cells().size())
            .filter(column -> Headings.field(row.cell(column)) == ColumnField.DATE)
            .boxed()
            .min(Comparator.comparingInt(column -> Headings.meaning(row.cell(column)).rank()))
            .orElse(-1);
    return best < 0 || row.width() < 2 || row.cells().stream().anyMatch(DateText::isDate)
        ? -1
        : best;
  }

  private static boolean isSecondLevel(TableRow row, int dateColumn) {
    return row.cell(dateColumn).chars().noneMatch(Character::isDigit)
        && row.cells().stream().noneMatch(DecimalMark::isNumber);
  }

  private static TableRow withCell(TableRow row, int column, String text) {
    String[] cells = new String[Math.max(row.width(), column + 1)];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = i == column ? text : row.cell(i);
    }
    return TableRow.of(row.line(), cells);
  }
}
