package dev.mlv.index;

import dev.mlv.index.solver.Grouping;
import dev.mlv.index.solver.Solution;
import dev.mlv.index.solver.Solver;
import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One day's estimate of the basket: its members, their weights and the scatter of their real
 * returns. Immutable, and small enough to keep thousands, since matrices are rebuilt on request.
 */
public final class Fixing {
  private final Window window;
  private final Anchor anchor;
  private final Solution solution;
  private final double[] weights;

  Fixing(Window window, Anchor anchor, Solution solution) {
    this.window = window;
    this.anchor = anchor;
    this.solution = solution;
    this.weights = solution.weights();
  }

  /** Known weights over a history. If some members have no price in it, the rest scale up. */
  public static Fixing restored(
      PriceHistory history, int day, int length, Anchor anchor, Map<String, Double> weights) {
    return restored(history, day, length, anchor, Budgets.NONE, weights);
  }

  /** Known weights that were estimated under these budgets. */
  public static Fixing restored(
      PriceHistory history,
      int day,
      int length,
      Anchor anchor,
      Budgets budgets,
      Map<String, Double> weights) {
    Window window = Window.over(history, day, length, budgets, weights.keySet());
    double[] kept = window.symbols().stream().mapToDouble(weights::get).toArray();
    double sum = kept.length == weights.size() ? 1 : Arrays.stream(kept).sum();
    double[] scaled = Arrays.stream(kept).map(weight -> weight / sum).toArray();
    return new Fixing(window, anchor, Solution.given(window.length(), scaled));
  }

  /** The same window with other weights for the same members. */
  public Fixing with(Map<String, Double> others) {
    return restored(
        window.history(), window.day(), window.length(), anchor, window.budgets(), others);
  }

  public Window window() {
    return window;
  }

  public LocalDate date() {
    return window.date();
  }

  /** The members' asset numbers, ascending. The dollar is one unless its class has no budget. */
  public int[] members() {
    return window.members();
  }

  public int memberCount() {
    return weights.length;
  }

  /** The weights, in the order of {@link #members()}. They sum to 1. */
  public double[] weights() {
    return weights.clone();
  }

  /** The weight of the asset with this number; 0 if it is not a member. */
  public double weight(int asset) {
    int place = window.placeOf(asset);
    return place < 0 ? 0 : weights[place];
  }

  /** The weights, in the order of {@link #members()}. */
  public Map<String, Double> weightsBySymbol() {
    List<String> symbols = window.symbols();
    Map<String, Double> bySymbol = new LinkedHashMap<>();
    for (int place = 0; place < weights.length; place++) {
      bySymbol.put(symbols.get(place), weights[place]);
    }
    return Collections.unmodifiableMap(bySymbol);
  }

  /** What the members of each class weigh together. */
  public SortedMap<AssetClass, Double> weightsByClass() {
    SortedMap<AssetClass, Double> byClass = new TreeMap<>();
    window
        .placesByClass()
        .forEach(
            (assetClass, places) ->
                byClass.put(
                    assetClass, places.stream().mapToDouble(place -> weights[place]).sum()));
    return Collections.unmodifiableSortedMap(byClass);
  }

  /** The basket's log return between two days' closes. */
  public double basketReturn(int firstDay, int lastDay) {
    PriceHistory history = window.history();
    BasketReturn basket = new BasketReturn();
    for (int place = 0; place < weights.length; place++) {
      int asset = window.member(place);
      basket.add(weights[place], history.close(firstDay, asset), history.close(lastDay, asset));
    }
    return basket.log();
  }

  /** The window's most likely real returns, by day and then member. */
  public double[][] realReturns() {
    return solution.realReturns(window.returns());
  }

  /** The scatter Σ of real returns, by member, with trace N. Each call computes it anew. */
  public double[][] scatter() {
    // A restored fixing may have lost members, so the classes' shares come from its weights.
    SortedMap<AssetClass, Double> shares = weightsByClass();
    Grouping grouping = window.grouped(assetClass -> shares.getOrDefault(assetClass, 0.0));
    return new Solver(anchor.weighting()).scatter(window.returns(), grouping, solution);
  }

  /** How many steps of cubic cost the estimate took. */
  public int steps() {
    return solution.steps();
  }

  Solution solution() {
    return solution;
  }
}
