package dev.mlv.market.files;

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
record Header(Row row, int dateColumn, List<Row> levels, List<Row> body) {
  private static final int LEVELS_ABOVE_MAX = 2;
  private static final int SEARCHED_ROWS = 5;

  static Header find(List<Row> rows) {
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
    // With no date under it, the heading either belongs to a stock such as DAY or has bad rows.
    boolean hasDates =
        rows.stream()
            .skip(headerAt + 1L)
            .limit(SEARCHED_ROWS)
            .anyMatch(row -> row.cells().stream().anyMatch(DateText::isDate));
    return headerAt < 0 || hasDates ? aboveFirstDate(rows) : at(rows, headerAt, dateColumn);
  }

  /** Whether a row labelled "Ticker" names the symbol of each column. */
  boolean hasSymbolRow() {
    return levels.stream()
        .anyMatch(
            level ->
                Headings.field(level.cell(dateColumn)) == Field.SYMBOL
                    && level.cells().size() == row.cells().size());
  }

  private static Header at(List<Row> rows, int headerAt, int dateColumn) {
    List<Row> levels =
        new ArrayList<>(rows.subList(Math.max(0, headerAt - LEVELS_ABOVE_MAX), headerAt));
    int bodyAt = headerAt + 1;
    if (bodyAt < rows.size() && isSecondLevel(rows.get(bodyAt), dateColumn)) {
      levels.add(rows.get(bodyAt++));
    }
    Row row = rows.get(headerAt);
    if (row.filled() == 1 && headerAt > 0) {
      // pandas writes the name of the dates on a row of its own, below the other headings.
      Row above = levels.remove(Math.min(headerAt, LEVELS_ABOVE_MAX) - 1);
      row = withCell(above, dateColumn, row.cell(dateColumn));
      levels.add(above);
    }
    return new Header(row, dateColumn, levels, rows.subList(bodyAt, rows.size()));
  }

  /** For a column of dates that has no heading, or one in a language that we do not know. */
  private static Header aboveFirstDate(List<Row> rows) {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int[] dates =
          IntStream.range(0, row.cells().size())
              .filter(c -> DateText.isDate(row.cell(c)))
              .toArray();
      boolean hasNumber = row.cells().stream().anyMatch(DecimalMark::isNumber);
      if (dates.length > 2 && !hasNumber) {
        throw Unreadable.at(
            row.line(), "the dates run across. Transpose the table, so that they run down.");
      }
      if (dates.length == 1 && hasNumber) {
        if (i > 0 && rows.get(i - 1).cells().size() > 1) {
          List<Row> levels = rows.subList(Math.max(0, i - 1 - LEVELS_ABOVE_MAX), i);
          return new Header(rows.get(i - 1), dates[0], levels, rows.subList(i, rows.size()));
        }
        if (row.cells().size() == 2) {
          Row implied = withCell(Row.of(0, new String[] {"value", "value"}), dates[0], "date");
          return new Header(implied, dates[0], List.of(), rows.subList(i, rows.size()));
        }
        throw Unreadable.at(row.line(), "there is no header above this row to name its columns.");
      }
    }
    throw Unreadable.otherContent(
        "it is not a table of dates and values. It starts with "
            + Words.quote(String.join(" ", rows.get(0).cells()))
            + " where a header such as date,AAPL,MSFT or date,symbol,close should be.");
  }

  private static int dateHeading(Row row) {
    int best =
        IntStream.range(0, row.cells().size())
            .filter(column -> Headings.field(row.cell(column)) == Field.DATE)
            .boxed()
            .min(Comparator.comparingInt(column -> Headings.meaning(row.cell(column)).rank()))
            .orElse(-1);
    return best < 0 || row.width() < 2 || row.cells().stream().anyMatch(DateText::isDate)
        ? -1
        : best;
  }

  private static boolean isSecondLevel(Row row, int dateColumn) {
    return row.cell(dateColumn).chars().noneMatch(Character::isDigit)
        && row.cells().stream().noneMatch(DecimalMark::isNumber);
  }

  private static Row withCell(Row row, int column, String text) {
    String[] cells = new String[Math.max(row.width(), column + 1)];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = i == column ? text : row.cell(i);
    }
    return Row.of(row.line(), cells);
  }
}
