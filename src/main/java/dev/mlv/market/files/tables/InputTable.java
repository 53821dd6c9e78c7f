package dev.mlv.market.files.tables;

import dev.mlv.common.Refusal;
import dev.mlv.market.files.cells.DecimalMark;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.sources.RowSource;
import dev.mlv.market.files.sources.TableLocation;
import dev.mlv.market.files.sources.TableRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A table whose header has been found. It gives the rows below the header, and words errors and
 * warnings about them.
 */
public final class InputTable {
  private static final int FIRST_ROWS_MAX = 100;
  private static final int FIRST_CHARS_MAX = 500_000;
  private static final int SKIPPED_LINES_MAX = 20_000;

  private final TableLocation location;
  private final RowSource source;
  private final TableOptions options;
  private final TableRow header;
  private final List<TableRow> sample;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private int skippedLines;

  /** A table whose body starts with the sample's first row. */
  public InputTable(
      TableLocation location,
      RowSource source,
      TableOptions options,
      TableRow header,
      List<TableRow> sample,
      Consumer<String> warnings) {
    this.location = location;
    this.source = source;
    this.options = options;
    this.header = header;
    this.sample = sample;
    this.warnings = warnings;
  }

  /** The first rows, in which to look for the header. */
  public static List<TableRow> firstRows(RowSource source) {
    List<TableRow> rows = new ArrayList<>();
    long[] chars = {0};
    source.scan(
        row -> {
          rows.add(row);
          chars[0] += row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
          return rows.size() < FIRST_ROWS_MAX && (rows.size() < 5 || chars[0] < FIRST_CHARS_MAX);
        });
    if (rows.isEmpty()) {
      throw UnreadableFile.otherContent("it is empty.");
    }
    return rows;
  }

  public TableLocation location() {
    return location;
  }

  public RowSource source() {
    return source;
  }

  public TableOptions options() {
    return options;
  }

  public TableRow header() {
    return header;
  }

  public List<TableRow> sample() {
    return sample;
  }

  /** The values in one column of the first rows. */
  public List<String> sample(int column) {
    return sample.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !DecimalMark.isMissing(cell))
        .toList();
  }

  void scanBody(Predicate<TableRow> visitor) {
    if (!sample.isEmpty()) {
      int firstLine = sample.get(0).line();
      source.scan(row -> row.line() < firstLine || visitor.test(row));
    }
  }

  /** Gives the reader each row of data. What it refuses becomes a problem with that line. */
  public void read(ReadErrors errors, Predicate<TableRow> isNotData, Consumer<TableRow> reader) {
    var widths = new RowWidthCheck(this);
    scanBody(
        row -> {
          if (isNotData.test(row)) {
            if (++skippedLines > SKIPPED_LINES_MAX) {
              throw UnreadableFile.at(row.line(), "too many lines are not data.");
            }
            warnOnce(
                "remark",
                row.line(),
                "skipped "
                    + MessageText.quote(String.join(" ", row.cells()).strip())
                    + " and any other line that is not data.");
          } else if (!repeatsHeader(row)) {
            try {
              widths.check(row);
              reader.accept(row);
            } catch (Refusal e) {
              errors.add(location.name(), row.line(), e);
            }
          }
          return true;
        });
    widths.finish();
  }

  public Refusal badCell(TableRow row, int column, String problem) {
    String heading = header.cell(column);
    String where =
        heading.isEmpty() ? "column " + (column + 1) : "column " + MessageText.quote(heading);
    String text = row.cell(column);
    return Refusal.invalid(
        text.isEmpty()
            ? where + " is empty."
            : MessageText.quote(text) + " in " + where + " " + problem + ".");
  }

  public void warn(String message) {
    warnings.accept(location.name() + ": " + message);
  }

  public void warnOnce(String topic, int line, String message) {
    if (warned.add(topic)) {
      warnings.accept(MessageText.place(location.name(), line) + ": " + message);
    }
  }

  /** A header is repeated where several files were concatenated. */
  private boolean repeatsHeader(TableRow row) {
    return row.cells().equals(header.cells());
  }
}
