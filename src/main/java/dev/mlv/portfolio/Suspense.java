package dev.mlv.portfolio;

import static dev.mlv.common.Assets.USD;

import dev.mlv.common.Assets;
import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Holdings;
import dev.mlv.ledger.Ledger;
import dev.mlv.portfolio.plan.Quotes;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Clears the suspense book. When a redemption takes its slice while an order is out, the fill can
 * need shares or dollars that the pool no longer has. That part of the trade is reversed, and the
 * pool takes the gain or the loss.
 */
@Component
class Suspense {
  private static final Book BOOK = Source.SUSPENSE.book();

  /** A purchase of just the least amount would be refused if the price fell a little. */
  private static final BigDecimal PURCHASE_MIN = Trade.PURCHASE_MIN.multiply(BigDecimal.valueOf(2));

  private final Ledger ledger;
  private final Balances balances;
  private final BrokerOrders orders;
  private final TradingProgress progress;
  private final Alerts alerts;

  Suspense(
      Ledger ledger,
      Balances balances,
      BrokerOrders orders,
      TradingProgress progress,
      Alerts alerts) {
    this.ledger = ledger;
    this.balances = balances;
    this.orders = orders;
    this.progress = progress;
    this.alerts = alerts;
  }

  /** Takes the day's step toward an empty book. None of its orders may be outstanding. */
  void clear(LocalDate date, Quotes quotes, Instant now) {
    Holdings held = balances.of(BOOK);
    if (held.isEmpty()) {
      return;
    }
    List<String> stocks = held.assets().stream().filter(Assets::isStock).toList();
    Entry entry = Entry.of("suspense", date.toString(), now);
    List<Trade> trades = new ArrayList<>();
    for (String symbol : stocks) {
      BigDecimal shares = held.get(symbol);
      BigDecimal price = quotes.price(symbol);
      if (shares.signum() > 0
          && (!quotes.isTradable(symbol) || shares.multiply(price).compareTo(PURCHASE_MIN) < 0)) {
        entry.move(BOOK, Book.BASKET, symbol, shares);
      } else if (shares.signum() > 0) {
        trades.add(Trade.ofShares(Source.SUSPENSE, symbol, Side.SELL, shares, price));
      } else if (quotes.isTradable(symbol)) {
        BigDecimal least = Assets.divideDown(symbol, PURCHASE_MIN, price);
        trades.add(
            Trade.ofShares(Source.SUSPENSE, symbol, Side.BUY, shares.negate().max(least), price));
      }
    }
    if (trades.isEmpty() && stocks.stream().allMatch(symbol -> held.get(symbol).signum() > 0)) {
      settle(entry, held.get(USD));
    }
    ledger.post(entry);
    orders.record("suspense-" + date, date, trades, BrokerOrder.Status.SENDING);
    report();
  }

  /** A loss that the pool has no cash for waits for the next that comes in. */
  private void settle(Entry entry, BigDecimal dollars) {
    if (dollars.signum() > 0) {
      entry.move(BOOK, Book.BASKET, USD, dollars);
      progress.arrived(List.of(USD));
      return;
    }
    BigDecimal owed = dollars.negate();
    for (Book part : List.of(Book.BASKET, Book.DIVIDEND)) {
      BigDecimal paid = owed.min(balances.of(part).get(USD));
      entry.move(part, BOOK, USD, paid);
      owed = owed.subtract(paid);
    }
  }

  private void report() {
    Holdings left = balances.of(BOOK);
    if (left.isEmpty()) {
      alerts.clear(TradingAlert.FILL_IN_SUSPENSE, TradingAlert.POOL);
    } else {
      alerts.raise(
          TradingAlert.FILL_IN_SUSPENSE,
          TradingAlert.POOL,
          "Fills took more than their books held, and are being reversed. In suspense: %d stocks and %s dollars."
              .formatted(
                  left.assets().stream().filter(Assets::isStock).count(),
                  left.get(USD).toPlainString()));
    }
  }
}
