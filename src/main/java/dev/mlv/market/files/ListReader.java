package dev.mlv.market.files;

import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import dev.mlv.market.files.cells.DecimalMark;
import dev.mlv.market.files.cells.Headings;
import dev.mlv.market.files.cells.SymbolText;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.sources.RowSource;
import dev.mlv.market.files.sources.TableLocation;
import dev.mlv.market.files.sources.TableRow;
import dev.mlv.market.files.sources.Unpacker;
import dev.mlv.market.files.tables.DateReader;
import dev.mlv.market.files.tables.InputTable;
import dev.mlv.market.files.tables.NumberReader;
import dev.mlv.market.files.tables.TableOptions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads a table whose columns the caller knows by name. A doubtful cell is refused, so there are no
 * warnings.
 */
public final class ListReader {
  private static final int ROWS_MAX = 200_000;

  private final InputTable table;
  private final Map<SmallTable.Column, Integer> indexes;
  private final Map<Integer, DateReader> dates = new HashMap<>();
  private final NumberReader numbers;

  private ListReader(InputTable table, Map<SmallTable.Column, Integer> indexes) {
    this.table = table;
    this.indexes = indexes;
    this.numbers = new NumberReader(table);
  }

  public static <T> List<T> read(
      InputFile file,
      ReadOptions options,
      List<SmallTable.Column> columns,
      Function<SmallTable.Row, T> mapper) {
    var errors = new ReadErrors();
    List<T> items = new ArrayList<>();
    try (var unpacker = new Unpacker(options, errors, warning -> {})) {
      List<TableLocation> locations = unpacker.unpack(List.of(file)).get(0).locations();
      List<UnreadableFile> skipped = new ArrayList<>();
      for (TableLocation location : locations) {
        try {
          open(location, options, columns).forEach(errors, row -> items.add(mapper.apply(row)));
        } catch (UnreadableFile e) {
          if (e.isOtherContent()) {
            skipped.add(e);
          } else {
            errors.add(location.name(), e);
          }
        }
      }
      if (!locations.isEmpty() && skipped.size() == locations.size()) {
        errors.add(locations.get(0).name(), skipped.get(0));
      }
    }
    errors.refuseIfAny();
    return items;
  }

  private static ListReader open(
      TableLocation location, ReadOptions options, List<SmallTable.Column> columns) {
    var tableOptions = new TableOptions(options, location.name());
    RowSource source = location.open(tableOptions.encoding());
    List<TableRow> rows = InputTable.firstRows(source);
    int headerAt = 0;
    Map<SmallTable.Column, Integer> found = Map.of();
    for (int i = 0; i < rows.size(); i++) {
      Map<SmallTable.Column, Integer> indexes = indexes(rows.get(i), columns);
      if (indexes.size() > found.size()) {
        headerAt = i;
        found = indexes;
      }
    }
    for (SmallTable.Column column : columns) {
      if (column.isRequired() && !found.containsKey(column)) {
        throw UnreadableFile.otherContent(
            "there is no column "
                + MessageText.quote(column.headings().get(0))
                + " among "
                + MessageText.quoteAll(rows.get(headerAt).cells())
                + ".");
      }
    }
    List<TableRow> body = rows.subList(headerAt + 1, rows.size());
    return new ListReader(
        new InputTable(location, source, tableOptions, rows.get(headerAt), body, warning -> {}),
        found);
  }

  private static Map<SmallTable.Column, Integer> indexes(
      TableRow row, List<SmallTable.Column> columns) {
    List<String> keys = row.cells().stream().map(Headings::key).toList();
    Map<SmallTable.Column, Integer> indexes = new HashMap<>();
    for (SmallTable.Column column : columns) {
      column.headings().stream()
          .map(heading -> keys.indexOf(Headings.key(heading)))
          .filter(index -> index >= 0)
          .findFirst()
          .ifPresent(index -> indexes.put(column, index));
    }
    return indexes;
  }

  private void forEach(ReadErrors errors, Consumer<SmallTable.Row> reader) {
    table.read(
        errors,
        row -> row.cell(0).startsWith("#") || row.cell(0).startsWith("```"),
        row -> {
          if (row.line() > ROWS_MAX) {
            throw Refusal.tooLarge(
                table.location().name()
                    + " goes past the limit of "
                    + Counts.of(ROWS_MAX, "line")
                    + ".");
          }
          reader.accept(new Cells(row));
        });
  }

  private final class Cells implements SmallTable.Row {
    private final TableRow row;

    Cells(TableRow row) {
      this.row = row;
    }

    @Override
    public boolean has(SmallTable.Column column) {
      return !DecimalMark.isMissing(row.cell(indexes.getOrDefault(column, -1)));
    }

    @Override
    public String text(SmallTable.Column column) {
      String text = row.cell(index(column));
      if (text.isEmpty()) {
        throw table.badCell(row, index(column), "is empty");
      }
      return text;
    }

    @Override
    public String symbol(SmallTable.Column column) {
      return SymbolText.parse(row.cell(index(column)), table.source().isEncodingGuessed());
    }

    @Override
    public LocalDate date(SmallTable.Column column) {
      return dates.computeIfAbsent(index(column), index -> new DateReader(table, index)).read(row);
    }

    @Override
    public BigDecimal decimal(SmallTable.Column column) {
      BigDecimal number = numbers.toDecimal(row, index(column));
      if (number == null) {
        throw table.badCell(row, index(column), "is not a number");
      }
      return number;
    }

    private int index(SmallTable.Column column) {
      Integer index = indexes.get(column);
      if (index == null) {
        throw UnreadableFile.whole(
            "there is no column " + MessageText.quote(column.headings().get(0)) + ".");
      }
      return index;
    }
  }
}
