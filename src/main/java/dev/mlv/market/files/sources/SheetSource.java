package dev.mlv.market.files.sources;

import dev.mlv.market.files.errors.UnreadableFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook, its cells spelled as a clean text file would have them. */
record SheetSource(Path file, String sheet) implements RowSource {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|d[-/. ]m|m[-/. ]d");
  private static final int FIRST_DATE_FORMAT_ID = 14;
  private static final int LAST_DATE_FORMAT_ID = 17;

  /** Excel shows 15 digits and stores 17, so 0.07 is kept as 7.0000000000000007E-2. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final int PLAIN_SCALE_MAX = 40;

  static List<String> visibleSheets(Path file) {
    try (var workbook = new ReadableWorkbook(file.toFile())) {
      return workbook
          .getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .map(Sheet::getName)
          .map(String::strip)
          .toList();
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
  }

  @Override
  public void scan(Predicate<TableRow> visitor) {
    try (var workbook = new ReadableWorkbook(file.toFile(), WITH_FORMATS);
        Stream<TableRow> rows = open(workbook)) {
      Iterator<TableRow> remaining = rows.iterator();
      TableRow row = next(remaining);
      while (row != null && (row.isBlank() || visitor.test(row))) {
        row = next(remaining);
      }
    } catch (IOException e) {
      throw damaged();
    }
  }

  @Override
  public Separator separator() {
    return Separator.GRID;
  }

  @Override
  public boolean isEncodingGuessed() {
    return false;
  }

  private Stream<TableRow> open(ReadableWorkbook workbook) throws IOException {
    try {
      Sheet found =
          workbook
              .getSheets()
              .filter(s -> s.getName().strip().equals(sheet))
              .findFirst()
              .orElseThrow();
      return found
          .openStream()
          .map(
              row ->
                  TableRow.of(
                      row.getRowNum(), row.stream().map(SheetSource::text).toArray(String[]::new)));
    } catch (RuntimeException e) {
      throw damaged();
    }
  }

  /** The library reports malformed XML by unchecked exceptions of many kinds. */
  private static @Nullable TableRow next(Iterator<TableRow> rows) {
    try {
      return rows.hasNext() ? rows.next() : null;
    } catch (RuntimeException e) {
      throw damaged();
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      boolean isError = cell.getType() == CellType.ERROR && cell.getRawValue() != null;
      return isError ? cell.getRawValue() : cell.getText();
    }
    if (Math.abs(stored.scale()) > PLAIN_SCALE_MAX) {
      return stored.toString();
    }
    if (isDate(cell)) {
      return cell.asDate().toLocalDate().toString();
    }
    BigDecimal number = stored.round(SHOWN_DIGITS).stripTrailingZeros();
    // With exactly three decimal places, the point could be mistaken for a thousands separator.
    return (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null && id >= FIRST_DATE_FORMAT_ID && id <= LAST_DATE_FORMAT_ID)
        || (format != null && DATE_FORMAT.matcher(format).find());
  }

  private static UnreadableFile damaged() {
    return UnreadableFile.whole("the workbook is damaged. Save it again as xlsx or CSV.");
  }
}
