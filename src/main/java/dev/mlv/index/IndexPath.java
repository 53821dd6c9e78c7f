package dev.mlv.index;

import dev.mlv.common.Refusal;
import dev.mlv.market.PriceHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The coin's price over a run of trading days, from 1 on the first.
 *
 * @param refit the weights are estimated on every {@code refit}-th day, the first included
 */
public record IndexPath(
    PriceHistory history, int firstDay, int lastDay, Anchor anchor, Budgets budgets, int refit) {
  /**
   * One day of the path.
   *
   * @param fixing the latest estimate, which is of an earlier day between refits
   */
  public record Point(int day, LocalDate date, double price, Fixing fixing) {}

  public IndexPath {
    if (refit < 1) {
      throw Refusal.invalid("--refit", "must be at least 1.");
    }
  }

  /** A path without budgets. */
  public IndexPath(PriceHistory history, int firstDay, int lastDay, Anchor anchor, int refit) {
    this(history, firstDay, lastDay, anchor, Budgets.NONE, refit);
  }

  /** The path between two dates, without budgets. */
  public static IndexPath between(
      PriceHistory history,
      @Nullable LocalDate from,
      @Nullable LocalDate to,
      Anchor anchor,
      int refit) {
    return between(history, from, to, anchor, Budgets.NONE, refit);
  }

  /** The path between two dates: by default from the first day with enough history, to the end. */
  public static IndexPath between(
      PriceHistory history,
      @Nullable LocalDate from,
      @Nullable LocalDate to,
      Anchor anchor,
      Budgets budgets,
      int refit) {
    int last = lastDay(history, "--to", to);
    int first = from == null ? Window.firstDay(history, last, budgets) : history.dayOnOrAfter(from);
    if (first > last) {
      throw Refusal.invalid(
          "--from", "must not be after the last trading day, " + history.dates().get(last) + ".");
    }
    return new IndexPath(history, first, last, anchor, budgets, refit);
  }

  /** The last trading day on or before an option's date, or the last of all without one. */
  public static int lastDay(PriceHistory history, String option, @Nullable LocalDate date) {
    int day = date == null ? history.dates().size() - 1 : history.dayOnOrBefore(date);
    if (day < 0) {
      throw Refusal.invalid(
          option, "must not be before the first price, of " + history.dates().get(0) + ".");
    }
    return day;
  }

  public int days() {
    return lastDay - firstDay + 1;
  }

  /** Computes the path, calling {@code afterEachDay} as it goes. */
  public List<Point> compute(Runnable afterEachDay) {
    Estimator estimator = new Estimator(anchor, budgets);
    List<Point> points = new ArrayList<>();
    Fixing fixing = estimator.fix(history, firstDay);
    double price = 1;
    for (int day = firstDay; day <= lastDay; day++) {
      if (day > firstDay) {
        fixing = (day - firstDay) % refit == 0 ? estimator.fix(history, day) : fixing;
        price *= Math.exp(fixing.basketReturn(day - 1, day));
      }
      points.add(new Point(day, history.dates().get(day), price, fixing));
      afterEachDay.run();
    }
    return List.copyOf(points);
  }
}
