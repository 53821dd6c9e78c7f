package dev.mlv.market.files;

import dev.mlv.market.Adjustment;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The columns of numbers that belong to one symbol, or to each row's symbol in a long table. */
record Bar(List<Column> columns) {
  Optional<Column> headed(String heading) {
    return columns.stream().filter(column -> column.is(heading)).findFirst();
  }

  /** Closes that are not adjusted for dividends come first, since the method needs those. */
  Optional<Column> close() {
    return best(Field.CLOSE)
        .or(() -> headed("price"))
        .or(() -> best(Field.ADJUSTED_CLOSE))
        .or(() -> best(Field.PRICE))
        .or(this::lone);
  }

  /** Those that might as well have been the close. */
  List<Column> rivals(Column close) {
    return columns.stream()
        .filter(column -> column.field() == Field.UNKNOWN || column.field() == Field.PRICE)
        .filter(column -> !close.isClose() && !column.equals(close))
        .toList();
  }

  boolean hasPrices() {
    return columns.stream().anyMatch(column -> column.isClose() || column.field() == Field.BAR);
  }

  Optional<Column> best(Field field) {
    return columns.stream()
        .filter(column -> column.field() == field)
        .min(Comparator.comparingInt(Column::rank));
  }

  /** The only column beside the volume, unless its heading says what it holds. */
  Optional<Column> lone() {
    List<Column> values = columns.stream().filter(column -> !column.is("volume")).toList();
    return values.stream()
        .filter(column -> values.size() == 1)
        .filter(
            column -> column.field() == Field.UNKNOWN || column.is("value") || column.is("rate"))
        .findFirst();
  }

  /** Each vendor is known by the company that its column of closes keeps. */
  Adjustment adjustment(Column close, boolean hasTickerRow) {
    if (close.field() == Field.ADJUSTED_CLOSE) {
      return Adjustment.SPLITS_AND_DIVIDENDS;
    }
    boolean isYfinance =
        headed("stock splits").isPresent()
            || (hasTickerRow && !close.symbol().isEmpty() && columns.size() > 1);
    if (best(Field.ADJUSTED_CLOSE).isPresent()) {
      // Tiingo and Alpha Vantage list splits beside raw closes. Yahoo has applied them.
      return best(Field.SPLIT).isPresent() && !isYfinance ? Adjustment.NONE : Adjustment.SPLITS;
    }
    if (isYfinance) {
      // It leaves out "Adj Close" only when it has put those values under "Close".
      return Adjustment.SPLITS_AND_DIVIDENDS;
    }
    return close.is("close/last") ? Adjustment.SPLITS : Adjustment.UNKNOWN;
  }
}
