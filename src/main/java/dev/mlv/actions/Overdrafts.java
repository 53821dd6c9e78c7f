package dev.mlv.actions;

import dev.mlv.access.Caller;
import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.controls.Alerts;
import dev.mlv.custody.PoolCharges;
import dev.mlv.custody.reversals.Claims;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.Marks;
import dev.mlv.trading.orders.TradingAlert;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/**
 * Makes up what an action takes from a book that has since passed it on. The action itself is
 * booked in full on its ex-date, so that whatever is entered for that date later counts the right
 * shares, and a further entry brings in what is lacking today.
 */
@Component
class Overdrafts {

  private static final List<Book> POOL = List.of(Book.BASKET, Book.DIVIDEND);

  private final MarketData market;
  private final Alerts alerts;
  private final PoolCharges pool;
  private final Claims claims;

  Overdrafts(MarketData market, Alerts alerts, PoolCharges pool, Claims claims) {
    this.market = market;
    this.alerts = alerts;
    this.pool = pool;
    this.claims = claims;
  }

  /**
   * The owner's other books give first. What a client still lacks is the pool's loss and a claim,
   * and what the pool lacks it buys from the suspense book, whose trades then put it right.
   */
  void makeUp(DueAction action, ActionEntries entries, LocalDate today) {
    Entry entry = action.furtherEntry(EntryKind.ACTION_SHORTFALL, DueAction.startOf(today));
    Map<Asset, BigDecimal> bought = new HashMap<>();
    for (Asset asset : entries.assetsTaken()) {
      Map<Book, BigDecimal> held = entries.holdersAfter(asset);
      Transfer transfer =
          (from, to, quantity) -> {
            entries.move(entry, from, to, asset, quantity);
            held.merge(from, quantity.negate(), BigDecimal::add);
            held.merge(to, quantity, BigDecimal::add);
          };
      for (Book book : overdrawn(held, false)) {
        BigDecimal lacking = drawOnOwner(book, held, transfer);
        if (lacking.signum() > 0) {
          transfer.move(Book.BASKET, book, lacking);
          reportLoss(action, book, new Amount(asset, lacking), today);
        }
      }
      for (Book part : overdrawn(held, true)) {
        BigDecimal lacking = drawOnOwner(part, held, transfer);
        transfer.move(Book.SUSPENSE, part, lacking);
        bought.merge(asset, lacking, BigDecimal::add);
      }
    }
    BigDecimal price = valueOf(Amounts.of(bought), today);
    if (price.signum() > 0) {
      // Suspense counts for nothing in cover, so the pool hands it as much in value at once.
      pool.setAside(
          entry, POOL.stream().collect(Collectors.toMap(part -> part, entries::after)), price);
    }
  }

  private interface Transfer {
    void move(Book from, Book to, BigDecimal quantity);
  }

  private static List<Book> overdrawn(Map<Book, BigDecimal> held, boolean ofPool) {
    return held.entrySet().stream()
        .filter(book -> book.getValue().signum() < 0 && POOL.contains(book.getKey()) == ofPool)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns what the book still lacks. */
  private static BigDecimal drawOnOwner(Book book, Map<Book, BigDecimal> held, Transfer transfer) {
    BigDecimal lacking = held.getOrDefault(book, BigDecimal.ZERO).negate();
    List<Book> others =
        held.keySet().stream()
            .filter(other -> other.owner().equals(book.owner()))
            .sorted(Comparator.comparing(Book::kind))
            .toList();
    for (Book other : others) {
      BigDecimal given = lacking.min(held.getOrDefault(other, BigDecimal.ZERO));
      if (given.signum() > 0) {
        transfer.move(other, book, given);
        lacking = lacking.subtract(given);
      }
    }
    return lacking;
  }

  /** Spun-off shares count for nothing until their first close. */
  private BigDecimal valueOf(Amounts amounts, LocalDate today) {
    Marks marks = market.marks(today);
    return amounts.assets().stream()
        .map(
            asset ->
                amounts
                    .get(asset)
                    .multiply(marks.find(asset).map(Mark::price).orElse(BigDecimal.ZERO)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void reportLoss(DueAction action, Book book, Amount lacking, LocalDate today) {
    BigDecimal dollars = Currency.USD.roundDown(valueOf(Amounts.of(lacking), today));
    if (dollars.signum() > 0) {
      claims.raise(Caller.SYSTEM, book.owner(), action.reference(), dollars);
    }
    alerts.raise(
        TradingAlert.ACTION_UNCOVERED,
        action.reference() + " " + book.owner() + " " + lacking.asset(),
        "Booking or reversing the %s takes %s more from %s than it still holds. The pool has borne the loss."
            .formatted(
                action.recorded().describe(), market.labels().describe(lacking), book.owner()));
  }
}
