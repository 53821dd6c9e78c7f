package dev.mlv.fixings;

import dev.mlv.index.Budgets;
import dev.mlv.market.AssetClass;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The budgets in force, and where they are going. They change slowly and in public, so that holders
 * can leave first and the pool can follow.
 *
 * @param target what has been announced; the same as {@code inForce} if nothing is
 * @param from the first date on which a rebalancing may move toward the target
 */
public record BudgetCourse(Budgets inForce, Budgets target, @Nullable LocalDate from) {
  /** The most weight that passes between classes on one rebalancing date. */
  private static final BigDecimal STEP_MAX = new BigDecimal("0.1");

  private static final int PLACES = 6;

  static BudgetCourse steady(Budgets budgets) {
    return new BudgetCourse(budgets, budgets, null);
  }

  public boolean isSteady() {
    return inForce.equals(target);
  }

  /** A new target replaces the old and has its own notice. No target at all stops the change. */
  BudgetCourse announcing(Budgets wanted, LocalDate endOfNotice) {
    if (wanted.isEmpty() || wanted.equals(inForce)) {
      return steady(inForce);
    }
    return wanted.equals(target) ? this : new BudgetCourse(inForce, wanted, endOfNotice);
  }

  /**
   * The course after a rebalancing date.
   *
   * @param weights what each class weighs now, which is where a coin without budgets starts from
   */
  BudgetCourse after(LocalDate rebalancingDate, Map<AssetClass, Double> weights) {
    if (from == null || rebalancingDate.isBefore(from)) {
      return this;
    }
    Map<AssetClass, BigDecimal> shares =
        new TreeMap<>(inForce.isEmpty() ? apportioned(BigDecimal.ONE, weights) : inForce.shares());
    Map<AssetClass, Double> rises = new TreeMap<>();
    Map<AssetClass, Double> falls = new TreeMap<>();
    BigDecimal distance = BigDecimal.ZERO;
    target.shares().keySet().forEach(assetClass -> shares.putIfAbsent(assetClass, BigDecimal.ZERO));
    for (AssetClass assetClass : shares.keySet()) {
      BigDecimal change = target.share(assetClass).subtract(shares.get(assetClass));
      (change.signum() > 0 ? rises : falls).put(assetClass, change.abs().doubleValue());
      distance = distance.add(change.max(BigDecimal.ZERO));
    }
    if (distance.compareTo(STEP_MAX) <= 0) {
      return steady(target);
    }
    apportioned(STEP_MAX, rises)
        .forEach((assetClass, rise) -> shares.merge(assetClass, rise, BigDecimal::add));
    apportioned(STEP_MAX, falls)
        .forEach(
            (assetClass, fall) ->
                shares.merge(assetClass, fall, (share, less) -> share.subtract(less)));
    return new BudgetCourse(new Budgets(new TreeMap<>(shares)), target, from);
  }

  /** Divides the total in proportion. The largest part takes what rounding leaves over. */
  private static Map<AssetClass, BigDecimal> apportioned(
      BigDecimal total, Map<AssetClass, Double> sizes) {
    double sum = sizes.values().stream().mapToDouble(Double::doubleValue).sum();
    Map<AssetClass, BigDecimal> parts = new TreeMap<>();
    sizes.forEach(
        (assetClass, size) ->
            parts.put(
                assetClass,
                total
                    .multiply(BigDecimal.valueOf(size / sum))
                    .setScale(PLACES, RoundingMode.DOWN)));
    BigDecimal rest = parts.values().stream().reduce(total, BigDecimal::subtract);
    parts.merge(
        Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey(),
        rest,
        BigDecimal::add);
    return parts;
  }
}
