package dev.mlv.market.files.layout;

import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.ReadOption;
import dev.mlv.market.files.cells.ColumnField;
import dev.mlv.market.files.cells.DateText;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.tables.InputTable;
import dev.mlv.market.files.tables.NumberReader;
import dev.mlv.market.files.tables.TableHeader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Works out which field and which symbol each column holds. A header takes one of five forms:
 *
 * <ol>
 *   <li>Long, with a symbol in each row: {@code date,symbol,close}.
 *   <li>Stacked, with a row of fields and a row of symbols: see {@link StackedHeadings}.
 *   <li>Fields of one symbol: {@code date,open,high,low,close}.
 *   <li>Joined, with both in each heading: see {@link JoinedHeadings}.
 *   <li>Wide, with a column for each symbol: {@code date,KO,PEP}.
 * </ol>
 *
 * <p>The form is judged from the whole header, because LOW and OPEN are tickers as well as fields.
 */
final class ColumnClassifier {
  /** Fields other than closes that a table may exist to give. */
  private static final Set<ColumnField> VALUE_FIELDS =
      Set.of(
          ColumnField.PRICE,
          ColumnField.DIVIDEND,
          ColumnField.AMOUNT,
          ColumnField.SPLIT,
          ColumnField.RATIO);

  /** This many of open, high, low and the like are unlikely all to be tickers. */
  private static final int BAR_FIELDS_MIN = 3;

  private static final Pattern ROW_NUMBER_HEADING =
      Pattern.compile("(?i)|#|no\\.?|index|id|row|unnamed: 0");

  private final InputTable table;
  private final TableHeader header;

  /** Every column but the dates and any row numbers, with its heading read as a field. */
  private final List<TableColumn> asFields;

  ColumnClassifier(InputTable table, TableHeader header) {
    this.table = table;
    this.header = header;
    this.asFields =
        IntStream.range(startsWithRowNumbers(header) ? 1 : 0, header.row().cells().size())
            .filter(index -> index != header.dateColumn())
            .mapToObj(index -> TableColumn.of(index, header.row().cell(index), ""))
            .toList();
  }

  /**
   * The columns, each with its field and any symbol that the header gives it.
   *
   * @param wideKind what a column holds if its heading is only a symbol
   */
  List<TableColumn> classify(Kind wideKind) {
    if (symbolColumn().isPresent()) {
      return asFields;
    }
    return StackedHeadings.read(header, asFields)
        .orElseGet(() -> headingsAreFields() ? asFields : asSymbols(wideKind));
  }

  /** The column that names each row's symbol, if the table is a long one. */
  Optional<TableColumn> symbolColumn() {
    boolean hasValues = any(column -> column.isClose() || VALUE_FIELDS.contains(column.field()));
    return asFields.stream()
        .filter(column -> column.field() == ColumnField.SYMBOL && (hasValues || holdsText(column)))
        .min(Comparator.comparingInt(TableColumn::rank));
  }

  /** Whether the column should hold numbers. A known heading decides that, or else its cells do. */
  boolean holdsValues(TableColumn column) {
    return switch (column.field()) {
      case DATE, SYMBOL, CURRENCY -> false;
      case UNKNOWN -> !column.heading().isEmpty() && !holdsText(column);
      default -> true;
    };
  }

  /** With only two columns, the one beside the dates holds the values, whatever its heading. */
  private static boolean startsWithRowNumbers(TableHeader header) {
    return header.dateColumn() > 0
        && header.row().cells().size() != 2
        && ROW_NUMBER_HEADING.matcher(header.row().cell(0)).matches();
  }

  private boolean headingsAreFields() {
    String stated = table.options().text(ReadOption.COLUMN);
    if (any(column -> column.isClose() || (stated != null && column.is(stated)))) {
      return true;
    }
    long known = count(column -> column.field() != ColumnField.UNKNOWN);
    long unknown = count(column -> column.field() == ColumnField.UNKNOWN && holdsValues(column));
    boolean hasValues = any(column -> VALUE_FIELDS.contains(column.field()) || column.is("volume"));
    boolean hasBar = count(column -> column.field() == ColumnField.BAR) >= BAR_FIELDS_MIN;
    return known >= unknown && (hasValues || hasBar);
  }

  /** Reads the headings as joined ones where they are, and as bare symbols otherwise. */
  private List<TableColumn> asSymbols(Kind wideKind) {
    List<TableColumn> columns = new ArrayList<>();
    for (TableColumn column : JoinedHeadings.read(asFields).orElse(asFields)) {
      if (!column.symbol().isEmpty()) {
        columns.add(column);
      } else if (holdsText(column)) {
        table.warn("skipped column " + MessageText.quote(column.heading()) + ", which holds text.");
      } else if (!column.heading().isEmpty()) {
        columns.add(new TableColumn(column.index(), "", column.heading(), fieldOf(wideKind)));
      } else if (!table.sample(column.index()).isEmpty()) {
        throw UnreadableFile.at(
            header.row().line(), "column " + (column.index() + 1) + " has values but no heading.");
      }
    }
    return columns;
  }

  private static ColumnField fieldOf(Kind kind) {
    return switch (kind) {
      case CLOSES -> ColumnField.CLOSE;
      case DIVIDENDS -> ColumnField.DIVIDEND;
      case SPLITS -> ColumnField.SPLIT;
    };
  }

  /** Whether its first cells are words or dates. Others are more likely to be mistyped numbers. */
  private boolean holdsText(TableColumn column) {
    List<String> cells = table.sample(column.index());
    return cells.stream().noneMatch(NumberReader::isNumberOrRatio)
        && cells.stream()
            .anyMatch(cell -> Character.isLetter(cell.charAt(0)) || DateText.isDate(cell));
  }

  private boolean any(Predicate<TableColumn> test) {
    return asFields.stream().anyMatch(test);
  }

  private long count(Predicate<TableColumn> test) {
    return asFields.stream().filter(test).count();
  }
}
