package dev.mlv.portfolio;

import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Holdings;
import dev.mlv.ledger.Ledger;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.market.TradingCalendar;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Books one corporate action: who is entitled to it, and where what it brings is put. */
@Component
class Entitlements {
  private final Ledger ledger;
  private final Balances balances;
  private final TradingProgress progress;
  private final Alerts alerts;

  Entitlements(Ledger ledger, Balances balances, TradingProgress progress, Alerts alerts) {
    this.ledger = ledger;
    this.balances = balances;
    this.progress = progress;
    this.alerts = alerts;
  }

  void book(long actionId, ActionEffect effect) {
    CorporateAction action = effect.action();
    Instant exDate = action.exDate().atStartOfDay(TradingCalendar.ZONE).toInstant();
    String reference = action.symbol() + " " + action.exDate() + " #" + actionId;
    // Dated the moment before, so that a dividend counts the shares from a split of the same day.
    Entry entry = Entry.of(action.kind().code(), reference, exDate.minus(1, ChronoUnit.MICROS));
    if (action instanceof SymbolChange) {
      holders(action.symbol())
          .forEach(
              (book, shares) ->
                  entry
                      .move(book, Book.MARKET, action.symbol(), shares)
                      .move(Book.MARKET, book, effect.asset(), shares));
    } else if (action instanceof CashMerger) {
      // The shares cease to exist, whenever they came, and the cash takes their place.
      holders(effect.asset())
          .forEach((book, shares) -> credit(entry, book, effect.on(shares), effect));
    } else {
      bookEntitled(entry, effect, exDate, reference);
    }
    ledger.post(entry);
  }

  private void bookEntitled(Entry entry, ActionEffect effect, Instant exDate, String reference) {
    Map<Book, BigDecimal> owed = new LinkedHashMap<>();
    holdersBefore(effect, exDate)
        .forEach(
            (book, shares) -> {
              Holdings change = effect.on(shares);
              BigDecimal own = change.get(effect.asset());
              if (own.signum() < 0 && !book.kind().isOutside()) {
                owed.put(book, own.negate());
              } else {
                credit(entry, destination(book, own.signum() > 0), change, effect);
              }
            });
    if (!owed.isEmpty()) {
      takeBack(entry, effect.asset(), owed, reference);
    }
  }

  private void credit(Entry entry, Book book, Holdings change, ActionEffect effect) {
    entry.move(Book.MARKET, book, change);
    if (book.equals(Book.BASKET) || book.equals(Book.DIVIDEND)) {
      progress.arrived(
          change.assets().stream().filter(asset -> !asset.equals(effect.asset())).toList());
    }
  }

  /**
   * A pending order holds only what its client chose, so dividends and spun-off shares go to the
   * client. So does whatever is due to an order that has ended since.
   */
  private Book destination(Book book, boolean isSameStock) {
    if (book.kind() != Book.Kind.HELD && book.kind() != Book.Kind.SELLING) {
      return book;
    }
    boolean stays = isSameStock || book.kind() == Book.Kind.SELLING;
    return stays && !balances.of(book).isEmpty() ? book : Book.client(book.owner());
  }

  /** A reverse split. The shares may since have moved to another book of the same owner. */
  private void takeBack(Entry entry, String asset, Map<Book, BigDecimal> owed, String reference) {
    Map<Book, BigDecimal> held = new LinkedHashMap<>(balances.holders(asset));
    owed.replaceAll((book, shares) -> take(entry, asset, book, shares, held));
    owed.values().removeIf(shares -> shares.signum() == 0);
    owed.forEach(
        (book, shares) -> {
          BigDecimal left = shares;
          for (Book other : List.copyOf(held.keySet())) {
            if (other.owner().equals(book.owner())) {
              left = take(entry, asset, other, left, held);
            }
          }
          if (left.signum() > 0) {
            String owner = book.owner().isEmpty() ? "the pool" : book.owner();
            alerts.raise(
                TradingAlert.ACTION_UNCOVERED,
                reference + " " + owner,
                "A reverse split takes %s more shares of %s from %s than it still holds."
                    .formatted(left.toPlainString(), asset, owner));
          }
        });
  }

  /** Returns what the book could not give. */
  private static BigDecimal take(
      Entry entry, String asset, Book book, BigDecimal shares, Map<Book, BigDecimal> held) {
    BigDecimal taken = shares.min(held.getOrDefault(book, BigDecimal.ZERO));
    entry.move(book, Book.MARKET, asset, taken);
    held.merge(book, taken.negate(), BigDecimal::add);
    return shares.subtract(taken);
  }

  private Map<Book, BigDecimal> holders(String asset) {
    return withSuspense(balances.holders(asset), asset);
  }

  /** If the stock was renamed since, the books held it then under its old symbol. */
  private Map<Book, BigDecimal> holdersBefore(ActionEffect effect, Instant exDate) {
    Map<Book, BigDecimal> holders =
        withSuspense(balances.holdersBefore(effect.asset(), exDate), effect.asset());
    String then = effect.market().symbolOn(effect.action().symbol(), effect.action().exDate());
    if (!then.equals(effect.asset())) {
      balances
          .holdersBefore(then, exDate)
          .forEach((book, shares) -> holders.merge(book, shares, BigDecimal::add));
    }
    return holders;
  }

  private Map<Book, BigDecimal> withSuspense(Map<Book, BigDecimal> inside, String asset) {
    Map<Book, BigDecimal> holders = new LinkedHashMap<>(inside);
    holders.put(Source.SUSPENSE.book(), balances.of(Source.SUSPENSE.book()).get(asset));
    return holders;
  }
}
