package dev.mlv.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** Reads a list, such as members, fills or weights, in any form that a price file may have. */
public final class SmallTable {
  private SmallTable() {}

  /**
   * A column and the headings that it may have. Letter case, spaces and punctuation are ignored.
   */
  public record Column(List<String> headings, boolean isRequired) {
    /** The symbol, under any of its usual headings. */
    public static final Column SYMBOL = required("symbol", "ticker", "asset", "instrument", "code");

    public static Column required(String... headings) {
      return new Column(List.of(headings), true);
    }

    public static Column optional(String... headings) {
      return new Column(List.of(headings), false);
    }
  }

  /** One row. A cell that is empty, or is not what was asked for, is refused. */
  public interface Row {
    /** Whether the column is there and its cell holds a value. */
    boolean has(Column column);

    String text(Column column);

    /** In upper case. */
    String symbol(Column column);

    LocalDate date(Column column);

    BigDecimal decimal(Column column);
  }

  /**
   * Maps each row. The mapper may throw a {@link dev.mlv.common.Refusal}; those of all rows are
   * reported as one, each with its line.
   */
  public static <T> List<T> read(
      InputFile file, ReadOptions options, List<Column> columns, Function<Row, T> mapper) {
    return FileReaders.INSTANCE.list(file, options, columns, mapper);
  }
}
