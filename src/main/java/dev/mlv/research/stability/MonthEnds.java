package dev.mlv.research.stability;

import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Prices on each month's last trading day of a path. Its last day ends its last month. */
final class MonthEnds {
  private final PriceHistory history;
  private final NavigableMap<YearMonth, IndexPath.Point> points = new TreeMap<>();

  MonthEnds(PriceHistory history, List<IndexPath.Point> path) {
    this.history = history;
    path.forEach(point -> points.put(YearMonth.from(point.date()), point));
  }

  List<LocalDate> dates() {
    return months()
        .map(
            month ->
                Optional.ofNullable(points.get(month))
                    .map(IndexPath.Point::date)
                    .orElse(month.atEndOfMonth()))
        .toList();
  }

  double[] logCoinPrice() {
    return logs(IndexPath.Point::price);
  }

  /** NaN where it has no price, or only one that is too old to be carried forward. */
  double[] logPrice(int asset) {
    return logs(point -> history.close(point.day(), asset));
  }

  private double[] logs(ToDoubleFunction<IndexPath.Point> price) {
    return months()
        .map(points::get)
        .mapToDouble(point -> point == null ? Double.NaN : Math.log(price.applyAsDouble(point)))
        .toArray();
  }

  private Stream<YearMonth> months() {
    return Stream.iterate(
        points.firstKey(), month -> !month.isAfter(points.lastKey()), month -> month.plusMonths(1));
  }
}
