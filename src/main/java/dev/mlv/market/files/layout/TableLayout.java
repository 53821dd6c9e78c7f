package dev.mlv.market.files.layout;

import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.ReadOption;
import dev.mlv.market.files.cells.ColumnField;
import dev.mlv.market.files.cells.SymbolText;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadLimits;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.sources.FileNames;
import dev.mlv.market.files.tables.InputTable;
import dev.mlv.market.files.tables.TableHeader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which columns of a table are taken, as what, and for which symbols. */
public final class TableLayout {
  /** A column to read. Its symbol is empty where each row names its own. */
  public record Selection(Kind kind, TableColumn column, String symbol, Adjustment adjustment) {}

  private final InputTable table;
  private final TableHeader header;
  private final int symbolColumn;
  private final int currencyColumn;
  private final List<Selection> selections = new ArrayList<>();

  public TableLayout(InputTable table, TableHeader header, Kind given) {
    this.table = table;
    this.header = header;
    var columns = new ColumnClassifier(table, header);
    Kind wanted =
        table.location().isMember() && !StackedHeadings.namesClose(header.row())
            ? FileNames.kind(table.location().title(), given)
            : given;
    List<TableColumn> named = columns.classify(wanted);
    this.symbolColumn = columns.symbolColumn().map(TableColumn::index).orElse(-1);
    this.currencyColumn =
        new ColumnGroup(named).best(ColumnField.CURRENCY).map(TableColumn::index).orElse(-1);
    Map<String, List<TableColumn>> bySymbol =
        named.stream()
            .filter(column -> column.index() != symbolColumn && columns.holdsValues(column))
            .collect(
                Collectors.groupingBy(
                    TableColumn::symbol, LinkedHashMap::new, Collectors.toList()));
    ReadLimits.checkInstruments(bySymbol.size(), table.location().name());
    bySymbol.forEach(
        (written, group) ->
            choose(new ColumnGroup(group), wanted, symbol(written, bySymbol.size())));
    if (selections.isEmpty()) {
      throw nothingToRead(wanted);
    }
    checkUnique(named);
  }

  public List<Selection> selections() {
    return selections;
  }

  /** What the table mainly holds: closes, if it has any. */
  public Selection main() {
    return selections.get(0);
  }

  public int dateColumn() {
    return header.dateColumn();
  }

  /** The column, or -1. */
  public int symbolColumn() {
    return symbolColumn;
  }

  /** The column, or -1. */
  public int currencyColumn() {
    return currencyColumn;
  }

  boolean isOneSymbol() {
    return symbolColumn < 0 && selections.stream().map(Selection::symbol).distinct().count() == 1;
  }

  private void choose(ColumnGroup group, Kind wanted, String symbol) {
    Optional<TableColumn> close = wanted == Kind.CLOSES ? close(group) : Optional.empty();
    close.ifPresent(
        column ->
            selections.add(new Selection(Kind.CLOSES, column, symbol, adjustment(group, column))));
    boolean hasPrices = close.isPresent() || group.hasPrices();
    // A folder of prices may include a list of dividends, but a file named as prices must hold
    // closes.
    if (wanted == Kind.CLOSES && close.isEmpty() && (hasPrices || !table.location().isMember())) {
      return;
    }
    Optional<TableColumn> dividend = group.best(ColumnField.DIVIDEND);
    Optional<TableColumn> split = group.best(ColumnField.SPLIT);
    if (!hasPrices) {
      dividend =
          dividend
              .or(() -> group.best(ColumnField.AMOUNT))
              .or(() -> group.soleValue().filter(column -> wanted == Kind.DIVIDENDS));
      split =
          split.or(
              () ->
                  group
                      .best(ColumnField.RATIO)
                      .or(group::soleValue)
                      .filter(column -> wanted == Kind.SPLITS));
    }
    dividend
        .filter(column -> wanted != Kind.SPLITS)
        .ifPresent(
            column ->
                selections.add(new Selection(Kind.DIVIDENDS, column, symbol, Adjustment.UNKNOWN)));
    split.ifPresent(
        column -> selections.add(new Selection(Kind.SPLITS, column, symbol, Adjustment.UNKNOWN)));
  }

  private Optional<TableColumn> close(ColumnGroup group) {
    String stated = table.options().text(ReadOption.COLUMN);
    if (stated != null && !group.columns().get(0).heading().isEmpty()) {
      return group.headed(stated);
    }
    if (stated != null) {
      table.warnOnce(
          "column", header.row().line(), "--column does not apply, since each column is a symbol.");
    }
    Optional<TableColumn> close = group.close();
    List<String> alternatives =
        close.map(group::alternatives).orElse(List.of()).stream()
            .map(column -> MessageText.quote(column.heading()))
            .toList();
    if (!alternatives.isEmpty()) {
      table.warn(
          "took "
              + MessageText.quote(close.orElseThrow().heading())
              + " for the close and left out "
              + MessageText.list(alternatives)
              + "; --column names another.");
    }
    return close;
  }

  private Adjustment adjustment(ColumnGroup group, TableColumn close) {
    Adjustment stated = table.options().choice(ReadOption.ADJUSTED, Adjustment.class);
    if (stated != null) {
      return stated;
    }
    return FileNames.isStooqStock(table.location().title())
        ? Adjustment.SPLITS_AND_DIVIDENDS
        : group.adjustment(close, header.hasSymbolRow());
  }

  private void checkUnique(List<TableColumn> named) {
    Set<String> taken =
        selections.stream().map(selection -> selection.column().key()).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (TableColumn column : named) {
      if (taken.contains(column.key()) && !seen.add(column.key())) {
        throw UnreadableFile.at(
            header.row().line(),
            "two columns are headed "
                + MessageText.quote((column.symbol() + " " + column.heading()).strip())
                + ".");
      }
    }
  }

  private String symbol(String written, int count) {
    if (symbolColumn >= 0) {
      return "";
    }
    String stated = table.options().text(ReadOption.SYMBOL);
    if (stated != null && count == 1) {
      return stated;
    }
    try {
      return written.isEmpty()
          ? SymbolText.parse(symbolFromName())
          : SymbolText.parse(written, table.source().isEncodingGuessed());
    } catch (Refusal e) {
      throw written.isEmpty()
          ? UnreadableFile.whole(
              "neither its header nor its name gives a symbol. Name one with --symbol.")
          : UnreadableFile.at(header.row().line(), e.getMessage());
    }
  }

  private String symbolFromName() {
    String title = table.location().title();
    Optional<String> symbol = FileNames.symbol(title);
    if (symbol.isEmpty()) {
      table.warn(
          "nothing gives its symbol, so the file's name stands for it; --symbol names another.");
    }
    return symbol.orElse(FileNames.stem(title));
  }

  private UnreadableFile nothingToRead(Kind wanted) {
    String among = " among " + MessageText.quoteAll(header.row().cells()) + ".";
    String stated = table.options().text(ReadOption.COLUMN);
    if (wanted != Kind.CLOSES) {
      return UnreadableFile.otherContent("there is no column of " + wanted.code() + among);
    }
    return stated == null
        ? UnreadableFile.otherContent(
            "there is no column of closes" + among + " If one holds them, name it with --column.")
        : UnreadableFile.at(
            header.row().line(), "there is no column " + MessageText.quote(stated) + among);
  }
}
