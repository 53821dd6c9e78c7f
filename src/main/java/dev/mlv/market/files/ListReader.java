package dev.mlv.market.files;

import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads a table whose columns the caller knows by name. It checks each cell, so nothing warns. */
public final class ListReader {
  private static final int ROWS_MAX = 200_000;

  private final Table table;
  private final Map<SmallTable.Column, Integer> indexes;
  private final Map<Integer, DateColumn> dates = new HashMap<>();
  private final Numbers numbers;

  private ListReader(Table table, Map<SmallTable.Column, Integer> indexes) {
    this.table = table;
    this.indexes = indexes;
    this.numbers = new Numbers(table);
  }

  public static <T> List<T> read(
      InputFile file,
      ReadOptions options,
      List<SmallTable.Column> columns,
      Function<SmallTable.Row, T> mapper) {
    var problems = new Problems();
    List<T> items = new ArrayList<>();
    try (var unpacker = new Unpacker(options, problems, warning -> {})) {
      List<Part> parts = unpacker.unpack(List.of(file)).get(0).parts();
      List<Unreadable> skipped = new ArrayList<>();
      for (Part part : parts) {
        try {
          open(part, options, columns).forEach(problems, row -> items.add(mapper.apply(row)));
        } catch (Unreadable e) {
          if (e.isOtherContent()) {
            skipped.add(e);
          } else {
            problems.add(part.name(), e);
          }
        }
      }
      if (!parts.isEmpty() && skipped.size() == parts.size()) {
        problems.add(parts.get(0).name(), skipped.get(0));
      }
    }
    problems.refuseIfAny();
    return items;
  }

  private static ListReader open(Part part, ReadOptions options, List<SmallTable.Column> columns) {
    var settings = new Settings(options, part.name());
    Source source = part.open(settings);
    List<Row> rows = Table.opening(source);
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
        throw Unreadable.otherContent(
            "there is no column "
                + Words.quote(column.headings().get(0))
                + " among "
                + Words.quoteAll(rows.get(headerAt).cells())
                + ".");
      }
    }
    List<Row> body = rows.subList(headerAt + 1, rows.size());
    return new ListReader(
        new Table(part, source, settings, rows.get(headerAt), body, warning -> {}), found);
  }

  private static Map<SmallTable.Column, Integer> indexes(Row row, List<SmallTable.Column> columns) {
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

  private void forEach(Problems problems, Consumer<SmallTable.Row> reader) {
    table.read(
        problems,
        row -> row.cell(0).startsWith("#") || row.cell(0).startsWith("```"),
        row -> {
          if (row.line() > ROWS_MAX) {
            throw Refusal.tooLarge(
                table.part().name()
                    + " goes past the limit of "
                    + Counts.of(ROWS_MAX, "line")
                    + ".");
          }
          reader.accept(new Cells(row));
        });
  }

  private final class Cells implements SmallTable.Row {
    private final Row row;

    Cells(Row row) {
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
      return Symbols.parse(row.cell(index(column)), table.source());
    }

    @Override
    public LocalDate date(SmallTable.Column column) {
      return dates.computeIfAbsent(index(column), index -> new DateColumn(table, index)).read(row);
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
        throw Unreadable.whole("there is no column " + Words.quote(column.headings().get(0)) + ".");
      }
      return index;
    }
  }
}
