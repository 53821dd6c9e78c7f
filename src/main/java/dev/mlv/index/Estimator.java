package dev.mlv.index;

import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.index.solver.Grouping;
import dev.mlv.index.solver.Solution;
import dev.mlv.index.solver.Solver;
import dev.mlv.index.solver.Start;
import dev.mlv.market.PriceHistory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the basket's weights. Not thread-safe: it keeps its buffers, and starts from its last
 * answer where it can.
 */
public final class Estimator {
  /** With fewer members, inverse-variance weights can have several fixed points. */
  private static final int INVERSE_VARIANCE_MEMBERS_MIN = 10;

  private final Anchor anchor;
  private final Budgets budgets;
  private final Solver solver;
  private @Nullable Fixing last;
  private double[][] lastReturns = new double[0][];

  public Estimator(Anchor anchor) {
    this(anchor, Budgets.NONE);
  }

  /** Gives each class its budget, and applies the anchor within it. */
  public Estimator(Anchor anchor, Budgets budgets) {
    this.anchor = anchor;
    this.budgets = budgets;
    this.solver = new Solver(anchor.weighting());
  }

  /**
   * The fixing from the window that ends on the day.
   *
   * @throws Refusal if there is too little history, too few or too many members, or a budgeted
   *     class with none
   * @throws Failure if there is no sound estimate
   */
  public Fixing fix(PriceHistory history, int day) {
    Window window = Window.ending(history, day, budgets);
    requireEnoughMembers(window.size());
    Grouping grouping = window.grouped(assetClass -> budgets.share(assetClass).doubleValue());
    Fixing previous = last != null && isGoodStart(last.window(), window, grouping) ? last : null;
    try {
      last = new Fixing(window, anchor, solve(window, grouping, previous));
    } catch (Failure e) {
      last = null;
      throw new Failure("There is no fixing on " + window.date() + ". " + e.getMessage(), e);
    }
    return last;
  }

  /**
   * The most likely real returns behind log price returns, both by day and then asset. Budgets play
   * no part.
   */
  public double[][] realReturns(double[][] returns) {
    int size = returns[0].length;
    requireEnoughMembers(size);
    List<String> names = IntStream.range(0, size).mapToObj(asset -> "asset " + asset).toList();
    return solver.solve(returns, names, Start.cold(returns.length, size)).realReturns(returns);
  }

  /**
   * Whether to start from the last answer. With few members in a class, a change of members can
   * lead to a different fixed point, so the solver then starts cold.
   */
  private static boolean isGoodStart(Window before, Window window, Grouping grouping) {
    return before.history() == window.history()
        && (window.hasMembersOf(before) || !grouping.hasSmallGroup());
  }

  private Solution solve(Window window, Grouping grouping, @Nullable Fixing previous) {
    if (anchor == Anchor.EQUAL) {
      return Solution.given(window.length(), grouping.evenWeights());
    }
    if (previous == null) {
      lastReturns = window.returns();
      return solver.solve(lastReturns, grouping, Start.cold(window.length(), window.size()));
    }
    Window before = previous.window();
    int shift = window.firstReturnDay() - before.firstReturnDay();
    int[] places = Arrays.stream(window.members()).map(before::placeOf).toArray();
    lastReturns = window.hasMembersOf(before) ? slide(window, shift) : window.returns();
    Start start = previous.solution().moved(shift, window.length(), places);
    return solver.solve(lastReturns, grouping, start);
  }

  /**
   * Reuses the returns of the days that both windows share, since computing them costs as much as a
   * solver step.
   */
  private double[][] slide(Window window, int shift) {
    double[][] returns = new double[window.length()][];
    for (int row = 0; row < returns.length; row++) {
      boolean shared = row + shift >= 0 && row + shift < lastReturns.length;
      returns[row] =
          shared ? lastReturns[row + shift] : window.returnsOn(window.firstReturnDay() + row);
    }
    return returns;
  }

  private void requireEnoughMembers(int members) {
    if (anchor == Anchor.INVERSE_VARIANCE && members < INVERSE_VARIANCE_MEMBERS_MIN) {
      throw Refusal.invalid(
          "The inverse-variance anchor needs at least %d members, and there are %d. Use the equal anchor."
              .formatted(INVERSE_VARIANCE_MEMBERS_MIN, members));
    }
  }
}
