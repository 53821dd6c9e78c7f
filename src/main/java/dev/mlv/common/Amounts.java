package dev.mlv.common;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Exact quantities of several assets, none of them zero. Immutable. */
public record Amounts(SortedMap<Asset, BigDecimal> quantities) {
  public static final Amounts NONE = of(Map.of());

  /** Throws if a quantity is finer than its asset is booked. */
  public Amounts {
    SortedMap<Asset, BigDecimal> booked = new TreeMap<>(quantities);
    booked.values().removeIf(quantity -> quantity.signum() == 0);
    booked.replaceAll((asset, quantity) -> new Amount(asset, quantity).booked());
    quantities = Collections.unmodifiableSortedMap(booked);
  }

  public static Amounts of(Map<? extends Asset, BigDecimal> quantities) {
    return new Amounts(new TreeMap<>(quantities));
  }

  public static Amounts of(Asset asset, BigDecimal quantity) {
    return of(Map.of(asset, quantity));
  }

  public static Amounts of(Amount amount) {
    return of(amount.asset(), amount.quantity());
  }

  /** The reverse of {@link #byCode}. */
  public static Amounts ofCodes(Map<String, BigDecimal> byCode) {
    SortedMap<Asset, BigDecimal> quantities = new TreeMap<>();
    byCode.forEach((code, quantity) -> quantities.put(Asset.of(code), quantity));
    return new Amounts(quantities);
  }

  /** By each asset's {@linkplain Asset#code code}, for storing and for the planners. */
  public SortedMap<String, BigDecimal> byCode() {
    SortedMap<String, BigDecimal> byCode = new TreeMap<>();
    quantities.forEach((asset, quantity) -> byCode.put(asset.code(), quantity));
    return byCode;
  }

  /** Zero if there is none of the asset. */
  public BigDecimal get(Asset asset) {
    BigDecimal quantity = quantities.get(asset);
    return quantity != null ? quantity : BigDecimal.valueOf(0, asset.places());
  }

  public Set<Asset> assets() {
    return quantities.keySet();
  }

  /** The assets that are instruments. */
  public List<InstrumentId> stocks() {
    return assets().stream().map(Asset::instrumentId).filter(Objects::nonNull).toList();
  }

  /** What is at hand: everything but the receivables. */
  public Amounts withoutReceivables() {
    SortedMap<Asset, BigDecimal> atHand = new TreeMap<>(quantities);
    atHand.keySet().removeIf(Receivable.class::isInstance);
    return new Amounts(atHand);
  }

  /** What can be traded for dollars: everything but those and the receivables. */
  public List<Asset> tradable() {
    return withoutReceivables().assets().stream()
        .filter(asset -> !asset.equals(Currency.USD))
        .toList();
  }

  /** The receivables, summed by the code of the currency that they will be paid in. */
  public SortedMap<String, BigDecimal> receivables() {
    SortedMap<String, BigDecimal> due = new TreeMap<>();
    quantities.forEach(
        (asset, quantity) -> {
          if (asset instanceof Receivable receivable) {
            due.merge(receivable.currency().code(), quantity, BigDecimal::add);
          }
        });
    return due;
  }

  public boolean isEmpty() {
    return quantities.isEmpty();
  }

  public Amounts plus(Amounts other) {
    SortedMap<Asset, BigDecimal> sum = new TreeMap<>(quantities);
    other.quantities.forEach((asset, quantity) -> sum.merge(asset, quantity, BigDecimal::add));
    return new Amounts(sum);
  }

  public Amounts negate() {
    SortedMap<Asset, BigDecimal> opposite = new TreeMap<>(quantities);
    opposite.replaceAll((asset, quantity) -> quantity.negate());
    return new Amounts(opposite);
  }

  /** The same fraction of every quantity, each rounded down. */
  public Amounts slice(BigDecimal numerator, BigDecimal denominator) {
    SortedMap<Asset, BigDecimal> slice = new TreeMap<>(quantities);
    slice.replaceAll(
        (asset, quantity) -> asset.divideDown(quantity.multiply(numerator), denominator));
    return new Amounts(slice);
  }
}
