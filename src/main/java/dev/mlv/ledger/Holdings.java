package dev.mlv.ledger;

import dev.mlv.common.Assets;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Quantities of several assets by name, none of them zero, as the planners take them. Immutable.
 * The books use {@link dev.mlv.common.Amounts}.
 */
public record Holdings(SortedMap<String, BigDecimal> amounts) {
  public static final Holdings NONE = of(Map.of());

  /** Throws if an amount is finer than its asset is booked: rounding is the caller's decision. */
  public Holdings {
    SortedMap<String, BigDecimal> booked = new TreeMap<>();
    amounts.forEach(
        (asset, amount) -> {
          if (amount.signum() != 0) {
            booked.put(asset, amount.setScale(Assets.scale(asset), RoundingMode.UNNECESSARY));
          }
        });
    amounts = Collections.unmodifiableSortedMap(booked);
  }

  public static Holdings of(Map<String, BigDecimal> amounts) {
    return new Holdings(new TreeMap<>(amounts));
  }

  public static Holdings of(String asset, BigDecimal amount) {
    return of(Map.of(asset, amount));
  }

  /** Zero if the asset is not held. */
  public BigDecimal get(String asset) {
    return amounts.getOrDefault(asset, BigDecimal.valueOf(0, Assets.scale(asset)));
  }

  public Set<String> assets() {
    return amounts.keySet();
  }

  public boolean isEmpty() {
    return amounts.isEmpty();
  }

  public Holdings plus(Holdings other) {
    SortedMap<String, BigDecimal> sum = new TreeMap<>(amounts);
    other.amounts.forEach((asset, amount) -> sum.merge(asset, amount, BigDecimal::add));
    return new Holdings(sum);
  }

  /** The same fraction of every amount, each rounded down. */
  public Holdings slice(BigDecimal numerator, BigDecimal denominator) {
    SortedMap<String, BigDecimal> slice = new TreeMap<>(amounts);
    slice.replaceAll(
        (asset, amount) -> Assets.divideDown(asset, amount.multiply(numerator), denominator));
    return new Holdings(slice);
  }
}
