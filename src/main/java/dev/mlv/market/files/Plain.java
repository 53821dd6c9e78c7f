package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.*;
import dev.mlv.market.SmallTable.Column;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.*;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Reads clean CSV: wide closes, and long dividends and splits. */
public final class Plain {
  private static final Column DATE = Column.required("date");
  private static final Column VALUE = Column.required("amount", "ratio");

  private Plain() {}

  public static FileContents contents(
      List<InputFile> prices,
      List<InputFile> dividends,
      List<InputFile> splits,
      ReadOptions options,
      Consumer<String> warnings) {
    var series = new ArrayList<PriceSeries>();
    for (InputFile file : prices) {
      List<CSVRecord> rows = rows(file);
      int[] days =
          rows.stream()
              .skip(1)
              .mapToInt(r -> (int) LocalDate.parse(r.get(0)).toEpochDay())
              .toArray();
      for (int j = 1; j < rows.get(0).size(); j++) {
        int c = j;
        int[] at =
            IntStream.range(1, rows.size()).filter(i -> !rows.get(i).get(c).isEmpty()).toArray();
        series.add(
            new PriceSeries(
                rows.get(0).get(c),
                options.quote(),
                Adjustment.UNKNOWN,
                Arrays.stream(at).map(i -> days[i - 1]).toArray(),
                Arrays.stream(at)
                    .mapToDouble(i -> Double.parseDouble(rows.get(i).get(c)))
                    .toArray()));
      }
    }
    var columns = List.of(DATE, Column.SYMBOL, VALUE);
    var paid = new ArrayList<FileContents.Dividend>();
    dividends.forEach(
        f ->
            paid.addAll(
                table(
                    f,
                    columns,
                    r ->
                        new FileContents.Dividend(
                            r.symbol(Column.SYMBOL), r.date(DATE), r.decimal(VALUE)))));
    var split = new ArrayList<FileContents.Split>();
    splits.forEach(
        f ->
            split.addAll(
                table(
                    f,
                    columns,
                    r ->
                        new FileContents.Split(
                            r.symbol(Column.SYMBOL), r.date(DATE), r.decimal(VALUE), false))));
    return new FileContents(series, paid, split, List.of());
  }

  public static PriceHistory history(
      FileContents contents, ReadOptions options, Consumer<String> warnings) {
    int[] days =
        contents.series().stream()
            .flatMapToInt(s -> IntStream.range(0, s.size()).map(s::epochDay))
            .distinct()
            .sorted()
            .toArray();
    var symbols = new ArrayList<>(List.of(options.quote()));
    double[][] closes = new double[days.length][contents.series().size() + 1];
    double[][] paid = new double[days.length][contents.series().size() + 1];
    for (double[] row : closes) {
      Arrays.fill(row, Double.NaN);
      row[0] = 1;
    }
    for (PriceSeries s : contents.series()) {
      for (int i = 0; i < s.size(); i++) {
        closes[Arrays.binarySearch(days, s.epochDay(i))][symbols.size()] = s.close(i);
      }
      symbols.add(s.symbol());
    }
    for (var d : contents.dividends()) {
      int found = Arrays.binarySearch(days, (int) d.date().toEpochDay());
      int day = found >= 0 ? found : -found - 1;
      int asset = symbols.indexOf(d.symbol());
      if (asset > 0 && day > 0 && day < days.length) {
        paid[day][asset] += d.amount().doubleValue();
      }
    }
    return new PriceHistory(
        Arrays.stream(days).mapToObj(LocalDate::ofEpochDay).toList(), symbols, closes, paid);
  }

  public static <T> List<T> table(
      InputFile file, List<Column> columns, Function<SmallTable.Row, T> mapper) {
    List<CSVRecord> rows = rows(file);
    var at = new HashMap<Column, Integer>();
    for (Column column : columns) {
      for (int j = 0; j < rows.get(0).size(); j++) {
        String heading = key(rows.get(0).get(j));
        if (column.headings().stream().anyMatch(h -> key(h).equals(heading))) {
          at.put(column, j);
        }
      }
    }
    return rows.stream().skip(1).map(r -> mapper.apply(new PlainRow(r, at))).toList();
  }

  private static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  private record PlainRow(CSVRecord row, Map<Column, Integer> at) implements SmallTable.Row {
    @Override
    public long line() {
      return row.getRecordNumber();
    }

    @Override
    public boolean has(Column column) {
      return !text(column).isEmpty();
    }

    @Override
    public String text(Column column) {
      Integer j = at.get(column);
      return j == null ? "" : row.get(j);
    }

    @Override
    public String symbol(Column column) {
      return text(column).toUpperCase(Locale.ROOT);
    }

    @Override
    public LocalDate date(Column column) {
      return LocalDate.parse(text(column));
    }

    @Override
    public BigDecimal decimal(Column column) {
      return new BigDecimal(text(column));
    }
  }

  private static List<CSVRecord> rows(InputFile file) {
    try (var in = new InputStreamReader(file.opener().open(), StandardCharsets.UTF_8)) {
      return CSVFormat.DEFAULT.parse(in).getRecords();
    } catch (IOException e) {
      throw Refusal.invalid(file.name() + " cannot be read.");
    }
  }
}
