package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A source with its header found: the rows below that, and the means to complain about them. */
final class Table {
  private static final int OPENING_ROWS_MAX = 100;
  private static final int OPENING_CHARS_MAX = 500_000;
  private static final int REMARKS_MAX = 20_000;

  private final Part part;
  private final Source source;
  private final Settings settings;
  private final Row header;
  private final List<Row> sample;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private int remarks;

  /** A table whose body starts with the sample's first row. */
  Table(
      Part part,
      Source source,
      Settings settings,
      Row header,
      List<Row> sample,
      Consumer<String> warnings) {
    this.part = part;
    this.source = source;
    this.settings = settings;
    this.header = header;
    this.sample = sample;
    this.warnings = warnings;
  }

  /** The first rows, in which to look for the header. */
  static List<Row> opening(Source source) {
    List<Row> rows = new ArrayList<>();
    long[] chars = {0};
    source.scan(
        row -> {
          rows.add(row);
          chars[0] += row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
          return rows.size() < OPENING_ROWS_MAX
              && (rows.size() < 5 || chars[0] < OPENING_CHARS_MAX);
        });
    if (rows.isEmpty()) {
      throw Unreadable.otherContent("it is empty.");
    }
    return rows;
  }

  Part part() {
    return part;
  }

  Source source() {
    return source;
  }

  Settings settings() {
    return settings;
  }

  Row header() {
    return header;
  }

  List<Row> sample() {
    return sample;
  }

  /** The values in one column of the first rows. */
  List<String> sample(int column) {
    return sample.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !DecimalMark.isMissing(cell))
        .toList();
  }

  void scanBody(Predicate<Row> visitor) {
    if (!sample.isEmpty()) {
      int firstLine = sample.get(0).line();
      source.scan(row -> row.line() < firstLine || visitor.test(row));
    }
  }

  /** Gives the reader each row of data. What it refuses becomes a problem with that line. */
  void read(Problems problems, Predicate<Row> isRemark, Consumer<Row> reader) {
    var widths = new RowWidths(this);
    scanBody(
        row -> {
          if (isRemark.test(row)) {
            if (++remarks > REMARKS_MAX) {
              throw Unreadable.at(row.line(), "too many lines are not data.");
            }
            warnOnce(
                "remark",
                row.line(),
                "skipped "
                    + Words.quote(String.join(" ", row.cells()).strip())
                    + " and any other line that is not data.");
          } else if (!repeatsHeader(row)) {
            try {
              widths.check(row);
              reader.accept(row);
            } catch (Refusal e) {
              problems.add(part.name(), row.line(), e);
            }
          }
          return true;
        });
    widths.finish();
  }

  Refusal badCell(Row row, int column, String problem) {
    String heading = header.cell(column);
    String where = heading.isEmpty() ? "column " + (column + 1) : "column " + Words.quote(heading);
    String text = row.cell(column);
    return Refusal.invalid(
        text.isEmpty()
            ? where + " is empty."
            : Words.quote(text) + " in " + where + " " + problem + ".");
  }

  void warn(String message) {
    warnings.accept(part.name() + ": " + message);
  }

  void warnOnce(String topic, int line, String message) {
    if (warned.add(topic)) {
      warnings.accept(Words.place(part.name(), line) + ": " + message);
    }
  }

  /** As where files were joined end to end. */
  private boolean repeatsHeader(Row row) {
    return row.cells().equals(header.cells());
  }
}
