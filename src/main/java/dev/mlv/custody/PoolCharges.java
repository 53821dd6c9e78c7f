package dev.mlv.custody;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Refusal;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.Marks;
import dev.mlv.reserves.AssetsArrived;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Takes assets from the pool so that cover falls at once, even if the pool does not hold them. */
@Component
public class PoolCharges {
  /** A small charge is paid by selling few stocks, since a broker refuses tiny orders. */
  private static final BigDecimal DOLLARS_PER_SALE = BigDecimal.valueOf(100);

  private static final List<Book> PARTS = List.of(Book.BASKET, Book.DIVIDEND);

  private final Balances balances;
  private final BookedActions actions;
  private final MarketData market;
  private final ApplicationEventPublisher events;

  PoolCharges(
      Balances balances,
      BookedActions actions,
      MarketData market,
      ApplicationEventPublisher events) {
    this.balances = balances;
    this.actions = actions;
    this.market = market;
    this.events = events;
  }

  /**
   * Adds the moves to the entry. The caller holds the pool's lock, and posts the entry before it
   * makes another charge. Suspense gives what the pool lacks, and gets other holdings of that
   * value, which the next trading day sells.
   *
   * @param charged a negative quantity goes from the payee to the pool
   */
  public void charge(Entry entry, Amounts charged, Book payee) {
    Map<Book, Amounts> left = new LinkedHashMap<>();
    PARTS.forEach(part -> left.put(part, balances.of(part)));
    Map<Asset, BigDecimal> lacking = new TreeMap<>();
    for (Asset asset : charged.assets()) {
      BigDecimal due = charged.get(asset);
      if (due.signum() < 0) {
        events.publishEvent(new AssetsArrived(Amounts.of(asset, due.negate())));
      }
      for (Map.Entry<Book, Amounts> part : left.entrySet()) {
        BigDecimal given = due.min(part.getValue().get(asset));
        entry.move(part.getKey(), payee, asset, given);
        part.setValue(part.getValue().plus(Amounts.of(asset, given.negate())));
        due = due.subtract(given);
      }
      lacking.put(asset, due);
    }
    Amounts advanced = Amounts.of(lacking);
    if (!advanced.isEmpty()) {
      entry.move(Book.SUSPENSE, payee, advanced);
      setAside(entry, left, dollars(advanced));
    }
  }

  /** What the assets are worth at the latest prices. Refuses if one has never had a price. */
  public BigDecimal dollars(Amounts assets) {
    Marks marks = market.marks(actions.bookedThrough());
    BigDecimal dollars = BigDecimal.ZERO;
    for (Asset asset : assets.assets()) {
      Mark mark =
          marks
              .find(asset)
              .orElseThrow(
                  () ->
                      Refusal.conflict(
                          "no-price",
                          market.labels().of(asset)
                              + " has no price yet, so it cannot be charged to the pool."));
      dollars = dollars.add(mark.price().multiply(assets.get(asset)));
    }
    return dollars;
  }

  /**
   * Moves the same fraction of each of the largest holdings to suspense.
   *
   * @param parts what each part of the pool will hold without that
   */
  public void setAside(Entry entry, Map<Book, Amounts> parts, BigDecimal dollars) {
    Set<Asset> chosen = new HashSet<>();
    BigDecimal worth = BigDecimal.ZERO;
    for (Map.Entry<Asset, BigDecimal> holding :
        largestFirst(parts.values().stream().reduce(Amounts.NONE, Amounts::plus))) {
      chosen.add(holding.getKey());
      worth = worth.add(holding.getValue());
      if (worth.min(DOLLARS_PER_SALE.multiply(BigDecimal.valueOf(chosen.size()))).compareTo(dollars)
          >= 0) {
        break;
      }
    }
    for (Map.Entry<Book, Amounts> part : parts.entrySet()) {
      for (Asset asset : chosen) {
        BigDecimal held = part.getValue().get(asset);
        entry.move(
            part.getKey(),
            Book.SUSPENSE,
            asset,
            asset.divideDown(held.multiply(dollars.min(worth)), worth));
      }
    }
  }

  /** The holdings that can be sold, with their values in dollars. */
  private List<Map.Entry<Asset, BigDecimal>> largestFirst(Amounts pool) {
    Marks marks = market.marks(actions.bookedThrough());
    return pool.withoutReceivables().assets().stream()
        .flatMap(
            asset ->
                marks
                    .find(asset)
                    .filter(mark -> mark.kind() != Mark.Kind.STALE && mark.price().signum() > 0)
                    .map(mark -> Map.entry(asset, mark.price().multiply(pool.get(asset))))
                    .stream())
        .sorted(Map.Entry.<Asset, BigDecimal>comparingByValue().reversed())
        .toList();
  }
}
