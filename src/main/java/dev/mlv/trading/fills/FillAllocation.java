package dev.mlv.trading.fills;

import static dev.mlv.common.Currency.USD;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.portfolio.Source;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Shares fills among books, and never takes more from one than it holds: the rest goes to suspense.
 * Dollars are kept exact and rounded once for each book, or hundreds of small sales would each lose
 * half a cent.
 */
final class FillAllocation {
  private static final int DOLLAR_SCALE = 20;

  private final Function<Book, Amounts> opening;
  private final Map<Book, Amounts> opened = new HashMap<>();
  private final Map<Book, Map<Asset, BigDecimal>> changes = new LinkedHashMap<>();

  FillAllocation(Function<Book, Amounts> opening) {
    this.opening = opening;
  }

  /** Adds one fill's signed amounts, all for one book. */
  Map<Book, Map<Asset, BigDecimal>> add(Book book, Map<Asset, BigDecimal> fill) {
    return add(Map.of(book, BigDecimal.ONE), fill);
  }

  /** Adds a sale, which the books share as they share what was sold. */
  Map<Book, Map<Asset, BigDecimal>> addSale(
      List<Book> books, Asset sold, Map<Asset, BigDecimal> fill) {
    Map<Book, BigDecimal> held = new LinkedHashMap<>();
    books.forEach(book -> held.put(book, balance(book, sold)));
    return add(held, fill);
  }

  /** Adds a fill that the books share in proportion to their stakes. Returns each one's part. */
  Map<Book, Map<Asset, BigDecimal>> add(Map<Book, BigDecimal> stakes, Map<Asset, BigDecimal> fill) {
    Map<Book, Map<Asset, BigDecimal>> parts = new LinkedHashMap<>();
    Map<Asset, BigDecimal> rest = new HashMap<>(fill);
    BigDecimal stakesLeft = stakes.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    for (Map.Entry<Book, BigDecimal> stake : stakes.entrySet()) {
      Book book = stake.getKey();
      BigDecimal own = stake.getValue();
      Map<Asset, BigDecimal> part =
          affordable(book, own.compareTo(stakesLeft) == 0 ? rest : scaled(rest, own, stakesLeft));
      stakesLeft = stakesLeft.subtract(own);
      parts.put(book, part);
      change(book, part);
      part.forEach((asset, amount) -> rest.merge(asset, amount.negate(), BigDecimal::add));
    }
    rest.values().removeIf(amount -> amount.signum() == 0);
    if (!rest.isEmpty()) {
      parts.put(Source.SUSPENSE.book(), rest);
      change(Source.SUSPENSE.book(), rest);
    }
    return parts;
  }

  void addTo(Entry entry) {
    changes.forEach(
        (book, amounts) ->
            amounts.forEach(
                (asset, amount) ->
                    entry.move(
                        Book.MARKET,
                        book,
                        asset,
                        amount.setScale(asset.places(), RoundingMode.FLOOR))));
  }

  private Map<Asset, BigDecimal> affordable(Book book, Map<Asset, BigDecimal> wanted) {
    Map<Asset, BigDecimal> part = new HashMap<>(wanted);
    for (Asset asset : wanted.keySet()) {
      BigDecimal taken = part.getOrDefault(asset, BigDecimal.ZERO).negate();
      if (!book.kind().isOutside() && taken.compareTo(balance(book, asset)) > 0) {
        part = scaled(part, balance(book, asset), taken);
      }
    }
    return part;
  }

  /** Rounds away from zero, so that what is left never exceeds what the other books hold. */
  private static Map<Asset, BigDecimal> scaled(
      Map<Asset, BigDecimal> amounts, BigDecimal numerator, BigDecimal denominator) {
    Map<Asset, BigDecimal> scaled = new HashMap<>(amounts);
    scaled.replaceAll(
        (asset, amount) ->
            amount
                .multiply(numerator)
                .divide(
                    denominator,
                    asset.equals(USD) ? DOLLAR_SCALE : asset.places(),
                    RoundingMode.UP));
    return scaled;
  }

  private void change(Book book, Map<Asset, BigDecimal> amounts) {
    Map<Asset, BigDecimal> changed = changes.computeIfAbsent(book, unused -> new HashMap<>());
    amounts.forEach((asset, amount) -> changed.merge(asset, amount, BigDecimal::add));
  }

  private BigDecimal balance(Book book, Asset asset) {
    return opened
        .computeIfAbsent(book, opening)
        .get(asset)
        .add(changes.getOrDefault(book, Map.of()).getOrDefault(asset, BigDecimal.ZERO));
  }
}
