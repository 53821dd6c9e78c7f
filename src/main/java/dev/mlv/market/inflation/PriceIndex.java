package dev.mlv.market.inflation;

import dev.mlv.common.Refusal;
import java.time.YearMonth;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One currency area's consumer prices, by the month measured.
 *
 * @param source the file and the series in it, for messages
 */
public record PriceIndex(String currency, String source, NavigableMap<YearMonth, Double> levels) {
  /**
   * Consumer prices do not move so far in a month. Rates of inflation do, and so does a new base.
   */
  private static final double RATIO_MIN = 0.9;

  private static final double RATIO_MAX = 2;

  public PriceIndex {
    levels = Collections.unmodifiableNavigableMap(new TreeMap<>(levels));
  }

  /**
   * The level in each month of a period, and NaN where there is none. Figures that cannot be a
   * monthly index are refused here and not on reading, since publishers' files reach back to
   * hyperinflations that are no part of the period.
   */
  public double[] between(YearMonth first, YearMonth last) {
    NavigableMap<YearMonth, Double> period = levels.subMap(first, true, last, true);
    period.forEach(this::check);
    if (period.size() > 1
        && period.keySet().stream().noneMatch(month -> period.containsKey(month.plusMonths(1)))) {
      throw Refusal.invalid(source + " is not monthly: it has no two months in a row.");
    }
    return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
        .mapToDouble(month -> period.getOrDefault(month, Double.NaN))
        .toArray();
  }

  private void check(YearMonth month, double level) {
    if (level <= 0) {
      throw Refusal.invalid(
          "%s is %s in %s. It must be the level of an index, not a rate of inflation, and a month without one must be empty."
              .formatted(source, level, month));
    }
    double before = levels.getOrDefault(month.minusMonths(1), level);
    if (level < RATIO_MIN * before || level > RATIO_MAX * before) {
      throw Refusal.invalid(
          "%s goes from %s to %s in %s. It must be the level of an index on one base, not a rate of inflation."
              .formatted(source, before, level, month));
    }
  }
}
