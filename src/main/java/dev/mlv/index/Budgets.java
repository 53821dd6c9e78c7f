package dev.mlv.index;

import dev.mlv.common.Refusal;
import dev.mlv.market.AssetClass;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The share of the basket's weight that each class of asset gets. Without any, classes play no
 * part.
 */
public record Budgets(SortedMap<AssetClass, BigDecimal> shares) {
  private static final int CLASSES_MAX = 50;
  private static final Pattern SHARE = Pattern.compile("[01]|[01]?\\.[0-9]{1,12}");

  public static final Budgets NONE = new Budgets(new TreeMap<>());

  /** The budgets of the world coin. */
  public static final Budgets WORLD = parse("budgets", "currency=0.8,equity=0.1,metal=0.1");

  /** A class with a share of zero has no budget. Throws unless the rest sum to 1. */
  public Budgets {
    SortedMap<AssetClass, BigDecimal> budgeted = new TreeMap<>(shares);
    budgeted.values().removeIf(share -> share.signum() == 0);
    budgeted.replaceAll((assetClass, share) -> share.stripTrailingZeros());
    if (!budgeted.isEmpty() && total(budgeted).compareTo(BigDecimal.ONE) != 0) {
      throw new IllegalArgumentException("The shares do not sum to 1: " + shares);
    }
    shares = Collections.unmodifiableSortedMap(budgeted);
  }

  /** Reads {@code CLASS=SHARE,…}, or a blank as {@link #NONE}. A refusal names the field. */
  public static Budgets parse(String field, String text) {
    if (text.isBlank()) {
      return NONE;
    }
    String[] parts = text.split("[,;]", CLASSES_MAX);
    SortedMap<AssetClass, BigDecimal> shares = new TreeMap<>();
    for (String part : parts) {
      String[] sides = part.split("=", -1);
      if (sides.length != 2) {
        throw Refusal.invalid(field, "must be a list such as currency=0.8,equity=0.1,metal=0.1.");
      }
      AssetClass assetClass = AssetClass.parse(field, sides[0]);
      String typed = sides[1].strip();
      if (!SHARE.matcher(typed).matches()) {
        throw Refusal.invalid(
            field, "must give " + assetClass + " a share from 0 to 1, such as 0.8 for 80%.");
      }
      BigDecimal share = new BigDecimal(typed);

      if (shares.put(assetClass, share) != null) {
        throw Refusal.invalid(field, "names " + assetClass + " twice.");
      }
    }
    BigDecimal total = total(shares);
    if (total.compareTo(BigDecimal.ONE) != 0) {
      throw Refusal.invalid(
          field, "must sum to 1, and these shares sum to " + total.toPlainString() + ".");
    }
    return new Budgets(shares);
  }

  public boolean isEmpty() {
    return shares.isEmpty();
  }

  /** Whether assets of the class can be members. Without budgets, all can. */
  public boolean admits(AssetClass assetClass) {
    return isEmpty() || shares.containsKey(assetClass);
  }

  public BigDecimal share(AssetClass assetClass) {
    return shares.getOrDefault(assetClass, BigDecimal.ZERO);
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return shares.entrySet().stream()
        .map(share -> share.getKey() + "=" + share.getValue().toPlainString())
        .collect(Collectors.joining(","));
  }

  private static BigDecimal total(Map<AssetClass, BigDecimal> shares) {
    return shares.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
