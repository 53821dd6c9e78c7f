package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.ReadOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Which columns of a table are taken, as what, and for which symbols. */
final class Layout {
  /** A column to read. Its symbol is empty where each row names its own. */
  record Take(Kind kind, Column column, String symbol, Adjustment adjustment) {}

  private final Table table;
  private final Header header;
  private final Columns columns;
  private final List<Column> named;
  private final int symbolColumn;
  private final List<Take> takes = new ArrayList<>();

  Layout(Table table, Header header, Kind given) {
    this.table = table;
    this.header = header;
    this.columns = new Columns(table, header);
    this.symbolColumn = columns.symbols().map(Column::index).orElse(-1);
    Kind wanted = table.part().isMember() ? kindByName(given) : given;
    this.named =
        columns.name(
            switch (wanted) {
              case CLOSES -> Field.CLOSE;
              case DIVIDENDS -> Field.DIVIDEND;
              case SPLITS -> Field.SPLIT;
            });
    Map<String, List<Column>> bySymbol =
        named.stream()
            .collect(
                Collectors.groupingBy(Column::symbol, LinkedHashMap::new, Collectors.toList()));
    Limits.checkInstruments(bySymbol.size(), table.part().name());
    bySymbol.forEach((symbol, group) -> choose(group, wanted, symbol(symbol, bySymbol.size())));
    if (takes.isEmpty()) {
      throw nothingToTake(wanted);
    }
  }

  List<Take> takes() {
    return takes;
  }

  /** What the table mainly holds: closes, if it has any. */
  Take main() {
    return takes.get(0);
  }

  int dateColumn() {
    return header.dateColumn();
  }

  /** The column, or -1. */
  int symbolColumn() {
    return symbolColumn;
  }

  /** The column, or -1. */
  int currencyColumn() {
    return best(named, Field.CURRENCY).map(Column::index).orElse(-1);
  }

  boolean isOneSymbol() {
    return symbolColumn < 0 && takes.stream().map(Take::symbol).distinct().count() == 1;
  }

  /**
   * A folder may hold dividends.csv beside closes.csv, and a wide table does not say which it is.
   */
  private Kind kindByName(Kind given) {
    String title = table.part().title();
    boolean hasCloses =
        header.row().cells().stream().anyMatch(heading -> Column.of(0, heading, "").isClose());
    if (hasCloses || FileNames.hasWord(title, "adjusted")) {
      return given;
    }
    if (given != Kind.CLOSES
        && (FileNames.hasWord(title, "close") || FileNames.hasWord(title, "price"))) {
      throw Unreadable.otherContent("its name says that it holds prices.");
    }
    return FileNames.hasWord(title, "dividend")
        ? Kind.DIVIDENDS
        : FileNames.hasWord(title, "split") ? Kind.SPLITS : given;
  }

  private void choose(List<Column> group, Kind wanted, String symbol) {
    Optional<Column> close = wanted == Kind.CLOSES ? close(group) : Optional.empty();
    if (wanted == Kind.CLOSES && close.isEmpty() && !table.part().isMember()) {
      return;
    }
    close.ifPresent(column -> take(Kind.CLOSES, column, symbol, adjustment(column, group), group));
    boolean hasBars =
        group.stream().anyMatch(column -> column.isClose() || column.field() == Field.BAR)
            || close.isPresent();
    if (wanted == Kind.CLOSES && close.isEmpty() && hasBars) {
      return;
    }
    Optional<Column> dividend =
        best(group, Field.DIVIDEND)
            .or(() -> hasBars ? Optional.empty() : best(group, Field.AMOUNT));
    Optional<Column> split =
        best(group, Field.SPLIT)
            .or(
                () ->
                    hasBars || dividend.isPresent() ? Optional.empty() : best(group, Field.RATIO));
    Optional<Column> lone =
        hasBars || dividend.isPresent() || split.isPresent() ? Optional.empty() : lone(group);
    if (wanted != Kind.SPLITS) {
      dividend
          .or(() -> wanted == Kind.DIVIDENDS ? lone : Optional.empty())
          .ifPresent(column -> take(Kind.DIVIDENDS, column, symbol, Adjustment.UNKNOWN, group));
    }
    split
        .or(() -> wanted == Kind.SPLITS ? lone : Optional.empty())
        .ifPresent(column -> take(Kind.SPLITS, column, symbol, Adjustment.UNKNOWN, group));
  }

  private void take(
      Kind kind, Column column, String symbol, Adjustment adjustment, List<Column> group) {
    if (group.stream().filter(other -> other.is(column.heading())).count() > 1) {
      throw Unreadable.at(
          header.row().line(),
          "two columns are headed "
              + Words.quote((column.symbol() + " " + column.heading()).strip())
              + ".");
    }
    takes.add(new Take(kind, column, symbol, adjustment));
  }

  private Optional<Column> close(List<Column> group) {
    String stated = table.settings().text(ReadOption.COLUMN);
    if (stated != null && !group.get(0).heading().isEmpty()) {
      return group.stream().filter(column -> column.is(stated)).findFirst();
    }
    Optional<Column> close =
        best(group, Field.CLOSE)
            .or(() -> best(group, Field.PRICE).filter(column -> column.is("price")))
            .or(() -> best(group, Field.ADJUSTED_CLOSE));
    Optional<Column> guess = close.or(() -> best(group, Field.PRICE)).or(() -> lone(group));
    List<String> others =
        unexplained(group).stream()
            .filter(column -> !guess.equals(Optional.of(column)))
            .map(column -> Words.quote(column.heading()))
            .toList();
    if (guess.isPresent() && !guess.get().isClose() && !others.isEmpty()) {
      table.warn(
          "took "
              + Words.quote(guess.get().heading())
              + " for the close and left out "
              + Words.list(others)
              + "; --column names another.");
    }
    return guess;
  }

  /** The only column of numbers, whatever it is called. */
  private Optional<Column> lone(List<Column> group) {
    List<Column> numbers =
        group.stream()
            .filter(
                column ->
                    !column.heading().isEmpty()
                        && !columns.isText(column)
                        && column.index() != symbolColumn
                        && !column.is("volume"))
            .toList();
    return numbers.size() == 1
        ? numbers.stream()
            .filter(
                column ->
                    column.field() == Field.UNKNOWN || column.is("value") || column.is("rate"))
            .findFirst()
        : Optional.empty();
  }

  private List<Column> unexplained(List<Column> group) {
    return group.stream()
        .filter(
            column ->
                (column.field() == Field.UNKNOWN || column.field() == Field.PRICE)
                    && !column.heading().isEmpty()
                    && !columns.isText(column))
        .toList();
  }

  /** Each vendor is known by the company that its column of closes keeps. */
  private Adjustment adjustment(Column close, List<Column> group) {
    Adjustment stated = table.settings().choice(ReadOption.ADJUSTED, Adjustment.class);
    if (stated != null) {
      return stated;
    }
    if (close.field() == Field.ADJUSTED_CLOSE) {
      return Adjustment.SPLITS_AND_DIVIDENDS;
    }
    Optional<Column> split = best(group, Field.SPLIT);
    boolean isYfinance =
        split.filter(column -> column.is("stock splits")).isPresent()
            || (group.size() > 1
                && !close.symbol().isEmpty()
                && header.levels().stream()
                    .anyMatch(level -> level.cell(header.dateColumn()).equalsIgnoreCase("Ticker")));
    if (best(group, Field.ADJUSTED_CLOSE).isPresent()) {
      return split.isPresent() && !isYfinance ? Adjustment.NONE : Adjustment.SPLITS;
    }
    if (isYfinance || FileNames.isStooqStock(table.part().title())) {
      return Adjustment.SPLITS_AND_DIVIDENDS;
    }
    return close.is("close/last") ? Adjustment.SPLITS : Adjustment.UNKNOWN;
  }

  private String symbol(String written, int count) {
    String stated = table.settings().text(ReadOption.SYMBOL);
    if (symbolColumn >= 0) {
      return "";
    }
    if (stated != null && count == 1) {
      return stated;
    }
    try {
      return written.isEmpty()
          ? Symbols.parse(symbolFromName())
          : Symbols.parse(written, table.source());
    } catch (Refusal e) {
      throw written.isEmpty()
          ? Unreadable.whole(
              "neither its header nor its name gives a symbol. Name one with --symbol.")
          : Unreadable.at(header.row().line(), e.getMessage());
    }
  }

  private String symbolFromName() {
    String title = table.part().title();
    Optional<String> symbol = FileNames.symbol(title);
    if (symbol.isEmpty()) {
      table.warn(
          "nothing gives its symbol, so the file's name stands for it; --symbol names another.");
    }
    return symbol.orElse(FileNames.stem(title));
  }

  private Unreadable nothingToTake(Kind wanted) {
    String stated = wanted == Kind.CLOSES ? table.settings().text(ReadOption.COLUMN) : null;
    String headings = Words.list(header.row().cells().stream().map(Words::quote).toList());
    if (stated != null) {
      return Unreadable.at(
          header.row().line(),
          "there is no column " + Words.quote(stated) + " among " + headings + ".");
    }
    return Unreadable.otherContent(
        "there is no column of "
            + wanted.code()
            + " among "
            + headings
            + "."
            + (wanted == Kind.CLOSES ? " If one holds them, name it with --column." : ""));
  }

  private static Optional<Column> best(List<Column> group, Field field) {
    return group.stream()
        .filter(column -> column.field() == field)
        .min(Comparator.comparingInt(Column::rank));
  }
}
