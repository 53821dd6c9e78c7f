package dev.mlv.market.files.tables;

import dev.mlv.common.Refusal;
import dev.mlv.market.ReadOption;
import dev.mlv.market.files.cells.DecimalMark;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.sources.RowSource;
import dev.mlv.market.files.sources.TableRow;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one table's numbers, all with the decimal mark that its unambiguous cells show. */
public final class NumberReader {
  private static final int VOTES_ENOUGH = 200;
  private static final Pattern EITHER_WAY = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern RATIO =
      Pattern.compile("(?i)([0-9.,]{1,12}) ?(?::|/|-? ?for ?-?) ?([0-9.,]{1,12})");

  private final InputTable table;
  private final DecimalMark mark;
  private int points;
  private int commas;
  private int rowsSeen;
  private boolean isSettled = true;
  private boolean isPointAssumed;

  public NumberReader(InputTable table) {
    this.table = table;
    DecimalMark stated = table.options().choice(ReadOption.DECIMAL, DecimalMark.class);
    if (stated == null) {
      table.scanBody(this::vote);
      isSettled = points + commas > 0;
    }
    this.mark = stated != null ? stated : commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  public static boolean isNumberOrRatio(String text) {
    return DecimalMark.isNumber(text) || RATIO.matcher(text).matches();
  }

  /** NaN where the cell says that there is no value. */
  public double toDouble(TableRow row, int column) {
    String text = row.cell(column);
    double bare = isSettled || isPointAssumed ? mark.parseBare(text) : Double.NaN;
    if (!Double.isNaN(bare)) {
      return bare;
    }
    BigDecimal number = text.isEmpty() ? null : toDecimal(row, column);
    return number == null ? Double.NaN : number.doubleValue();
  }

  /** Null where the cell says that there is no value. */
  public @Nullable BigDecimal toDecimal(TableRow row, int column) {
    String text = row.cell(column);
    return DecimalMark.isMissing(text) ? null : parse(text, row, column);
  }

  /** Also reads 4:1, 4/1 and 4-for-1. */
  public @Nullable BigDecimal toRatio(TableRow row, int column) {
    Matcher ratio = RATIO.matcher(row.cell(column));
    if (!ratio.matches()) {
      return toDecimal(row, column);
    }
    BigDecimal after = parse(ratio.group(1), row, column);
    BigDecimal before = parse(ratio.group(2), row, column);
    if (after.signum() == 0 || before.signum() == 0) {
      throw table.badCell(row, column, "is not a ratio such as 4:1");
    }
    return after.divide(before, MathContext.DECIMAL64);
  }

  private BigDecimal parse(String text, TableRow row, int column) {
    if (!isSettled) {
      checkUnambiguous(text, row.line());
    }
    BigDecimal number = mark.parse(text);
    if (number == null) {
      throw notANumber(text, row, column);
    }
    return number;
  }

  private Refusal notANumber(String text, TableRow row, int column) {
    String why =
        DecimalMark.isNumber(text)
            ? " in a table with a decimal " + mark.code() + " (see --decimal)"
            : "";
    return table.badCell(row, column, "is not a number" + why);
  }

  /**
   * Handles a number such as 1.234 when no cell shows the decimal mark. It is read with a decimal
   * point, but refused if it has a comma or the cells are separated by semicolons.
   */
  private void checkUnambiguous(String text, int line) {
    BigDecimal withPoint = DecimalMark.POINT.parse(text);
    BigDecimal withComma = DecimalMark.COMMA.parse(text);
    if (withPoint == null || withComma == null || withPoint.compareTo(withComma) == 0) {
      return;
    }
    RowSource.Separator separator = table.source().separator();
    String doubt =
        MessageText.quote(text)
            + " may be "
            + withPoint.toPlainString()
            + " or "
            + withComma.toPlainString();
    if (text.contains(",") || separator == RowSource.Separator.SEMICOLON) {
      throw UnreadableFile.at(line, doubt + ". Say which with --decimal point or --decimal comma.");
    }
    isPointAssumed = true;
    if (separator != RowSource.Separator.COMMA) {
      table.warnOnce(
          "decimal",
          line,
          doubt + ". It is read as the first; --decimal comma reads it as the second.");
    }
  }

  private boolean vote(TableRow row) {
    for (String text : row.cells()) {
      if ((text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
          && !EITHER_WAY.matcher(text).matches()) {
        boolean withPoint = DecimalMark.POINT.parse(text) != null;
        boolean withComma = DecimalMark.COMMA.parse(text) != null;
        points += withPoint && !withComma ? 1 : 0;
        commas += withComma && !withPoint ? 1 : 0;
      }
    }
    rowsSeen++;
    return points + commas == 0 || (points + commas < VOTES_ENOUGH && rowsSeen < VOTES_ENOUGH);
  }
}
