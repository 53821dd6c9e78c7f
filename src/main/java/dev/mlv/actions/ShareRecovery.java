package dev.mlv.actions;

import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.trading.orders.TradingAlert;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.stereotype.Component;

/**
 * Takes back the shares that a reverse split removes, though they may have moved since its ex-date.
 */
@Component
class ShareRecovery {
  private final Balances balances;
  private final Alerts alerts;

  ShareRecovery(Balances balances, Alerts alerts) {
    this.balances = balances;
    this.alerts = alerts;
  }

  /**
   * Adds the moves to the entry. Each book gives what it owes if it can, and its owner's other
   * books give the rest. What the owner no longer has raises an alert.
   */
  void takeBack(DueAction split, Map<Book, BigDecimal> owed, Book to, Entry entry) {
    if (owed.isEmpty()) {
      return;
    }
    Map<Book, BigDecimal> available = new LinkedHashMap<>(balances.holders(split.stock()));
    // Takes up to that many shares from a book, and returns how many it lacked.
    BiFunction<Book, BigDecimal, BigDecimal> take =
        (book, shares) -> {
          BigDecimal taken = shares.min(available.getOrDefault(book, BigDecimal.ZERO));
          entry.move(book, to, split.stock(), taken);
          available.computeIfPresent(book, (unused, held) -> held.subtract(taken));
          return shares.subtract(taken);
        };

    Map<Book, BigDecimal> lacking = new LinkedHashMap<>(owed);
    lacking.replaceAll(take);
    lacking.values().removeIf(shares -> shares.signum() == 0);
    lacking.forEach(
        (book, shares) -> {
          BigDecimal left = shares;
          for (Book other : List.copyOf(available.keySet())) {
            if (other.owner().equals(book.owner())) {
              left = take.apply(other, left);
            }
          }
          if (left.signum() > 0) {
            reportUncovered(split, book, left);
          }
        });
  }

  private void reportUncovered(DueAction split, Book book, BigDecimal shares) {
    String owner = book.owner().isEmpty() ? "the pool" : book.owner();
    alerts.raise(
        TradingAlert.ACTION_UNCOVERED,
        split.reference() + " " + owner,
        "A reverse split takes %s more shares of %s from %s than it still holds."
            .formatted(shares.toPlainString(), split.label(), owner));
  }
}
