package dev.mlv.market.files.layout;

import dev.mlv.market.Adjustment;
import dev.mlv.market.files.cells.ColumnField;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The columns of numbers that belong to one symbol, or to each row's symbol in a long table. */
record ColumnGroup(List<TableColumn> columns) {
  Optional<TableColumn> headed(String heading) {
    return columns.stream().filter(column -> column.is(heading)).findFirst();
  }

  /** Closes that are not adjusted for dividends come first, since the method needs those. */
  Optional<TableColumn> close() {
    return best(ColumnField.CLOSE)
        .or(() -> headed("price"))
        .or(() -> best(ColumnField.ADJUSTED_CLOSE))
        .or(() -> best(ColumnField.PRICE))
        .or(this::soleValue);
  }

  /** The other columns that could have been chosen as the close. */
  List<TableColumn> alternatives(TableColumn close) {
    return columns.stream()
        .filter(
            column -> column.field() == ColumnField.UNKNOWN || column.field() == ColumnField.PRICE)
        .filter(column -> !close.isClose() && !column.equals(close))
        .toList();
  }

  boolean hasPrices() {
    return columns.stream()
        .anyMatch(column -> column.isClose() || column.field() == ColumnField.BAR);
  }

  Optional<TableColumn> best(ColumnField field) {
    return columns.stream()
        .filter(column -> column.field() == field)
        .min(Comparator.comparingInt(TableColumn::rank));
  }

  /** The only column beside the volume, unless its heading says what it holds. */
  Optional<TableColumn> soleValue() {
    List<TableColumn> values = columns.stream().filter(column -> !column.is("volume")).toList();
    return values.stream()
        .filter(column -> values.size() == 1)
        .filter(
            column ->
                column.field() == ColumnField.UNKNOWN || column.is("value") || column.is("rate"))
        .findFirst();
  }

  /** Infers the vendor, and so the adjustment, from the other columns beside the closes. */
  Adjustment adjustment(TableColumn close, boolean hasTickerRow) {
    if (close.field() == ColumnField.ADJUSTED_CLOSE) {
      return Adjustment.SPLITS_AND_DIVIDENDS;
    }
    boolean isYfinance =
        headed("stock splits").isPresent()
            || (hasTickerRow && !close.symbol().isEmpty() && columns.size() > 1);
    if (best(ColumnField.ADJUSTED_CLOSE).isPresent()) {
      // Tiingo and Alpha Vantage list splits beside raw closes. Yahoo has applied them.
      return best(ColumnField.SPLIT).isPresent() && !isYfinance
          ? Adjustment.NONE
          : Adjustment.SPLITS;
    }
    if (isYfinance) {
      // It leaves out "Adj Close" only when it has put those values under "Close".
      return Adjustment.SPLITS_AND_DIVIDENDS;
    }
    return close.is("close/last") ? Adjustment.SPLITS : Adjustment.UNKNOWN;
  }
}
