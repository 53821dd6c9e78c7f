package dev.mlv.accounting;

import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.ledger.Book;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Signed quantities by segment and asset: what is held, or what was moved. Not thread-safe. */
final class Positions {
  private final Map<Segment, Map<Asset, BigDecimal>> quantities = new EnumMap<>(Segment.class);

  void add(Segment segment, Asset asset, BigDecimal quantity) {
    Map<Asset, BigDecimal> held = quantities.computeIfAbsent(segment, unused -> new HashMap<>());
    if (held.merge(asset, quantity, BigDecimal::add).signum() == 0) {
      held.remove(asset);
    }
  }

  /** Adds a quantity in one of the ledger's books, unless the accounts do not show that book. */
  void add(Book book, Asset asset, BigDecimal quantity) {
    Segment.of(book, asset).ifPresent(segment -> add(segment, asset, quantity));
  }

  void add(Positions other) {
    other.quantities.forEach(
        (segment, held) -> held.forEach((asset, quantity) -> add(segment, asset, quantity)));
  }

  Map<Asset, BigDecimal> of(Segment segment) {
    return Collections.unmodifiableMap(quantities.getOrDefault(segment, Map.of()));
  }

  BigDecimal supply() {
    return of(Segment.COINS).getOrDefault(Coin.MLV, BigDecimal.ZERO).negate();
  }
}
