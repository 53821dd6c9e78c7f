package dev.mlv.market.files;

import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.ReadOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out whether a header names fields, symbols or both. LOW and OPEN are tickers too. */
final class Columns {
  private static final Set<Field> VALUES =
      Set.of(Field.PRICE, Field.DIVIDEND, Field.AMOUNT, Field.SPLIT, Field.RATIO);
  private static final Set<Field> LABELS =
      Set.of(Field.UNKNOWN, Field.DATE, Field.SYMBOL, Field.CURRENCY, Field.AMOUNT, Field.RATIO);
  private static final Pattern JOINT = Pattern.compile("[ _.,:]+");
  private static final Pattern TUPLE_MARKS = Pattern.compile("^\\('|'\\)$|'(?=, )|(?<=, )'");
  private static final Pattern ROW_NUMBERS =
      Pattern.compile("(?i)|#|no\\.?|index|id|row|unnamed: 0");

  private final Table table;
  private final Header header;
  private final List<Column> plain;

  Columns(Table table, Header header) {
    this.table = table;
    this.header = header;
    Row row = header.row();
    this.plain =
        IntStream.range(0, row.cells().size())
            .filter(index -> index != header.dateColumn())
            .filter(
                index ->
                    !(index == 0
                        && header.dateColumn() > 0
                        && ROW_NUMBERS.matcher(row.cell(0)).matches()
                        && !isOnlyValue()))
            .mapToObj(index -> Column.of(index, row.cell(index), ""))
            .toList();
  }

  /** The column that names each row's symbol, if the table is a long one. */
  Optional<Column> symbols() {
    boolean hasValues =
        plain.stream().anyMatch(column -> column.isClose() || VALUES.contains(column.field()));
    return plain.stream()
        .filter(column -> column.field() == Field.SYMBOL && (hasValues || isText(column)))
        .min(Comparator.comparingInt(Column::rank));
  }

  /** Each column's meaning. One that is headed by a symbol alone holds the given kind. */
  List<Column> name(Kind unsaid) {
    if (symbols().isPresent()) {
      return plain;
    }
    Optional<List<Column>> stacked = stacked();
    if (stacked.isPresent()) {
      return stacked.get();
    }
    if (namesFields()) {
      return plain;
    }
    List<Column> joined = plain.stream().map(Columns::joined).toList();
    boolean isJoined =
        joined.stream()
            .anyMatch(
                column -> !column.symbol().isEmpty() && (column.isClose() || column.is("price")));
    List<Column> named = new ArrayList<>();
    for (Column column : isJoined ? joined : plain) {
      if (!column.symbol().isEmpty()) {
        named.add(column);
      } else if (isText(column)) {
        table.warn("skipped column " + Words.quote(column.heading()) + ", which holds text.");
      } else if (!column.heading().isEmpty()) {
        named.add(new Column(column.index(), "", column.heading(), fieldOf(unsaid)));
      } else if (!table.sample(column.index()).isEmpty()) {
        throw Unreadable.at(
            header.row().line(), "column " + (column.index() + 1) + " has values but no heading.");
      }
    }
    return named;
  }

  boolean hasClose() {
    return hasClose(header.row());
  }

  /** A column that claims to hold values does, and any text in it is an error. */
  boolean holdsValues(Column column) {
    return switch (column.field()) {
      case DATE, SYMBOL, CURRENCY -> false;
      case UNKNOWN -> !column.heading().isEmpty() && !isText(column);
      default -> true;
    };
  }

  private static Field fieldOf(Kind kind) {
    return switch (kind) {
      case CLOSES -> Field.CLOSE;
      case DIVIDENDS -> Field.DIVIDEND;
      case SPLITS -> Field.SPLIT;
    };
  }

  /** Whether its first values are words. With digits in them, they are more likely bad numbers. */
  private boolean isText(Column column) {
    List<String> cells = table.sample(column.index());
    return !cells.isEmpty()
        && cells.stream().noneMatch(Numbers::isNumberOrRatio)
        && cells.stream()
            .anyMatch(cell -> Character.isLetter(cell.charAt(0)) || DateText.isDate(cell));
  }

  private boolean isOnlyValue() {
    return header.row().cells().size() == 2;
  }

  private boolean namesFields() {
    String stated = table.settings().text(ReadOption.COLUMN);
    if (plain.stream()
        .anyMatch(column -> column.isClose() || (stated != null && column.is(stated)))) {
      return true;
    }
    long unknown =
        plain.stream()
            .filter(column -> column.field() == Field.UNKNOWN && holdsValues(column))
            .count();
    long known = plain.stream().filter(column -> column.field() != Field.UNKNOWN).count();
    long bars = plain.stream().filter(column -> column.field() == Field.BAR).count();
    boolean hasValue =
        plain.stream().anyMatch(column -> VALUES.contains(column.field()) || column.is("volume"));
    return unknown <= known && (hasValue || bars >= 3);
  }

  /** A header of two rows, one of fields and one of symbols, as yfinance and spreadsheets write. */
  private Optional<List<Column>> stacked() {
    Row own = header.row();
    boolean ownHasFields = hasClose();
    List<String> headings =
        plain.stream().map(Column::heading).filter(heading -> !heading.isEmpty()).toList();
    if (Set.copyOf(headings).size() == headings.size() && !header.hasSymbolRow()) {
      return Optional.empty();
    }
    return header.levels().stream()
        .filter(
            level ->
                level.line() != own.line()
                    && level.cells().size() > 1
                    && hasClose(level) != ownHasFields)
        .reduce((earlier, later) -> later)
        .map(other -> ownHasFields ? stack(own, other) : stack(other, own));
  }

  /** A merged cell leaves the cells to its right empty. */
  private List<Column> stack(Row fields, Row symbols) {
    List<Column> columns = new ArrayList<>();
    String field = "";
    String symbol = "";
    for (Column column : plain) {
      int index = column.index();
      field = fields.cell(index).isEmpty() ? field : fields.cell(index);
      symbol = symbols.cell(index).isEmpty() ? symbol : symbols.cell(index);
      if (!column.heading().isEmpty()) {
        columns.add(Column.of(index, field, symbol));
      }
    }
    return columns;
  }

  private static boolean hasClose(Row row) {
    return row.cells().stream().anyMatch(cell -> Column.of(0, cell, "").isClose());
  }

  /** Takes apart KO.Close, Close_KO or ('Close', 'KO'), trying the longest field first. */
  private static Column joined(Column column) {
    String heading = TUPLE_MARKS.matcher(column.heading()).replaceAll("");
    if (column.field() != Field.UNKNOWN || heading.length() > Symbols.LENGTH_MAX) {
      return column;
    }
    List<Column> readings = new ArrayList<>();
    for (MatchResult joint : JOINT.matcher(heading).results().toList()) {
      String left = heading.substring(0, joint.start());
      String right = heading.substring(joint.end());
      readings.add(Column.of(column.index(), right, left));
      readings.add(Column.of(column.index(), left, right));
    }
    return readings.stream()
        .filter(reading -> !LABELS.contains(reading.field()) && !reading.symbol().isEmpty())
        .max(
            Comparator.comparing(Column::isClose)
                .thenComparingInt(reading -> reading.heading().length()))
        .orElse(column);
  }
}
