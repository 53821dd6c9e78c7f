package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.FileContents.Reading;
import dev.mlv.market.files.Layout.Take;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the rows of one table of closes, dividends or splits into the harvest. */
final class TableReader {
  /** Beyond any real price, and well within what a double or the database can work with. */
  private static final double VALUE_MIN = 1e-12;

  private static final double VALUE_MAX = 1e15;
  private static final Pattern SUMMARY_ROW =
      Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|average|mean|min|max):?");

  private final Table table;
  private final Layout layout;
  private final Harvest harvest;
  private final Problems problems;
  private final DateColumn dates;
  private final Numbers numbers;
  private final Denomination denomination;
  private final int currencyColumn;
  private final Map<String, String> symbolsAsWritten = new HashMap<>();
  private final Map<String, SeriesBuilder> series = new HashMap<>();

  /** By column taken. It serves where the header alone says which series a column is. */
  private final CloseBlock block;

  private final boolean hasFixedSeries;

  private final Set<String> symbols = new LinkedHashSet<>();
  private final LongSummaryStatistics days = new LongSummaryStatistics();

  TableReader(Table table, Layout layout, Harvest harvest, Problems problems) {
    this.table = table;
    this.layout = layout;
    this.harvest = harvest;
    this.problems = problems;
    this.dates = new DateColumn(table, layout.dateColumn());
    this.numbers = new Numbers(table);
    this.currencyColumn = layout.currencyColumn();
    this.block = new CloseBlock(layout.takes().size());
    List<String> headed =
        layout.takes().stream()
            .filter(take -> take.kind() == Kind.CLOSES)
            .map(Take::symbol)
            .toList();
    // Two columns of one symbol must arrive in the file's order, by which a conflict is settled.
    this.hasFixedSeries =
        layout.symbolColumn() < 0
            && currencyColumn < 0
            && Set.copyOf(headed).size() == headed.size();
    this.denomination =
        layout.main().kind() == Kind.CLOSES
            ? Denomination.of(table, layout, harvest.quote())
            : new Denomination(harvest.quote(), false, false);
  }

  Reading read() {
    for (Take take : layout.takes()) {
      if (take.kind() == Kind.CLOSES && !take.symbol().isEmpty() && !isExcluded(take.symbol())) {
        harvest.series(take.symbol(), denomination, table.part().name());
        table.sample(take.column().index()).stream().limit(1).forEach(this::checkSign);
      }
    }
    table.read(problems, this::isRemark, this::readRow);
    block.flush();
    dates.checkZone();
    if (layout.symbolColumn() >= 0) {
      harvest.sort(series.keySet(), denomination);
    }
    String summary = Summaries.of(table.part().name(), layout, denomination, symbols, days);
    return new Reading(layout.main().kind(), summary);
  }

  /** A footer, a comment or a total. A row with values but no date is a fault instead. */
  private boolean isRemark(Row row) {
    String date = row.cell(layout.dateColumn());
    if (!date.isEmpty() && Character.isDigit(date.charAt(0))) {
      return false;
    }
    if (date.equalsIgnoreCase(table.header().cell(layout.dateColumn())) && !date.isEmpty()) {
      return false;
    }
    return SUMMARY_ROW.matcher(date.isEmpty() ? row.cell(0) : date).matches()
        || (row.cell(0).startsWith("#") && !DecimalMark.isNumber(row.cell(1)))
        || (layout.takes().stream()
                .noneMatch(take -> Numbers.isNumberOrRatio(row.cell(take.column().index())))
            && !DateText.isDate(date));
  }

  private void readRow(Row row) {
    LocalDate date = dates.read(row);
    int day = (int) date.toEpochDay();
    String rowSymbol = layout.symbolColumn() < 0 ? "" : symbolOf(row);
    block.startRow(day, row.line());
    for (int index = 0; index < layout.takes().size(); index++) {
      Take take = layout.takes().get(index);
      String symbol = rowSymbol.isEmpty() ? take.symbol() : rowSymbol;
      if (row.cell(take.column().index()).isEmpty() || isExcluded(symbol)) {
        continue;
      }
      try {
        boolean hasValue =
            take.kind() == Kind.CLOSES
                ? readClose(row, index, symbol, day)
                : readAction(row, take, symbol, date);
        if (hasValue && take.kind() == layout.main().kind()) {
          days.accept(day);
        }
      } catch (Refusal e) {
        problems.add(table.part().name(), row.line(), e);
      }
    }
  }

  private boolean readClose(Row row, int takeIndex, String symbol, int epochDay) {
    Take take = layout.takes().get(takeIndex);
    int column = take.column().index();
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
    if (block.has(takeIndex)) {
      block.set(takeIndex, close);
    } else {
      String currency = currencyOf(row);
      SeriesBuilder builder =
          series.computeIfAbsent(symbol, unused -> open(take, symbol, currency));
      builder.requireCurrency(currency);
      builder.add(epochDay, close, row.line());
      if (hasFixedSeries) {
        block.adopt(takeIndex, builder);
      }
    }
    harvest.countClose();
    return true;
  }

  private SeriesBuilder open(Take take, String symbol, String currency) {
    SeriesBuilder builder = harvest.series(symbol, denomination, table.part().name());
    builder.open(table, currency, denomination.isUnitsPer() ? Adjustment.NONE : take.adjustment());
    symbols.add(symbol);
    return builder;
  }

  /** Vendors fill the days without a dividend with 0, and those without a split with 0 or 1. */
  private boolean readAction(Row row, Take take, String symbol, LocalDate date) {
    int column = take.column().index();
    boolean isSplit = take.kind() == Kind.SPLITS;
    BigDecimal value = isSplit ? numbers.toRatio(row, column) : numbers.toDecimal(row, column);
    if (value == null || value.signum() == 0 || (isSplit && value.compareTo(BigDecimal.ONE) == 0)) {
      return false;
    }
    if (value.signum() < 0) {
      throw table.badCell(row, column, "is below zero");
    }
    checkRange(value.doubleValue(), row, column);
    if (isSplit) {
      harvest.actions().addSplit(symbol, date, value);
    } else {
      harvest.actions().addDividend(symbol, date, value, layout.main().kind() == Kind.CLOSES);
    }
    symbols.add(symbol);
    harvest.countAction();
    return true;
  }

  /** An excluded currency may still be needed to convert others, so it goes only at the end. */
  private boolean isExcluded(String symbol) {
    return harvest.excludes(symbol) && !denomination.isUnitsPer();
  }

  private void checkRange(double value, Row row, int column) {
    if (value < VALUE_MIN || value >= VALUE_MAX) {
      throw table.badCell(row, column, "is not between 10^-12 and 10^15");
    }
  }

  private String symbolOf(Row row) {
    String written = row.cell(layout.symbolColumn());
    String symbol = symbolsAsWritten.get(written);
    if (symbol == null) {
      symbol = Symbols.parse(written, table.source());
      if (symbolsAsWritten.size() < Limits.COLUMNS_MAX) {
        symbolsAsWritten.put(written, symbol);
      }
    }
    return symbol;
  }

  private String currencyOf(Row row) {
    String written = row.cell(currencyColumn);
    return written.isEmpty() || denomination.isUnitsPer()
        ? denomination.currency()
        : Currencies.parse(written);
  }

  private void checkSign(String cell) {
    if (denomination.isAssumed()
        && currencyColumn < 0
        && Currencies.hasOtherSign(cell, denomination.currency())) {
      table.warnOnce(
          "sign",
          table.sample().get(0).line(),
          "prices such as "
              + Words.quote(cell)
              + " are taken to be in "
              + denomination.currency()
              + "; --quote or --currency names another currency.");
    }
  }
}
