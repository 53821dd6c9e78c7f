package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.ReadOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which columns of a table are taken, as what, and for which symbols. */
final class Layout {
  /** A column to read. Its symbol is empty where each row names its own. */
  record Take(Kind kind, Column column, String symbol, Adjustment adjustment) {}

  private final Table table;
  private final Header header;
  private final int symbolColumn;
  private final int currencyColumn;
  private final List<Take> takes = new ArrayList<>();

  Layout(Table table, Header header, Kind given) {
    this.table = table;
    this.header = header;
    var columns = new Columns(table, header);
    Kind wanted =
        table.part().isMember() && !columns.hasClose()
            ? FileNames.kind(table.part().title(), given)
            : given;
    List<Column> named = columns.name(wanted);
    this.symbolColumn = columns.symbols().map(Column::index).orElse(-1);
    this.currencyColumn = new Bar(named).best(Field.CURRENCY).map(Column::index).orElse(-1);
    Map<String, List<Column>> bySymbol =
        named.stream()
            .filter(column -> column.index() != symbolColumn && columns.holdsValues(column))
            .collect(
                Collectors.groupingBy(Column::symbol, LinkedHashMap::new, Collectors.toList()));
    Limits.checkInstruments(bySymbol.size(), table.part().name());
    bySymbol.forEach(
        (written, bar) -> choose(new Bar(bar), wanted, symbol(written, bySymbol.size())));
    if (takes.isEmpty()) {
      throw nothingToTake(wanted);
    }
    checkUnique(named);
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
    return currencyColumn;
  }

  boolean isOneSymbol() {
    return symbolColumn < 0 && takes.stream().map(Take::symbol).distinct().count() == 1;
  }

  private void choose(Bar bar, Kind wanted, String symbol) {
    Optional<Column> close = wanted == Kind.CLOSES ? close(bar) : Optional.empty();
    close.ifPresent(
        column -> takes.add(new Take(Kind.CLOSES, column, symbol, adjustment(bar, column))));
    boolean hasPrices = close.isPresent() || bar.hasPrices();
    // A list of dividends is welcome in a folder of prices, but not in place of a price file.
    if (wanted == Kind.CLOSES && close.isEmpty() && (hasPrices || !table.part().isMember())) {
      return;
    }
    Optional<Column> dividend = bar.best(Field.DIVIDEND);
    Optional<Column> split = bar.best(Field.SPLIT);
    if (!hasPrices) {
      dividend =
          dividend
              .or(() -> bar.best(Field.AMOUNT))
              .or(() -> bar.lone().filter(column -> wanted == Kind.DIVIDENDS));
      split =
          split.or(
              () -> bar.best(Field.RATIO).or(bar::lone).filter(column -> wanted == Kind.SPLITS));
    }
    dividend
        .filter(column -> wanted != Kind.SPLITS)
        .ifPresent(
            column -> takes.add(new Take(Kind.DIVIDENDS, column, symbol, Adjustment.UNKNOWN)));
    split.ifPresent(column -> takes.add(new Take(Kind.SPLITS, column, symbol, Adjustment.UNKNOWN)));
  }

  private Optional<Column> close(Bar bar) {
    String stated = table.settings().text(ReadOption.COLUMN);
    if (stated != null && !bar.columns().get(0).heading().isEmpty()) {
      return bar.headed(stated);
    }
    if (stated != null) {
      table.warnOnce(
          "column", header.row().line(), "--column does not apply, since each column is a symbol.");
    }
    Optional<Column> close = bar.close();
    List<String> rivals =
        close.map(bar::rivals).orElse(List.of()).stream()
            .map(column -> Words.quote(column.heading()))
            .toList();
    if (!rivals.isEmpty()) {
      table.warn(
          "took "
              + Words.quote(close.orElseThrow().heading())
              + " for the close and left out "
              + Words.list(rivals)
              + "; --column names another.");
    }
    return close;
  }

  private Adjustment adjustment(Bar bar, Column close) {
    Adjustment stated = table.settings().choice(ReadOption.ADJUSTED, Adjustment.class);
    if (stated != null) {
      return stated;
    }
    return FileNames.isStooqStock(table.part().title())
        ? Adjustment.SPLITS_AND_DIVIDENDS
        : bar.adjustment(close, header.hasSymbolRow());
  }

  private void checkUnique(List<Column> named) {
    Set<String> taken = takes.stream().map(take -> take.column().key()).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (Column column : named) {
      if (taken.contains(column.key()) && !seen.add(column.key())) {
        throw Unreadable.at(
            header.row().line(),
            "two columns are headed "
                + Words.quote((column.symbol() + " " + column.heading()).strip())
                + ".");
      }
    }
  }

  private String symbol(String written, int count) {
    if (symbolColumn >= 0) {
      return "";
    }
    String stated = table.settings().text(ReadOption.SYMBOL);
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
    String among = " among " + Words.quoteAll(header.row().cells()) + ".";
    String stated = table.settings().text(ReadOption.COLUMN);
    if (wanted != Kind.CLOSES) {
      return Unreadable.otherContent("there is no column of " + wanted.code() + among);
    }
    return stated == null
        ? Unreadable.otherContent(
            "there is no column of closes" + among + " If one holds them, name it with --column.")
        : Unreadable.at(header.row().line(), "there is no column " + Words.quote(stated) + among);
  }
}
