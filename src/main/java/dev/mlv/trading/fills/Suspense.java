package dev.mlv.trading.fills;

import static dev.mlv.common.Currency.USD;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Counts;
import dev.mlv.common.Tokens;
import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.MarketQuotes;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/**
 * Clears the suspense book. When a redemption takes its slice while an order is out, the fill can
 * need assets that the pool no longer has. Unless the pool has them again by then, that part of the
 * trade is reversed, and the pool takes the gain or the loss.
 */
@Component
public class Suspense {
  private static final Book BOOK = Source.SUSPENSE.book();

  /** A purchase of just the least amount would be refused if the price fell a little. */
  private static final BigDecimal TRADE_MIN = Trade.PURCHASE_MIN.multiply(BigDecimal.valueOf(2));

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

  /**
   * Moves it all into the pool, if the pool can cover its negative balances. No order may be
   * outstanding.
   */
  public void absorb(Instant now) {
    Amounts held = balances.of(BOOK);
    if (!held.isEmpty()
        && held
            .plus(balances.of(Book.BASKET))
            .plus(balances.of(Book.DIVIDEND))
            .quantities()
            .values()
            .stream()
            .allMatch(amount -> amount.signum() > 0)) {
      moveToPool(held, now);
    }
  }

  /** Takes the day's step toward an empty book. None of its own orders may be outstanding. */
  public void reverse(LocalDate date, MarketQuotes quotes, Instant now) {
    Amounts held = balances.of(BOOK);
    if (held.isEmpty()) {
      return;
    }
    Map<Asset, BigDecimal> forPool = new TreeMap<>();
    List<Trade> trades = new ArrayList<>();
    for (Asset asset : held.tradable()) {
      BigDecimal quantity = held.get(asset);
      BigDecimal price = quotes.price(asset);
      if (!quotes.isTradable(asset)
          || (quantity.signum() > 0 && quantity.multiply(price).compareTo(TRADE_MIN) < 0)) {
        forPool.put(asset, quantity);
      } else if (quantity.signum() > 0) {
        trades.add(Trade.ofShares(Source.SUSPENSE, asset.code(), Side.SELL, quantity, price));
      } else {
        BigDecimal least = asset.divideDown(TRADE_MIN, price);
        trades.add(
            Trade.ofShares(
                Source.SUSPENSE, asset.code(), Side.BUY, quantity.negate().max(least), price));
      }
    }
    // The dollars stay as long as there is anything to be bought back with them.
    if (trades.isEmpty() && forPool.values().stream().allMatch(quantity -> quantity.signum() > 0)) {
      forPool.put(USD, held.get(USD));
    }
    orders.record("suspense-" + date, date, trades, BrokerOrder.Status.SENDING);
    moveToPool(Amounts.of(forPool), now);
  }

  /** A negative balance that the pool cannot cover stays in suspense until it can. */
  private void moveToPool(Amounts amounts, Instant now) {
    Entry entry = Entry.of(EntryKind.SUSPENSE, Tokens.id("move"), now);
    Amounts basket = balances.of(Book.BASKET);
    Amounts dividend = balances.of(Book.DIVIDEND);
    amounts
        .quantities()
        .forEach(
            (asset, amount) -> {
              BigDecimal toBasket = amount.max(basket.get(asset).negate());
              entry.move(BOOK, Book.BASKET, asset, toBasket);
              entry.move(
                  BOOK,
                  Book.DIVIDEND,
                  asset,
                  amount.subtract(toBasket).max(dividend.get(asset).negate()));
            });
    ledger.post(entry);
    progress.arrived(
        amounts.withoutReceivables().assets().stream()
            .filter(asset -> amounts.get(asset).signum() > 0)
            .toList());
    report(balances.of(BOOK));
  }

  private void report(Amounts left) {
    if (left.isEmpty()) {
      alerts.clear(TradingAlert.FILL_IN_SUSPENSE, TradingAlert.POOL);
    } else {
      alerts.raise(
          TradingAlert.FILL_IN_SUSPENSE,
          TradingAlert.POOL,
          "Fills took more than their books held, and are being reversed. In suspense: %s and %s dollars."
              .formatted(
                  Counts.of(left.tradable().size(), "position"), left.get(USD).toPlainString()));
    }
  }
}
