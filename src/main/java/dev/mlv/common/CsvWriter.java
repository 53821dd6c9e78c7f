package dev.mlv.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no text can become a spreadsheet formula. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Appendable out;

  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** Pass a number that may be negative as a {@link Number}; as text it would be defused. */
  public void row(@Nullable Object... cells) {
    Object[] texts = new Object[cells.length];
    for (int i = 0; i < cells.length; i++) {
      texts[i] = text(cells[i]);
    }
    try {
      FORMAT.printRecord(out, texts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(@Nullable Object cell) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    String text = cell instanceof Coded coded ? coded.code() : cell.toString();
    boolean formula = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return formula && !(cell instanceof Number) ? "'" + text : text;
  }
}
