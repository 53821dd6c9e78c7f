package dev.mlv.market.inflation;

import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.files.cells.Headings;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.sources.RowSource;
import dev.mlv.market.files.sources.TableLocation;
import dev.mlv.market.files.sources.TableRow;
import dev.mlv.market.files.tables.InputTable;
import dev.mlv.market.files.tables.NumberReader;
import dev.mlv.market.files.tables.TableHeader;
import dev.mlv.market.files.tables.TableOptions;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the figures of one table, in whichever of three layouts it has. */
final class IndexTable {
  /**
   * Eurostat writes a missing figure as a colon, and flags such as "p" for provisional after any.
   */
  private static final Pattern NOT_FIGURE = Pattern.compile("^:.*| +@?[a-z]{1,3}$");

  private final InputTable table;
  private final NumberReader numbers;
  private final IndexSeries series;
  private final ReadErrors errors;

  private IndexTable(InputTable table, IndexSeries series, ReadErrors errors) {
    this.table = table;
    this.numbers = new NumberReader(table);
    this.series = series;
    this.errors = errors;
  }

  static void read(
      TableLocation location,
      ReadOptions options,
      IndexSeries series,
      ReadErrors errors,
      Consumer<String> warnings) {
    var tableOptions = new TableOptions(options, location.name());
    RowSource source = location.open(tableOptions.encoding());
    List<TableRow> rows = InputTable.firstRows(source);
    BiFunction<TableRow, List<TableRow>, IndexTable> open =
        (header, body) ->
            new IndexTable(
                new InputTable(location, source, tableOptions, header, body, warnings),
                series,
                errors);
    for (int at = 0; at < rows.size(); at++) {
      TableRow row = rows.get(at);
      List<TableRow> below = rows.subList(at + 1, rows.size());
      if (headsObservations(row.cells())) {
        open.apply(row, below).readObservations();
        return;
      }
      if (monthColumns(row).size() > 2) {
        open.apply(row, below).readMonthsAcross(rows.subList(0, at));
        return;
      }
    }
    TableHeader header = TableHeader.find(rows.stream().map(IndexTable::withMonthsAsDays).toList());
    open.apply(header.row(), rows.subList(rows.size() - header.body().size(), rows.size()))
        .readMonthsDown(header.dateColumn());
  }

  /** A row for each figure, as in SDMX-CSV. */
  private void readObservations() {
    List<String> header = table.header().cells();
    int period = Dimension.PERIOD.columnAmong(header);
    int value = Dimension.VALUE.columnAmong(header);
    int area = Dimension.AREA.columnAmong(header);
    int unit = Dimension.UNIT.columnAmong(header);
    int item = Dimension.ITEM.columnAmong(header);
    var months = new MonthReader(table, period);
    table.read(
        errors,
        IndexTable::isRemark,
        row ->
            series
                .find(table.location().name(), row.cell(area), row.cell(unit), row.cell(item))

                // The BIS's bulk file also has rows that only describe a series.
                .filter(levels -> !row.cell(value).isEmpty())
                .ifPresent(
                    levels ->
                        months
                            .read(row)
                            .ifPresent(month -> levels.put(month, figure(row, value)))));
  }

  /** A row for each series, as in the BIS's bulk file and in Eurostat's TSV files and workbooks. */
  private void readMonthsAcross(List<TableRow> titles) {
    Map<Integer, YearMonth> months = monthColumns(table.header());

    // Eurostat's TSV packs the dimensions into one column, headed freq,unit,coicop,geo\TIME_PERIOD.
    int packedEnd = table.header().cell(0).indexOf('\\');
    Function<String, List<String>> unpack = cell -> List.of(cell.split(",", -1));
    List<String> header =
        packedEnd < 0
            ? table.header().cells()
            : unpack.apply(table.header().cell(0).substring(0, packedEnd));
    int area = Math.max(0, Dimension.AREA.columnAmong(header));
    int unit = Dimension.UNIT.columnAmong(header);
    int item = Dimension.ITEM.columnAmong(header);
    String statedUnit = stated(titles, "unitofmeasure");
    String statedItem = stated(titles, "classificationofindividualconsumption");
    table.read(
        errors,
        IndexTable::isRemark,
        row -> {
          TableRow key =
              packedEnd < 0
                  ? row
                  : new TableRow(row.line(), unpack.apply(row.cell(0)), header.size());
          if (months.keySet().stream().anyMatch(column -> hasDigit(row.cell(column)))) {
            series
                .find(
                    table.location().name(),
                    key.cell(area),
                    unit < 0 ? statedUnit : key.cell(unit),
                    item < 0 ? statedItem : key.cell(item))
                .ifPresent(
                    levels ->
                        months.forEach((column, month) -> levels.put(month, figure(row, column))));
          }
        });
  }

  /** A column for each series, as in FRED's files and the plain one. */
  private void readMonthsDown(int dateColumn) {
    Map<Integer, IndexSeries.Levels> columns = new LinkedHashMap<>();
    for (int column : indexColumns(dateColumn)) {
      series
          .find(table.location().name(), table.header().cell(column), "", "")
          .ifPresent(levels -> columns.put(column, levels));
    }
    var months = new MonthReader(table, dateColumn);
    table.read(
        errors,
        row -> isRemark(row) || !hasDigit(row.cell(dateColumn)),
        row ->
            months
                .read(row)
                .ifPresent(
                    month ->
                        columns.forEach(
                            (column, levels) -> levels.put(month, figure(row, column)))));
  }

  /** The column that --column names, or the one headed "Index" or the like, or else all. */
  private List<Integer> indexColumns(int dateColumn) {
    List<String> header = table.header().cells();
    String named = table.options().text(ReadOption.COLUMN);
    int chosen =
        named == null
            ? -1
            : header.stream().map(Headings::key).toList().indexOf(Headings.key(named));
    if (named != null && chosen < 0) {
      table.warnOnce(
          "column",
          table.header().line(),
          "--column does not apply, since there is no column " + MessageText.quote(named) + ".");
    }
    boolean namesAreas = header.stream().anyMatch(heading -> Area.find(heading).isPresent());
    if (chosen < 0 && !namesAreas) {
      chosen = Dimension.VALUE.columnAmong(header);
    }
    return chosen >= 0
        ? List.of(chosen)
        : IntStream.range(0, header.size())
            .filter(column -> column != dateColumn && !header.get(column).isEmpty())
            .boxed()
            .toList();
  }

  /** NaN where there is none. */
  private double figure(TableRow row, int column) {
    String text = NOT_FIGURE.matcher(row.cell(column)).replaceFirst("");
    if (text.equals(row.cell(column))) {
      return numbers.toDouble(row, column);
    }
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(column, text);
    return numbers.toDouble(new TableRow(row.line(), cells, row.width()), column);
  }

  private static boolean headsObservations(List<String> cells) {
    return Stream.of(Dimension.PERIOD, Dimension.VALUE, Dimension.AREA)
        .allMatch(dimension -> dimension.columnAmong(cells) >= 0);
  }

  private static Map<Integer, YearMonth> monthColumns(TableRow row) {
    Map<Integer, YearMonth> months = new LinkedHashMap<>();
    for (int column = 0; column < row.cells().size(); column++) {
      String text = row.cell(column);
      YearMonth month = MonthText.parse(text);
      // A spreadsheet turns a heading such as 2024-01 into that month's first day.
      month =
          month == null && text.endsWith("-01")
              ? MonthText.parse(text.substring(0, text.length() - 3))
              : month;
      if (month != null) {
        months.put(column, month);
      }
    }
    return months;
  }

  /** What a line above the table, such as "Unit of measure", says of all its series. */
  private static String stated(List<TableRow> titles, String label) {
    return titles.stream()
        .filter(title -> title.filled() > 1 && Headings.key(title.cell(0)).startsWith(label))
        .map(title -> title.cell(title.cells().size() - 1))
        .findFirst()
        .orElse("");
  }

  /** Lets the search for a price table's header, which looks for days, find this one's. */
  private static TableRow withMonthsAsDays(TableRow row) {
    List<String> cells =
        row.cells().stream()
            .map(
                cell ->
                    Optional.ofNullable(MonthText.parse(cell))
                        .map(month -> month.atDay(1).toString())
                        .orElse(cell))
            .toList();
    return new TableRow(row.line(), cells, row.width());
  }

  private static boolean isRemark(TableRow row) {
    return row.cell(0).startsWith("#") || (row.filled() == 1 && !row.cell(0).matches("[0-9].*"));
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }
}
