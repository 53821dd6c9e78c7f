package dev.mlv.portfolio;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Arithmetic on weights by symbol. Results are sorted, so that sums come out the same each run. */
public final class Weights {
  private Weights() {}

  /** The positive values, scaled to sum to 1. */
  public static Map<String, Double> scaled(Map<String, Double> values) {
    SortedMap<String, Double> positive = new TreeMap<>(values);
    positive.values().removeIf(value -> !(value > 0));
    return times(positive, 1 / total(positive));
  }

  public static Map<String, Double> times(Map<String, Double> weights, double factor) {
    SortedMap<String, Double> product = new TreeMap<>(weights);
    product.replaceAll((symbol, weight) -> weight * factor);
    product.values().removeIf(weight -> weight == 0);
    return Collections.unmodifiableMap(product);
  }

  public static Map<String, Double> plus(Map<String, Double> a, Map<String, Double> b) {
    SortedMap<String, Double> sum = new TreeMap<>(a);
    b.forEach((symbol, weight) -> sum.merge(symbol, weight, Double::sum));
    return Collections.unmodifiableMap(sum);
  }

  public static double total(Map<String, Double> weights) {
    return weights.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The symbols by falling weight, and by name where weights differ only by rounding. */
  public static List<String> largestFirst(Map<String, Double> weights) {
    return new TreeMap<>(weights)
        .entrySet().stream()
            .sorted(Comparator.comparingLong(entry -> -Math.round(entry.getValue() * 1e9)))
            .map(Map.Entry::getKey)
            .toList();
  }

  /** What is bought plus what is sold in going from one to the other: ‖a − b‖₁. */
  public static double distance(Map<String, Double> a, Map<String, Double> b) {
    return plus(a, times(b, -1)).values().stream().mapToDouble(Math::abs).sum();
  }
}
