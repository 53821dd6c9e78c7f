package dev.mlv.market.files;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.FileContents.Reading;
import dev.mlv.market.files.cells.DateText;
import dev.mlv.market.files.cells.DecimalMark;
import dev.mlv.market.files.cells.SymbolText;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.errors.ReadLimits;
import dev.mlv.market.files.layout.Denomination;
import dev.mlv.market.files.layout.TableLayout;
import dev.mlv.market.files.layout.TableLayout.Selection;
import dev.mlv.market.files.sources.TableRow;
import dev.mlv.market.files.tables.DateReader;
import dev.mlv.market.files.tables.InputTable;
import dev.mlv.market.files.tables.NumberReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the rows of one table of closes, dividends or splits into a {@link ContentsBuilder}. */
final class PriceTableReader {
  /** Beyond any real price, and well within what a double or the database can work with. */
  private static final double VALUE_MIN = 1e-12;

  private static final double VALUE_MAX = 1e15;
  private static final Pattern SUMMARY_ROW =
      Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|average|mean|min|max):?");

  private final InputTable table;
  private final TableLayout layout;
  private final ContentsBuilder contents;
  private final ReadErrors errors;
  private final DateReader dates;
  private final NumberReader numbers;
  private final Denomination denomination;
  private final int currencyColumn;
  private final Map<String, String> symbolsAsWritten = new HashMap<>();
  private final Map<String, SeriesBuilder> series = new HashMap<>();

  /** Indexed by selection. It is used only when each column belongs to one fixed series. */
  private final CloseBlock block;

  private final boolean hasFixedSeries;

  private final Set<String> symbols = new LinkedHashSet<>();
  private final LongSummaryStatistics days = new LongSummaryStatistics();

  PriceTableReader(
      InputTable table, TableLayout layout, ContentsBuilder contents, ReadErrors errors) {
    this.table = table;
    this.layout = layout;
    this.contents = contents;
    this.errors = errors;
    this.dates = new DateReader(table, layout.dateColumn());
    this.numbers = new NumberReader(table);
    this.currencyColumn = layout.currencyColumn();
    this.block = new CloseBlock(layout.selections().size());
    List<String> headed =
        layout.selections().stream()
            .filter(selection -> selection.kind() == Kind.CLOSES)
            .map(Selection::symbol)
            .toList();
    // Two columns of one symbol must arrive in the file's order, by which a conflict is settled.
    this.hasFixedSeries =
        layout.symbolColumn() < 0
            && currencyColumn < 0
            && Set.copyOf(headed).size() == headed.size();
    this.denomination =
        layout.main().kind() == Kind.CLOSES
            ? Denomination.of(table, layout, contents.quote())
            : new Denomination(contents.quote(), false, false);
  }

  Reading read() {
    for (Selection selection : layout.selections()) {
      if (selection.kind() == Kind.CLOSES
          && !selection.symbol().isEmpty()
          && !isExcluded(selection.symbol())) {
        contents.series(selection.symbol(), denomination, table.location().name());
        table.sample(selection.column().index()).stream().limit(1).forEach(this::checkSign);
      }
    }
    table.read(errors, this::isNotData, this::readRow);
    block.flush();
    dates.checkZone();
    if (layout.symbolColumn() >= 0) {
      contents.sort(series.keySet(), denomination);
    }
    String summary =
        ReadingSummary.of(table.location().name(), layout, denomination, symbols, days);
    return new Reading(layout.main().kind(), summary);
  }

  /** A footer, a comment or a total. A row with values but no date is a fault instead. */
  private boolean isNotData(TableRow row) {
    String date = row.cell(layout.dateColumn());
    if (!date.isEmpty() && Character.isDigit(date.charAt(0))) {
      return false;
    }
    if (date.equalsIgnoreCase(table.header().cell(layout.dateColumn())) && !date.isEmpty()) {
      return false;
    }
    return SUMMARY_ROW.matcher(date.isEmpty() ? row.cell(0) : date).matches()
        || (row.cell(0).startsWith("#") && !DecimalMark.isNumber(row.cell(1)))
        || (layout.selections().stream()
                .noneMatch(
                    selection -> NumberReader.isNumberOrRatio(row.cell(selection.column().index())))
            && !DateText.isDate(date));
  }

  private void readRow(TableRow row) {
    LocalDate date = dates.read(row);
    int day = (int) date.toEpochDay();
    String rowSymbol = layout.symbolColumn() < 0 ? "" : symbolOf(row);
    block.startRow(day, row.line());
    for (int index = 0; index < layout.selections().size(); index++) {
      Selection selection = layout.selections().get(index);
      String symbol = rowSymbol.isEmpty() ? selection.symbol() : rowSymbol;
      if (row.cell(selection.column().index()).isEmpty() || isExcluded(symbol)) {
        continue;
      }
      try {
        boolean hasValue =
            selection.kind() == Kind.CLOSES
                ? readClose(row, index, symbol, day)
                : readAction(row, selection, symbol, date);
        if (hasValue && selection.kind() == layout.main().kind()) {
          days.accept(day);
        }
      } catch (Refusal e) {
        errors.add(table.location().name(), row.line(), e);
      }
    }
  }

  private boolean readClose(TableRow row, int selectionIndex, String symbol, int epochDay) {
    Selection selection = layout.selections().get(selectionIndex);
    int column = selection.column().index();
    double value = numbers.toDouble(row, column);
    if (Double.isNaN(value)) {
      return false;
    }
    if (value <= 0) {
      throw table.badCell(
          row, column, "is not a price above zero. Leave the cell empty if there is no close");
    }
    checkRange(value, row, column);
    double close = denomination.isUnitsPer() ? 1 / value : value;
    if (block.has(selectionIndex)) {
      block.set(selectionIndex, close);
    } else {
      String currency = currencyOf(row);
      SeriesBuilder builder =
          series.computeIfAbsent(symbol, unused -> open(selection, symbol, currency));
      builder.requireCurrency(currency);
      builder.add(epochDay, close, row.line());
      if (hasFixedSeries) {
        block.adopt(selectionIndex, builder);
      }
    }
    contents.countClose();
    return true;
  }

  private SeriesBuilder open(Selection selection, String symbol, String currency) {
    SeriesBuilder builder = contents.series(symbol, denomination, table.location().name());
    builder.open(
        table,
        currency,
        denomination.isAssumed() && currencyColumn < 0,
        denomination.isUnitsPer() ? Adjustment.NONE : selection.adjustment());
    symbols.add(symbol);
    return builder;
  }

  /** Vendors fill the days without a dividend with 0, and those without a split with 0 or 1. */
  private boolean readAction(TableRow row, Selection selection, String symbol, LocalDate date) {
    int column = selection.column().index();
    boolean isSplit = selection.kind() == Kind.SPLITS;
    BigDecimal value = isSplit ? numbers.toRatio(row, column) : numbers.toDecimal(row, column);
    if (value == null || value.signum() == 0 || (isSplit && value.compareTo(BigDecimal.ONE) == 0)) {
      return false;
    }
    if (value.signum() < 0) {
      throw table.badCell(row, column, "is below zero");
    }
    checkRange(value.doubleValue(), row, column);
    if (isSplit) {
      contents.actions().addSplit(symbol, date, value);
    } else {
      contents.actions().addDividend(symbol, date, value, layout.main().kind() == Kind.CLOSES);
    }
    symbols.add(symbol);
    contents.countAction();
    return true;
  }

  /**
   * An excluded currency is still read, because other prices may need its rate. It is dropped
   * later.
   */
  private boolean isExcluded(String symbol) {
    return contents.excludes(symbol) && !denomination.isUnitsPer();
  }

  private void checkRange(double value, TableRow row, int column) {
    if (value < VALUE_MIN || value >= VALUE_MAX) {
      throw table.badCell(row, column, "is not between 10^-12 and 10^15");
    }
  }

  private String symbolOf(TableRow row) {
    String written = row.cell(layout.symbolColumn());
    String symbol = symbolsAsWritten.get(written);
    if (symbol == null) {
      symbol = SymbolText.parse(written, table.source().isEncodingGuessed());
      if (symbolsAsWritten.size() < ReadLimits.COLUMNS_MAX) {
        symbolsAsWritten.put(written, symbol);
      }
    }
    return symbol;
  }

  private String currencyOf(TableRow row) {
    String written = row.cell(currencyColumn);
    return written.isEmpty() || denomination.isUnitsPer()
        ? denomination.currency()
        : CurrencyCodes.parse(written);
  }

  private void checkSign(String cell) {
    if (denomination.isAssumed()
        && currencyColumn < 0
        && CurrencyCodes.hasOtherSign(cell, denomination.currency())) {
      table.warnOnce(
          "sign",
          table.sample().get(0).line(),
          "prices such as "
              + MessageText.quote(cell)
              + " are taken to be in "
              + denomination.currency()
              + "; --quote or --currency names another currency.");
    }
  }
}
