package dev.mlv.custody.reversals;

import dev.mlv.access.Caller;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.custody.Withdrawals;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Takes from a client what it owes: in kind as far as it can, and then in coins. */
@Component
class Recovery {
  private static final String REASON = "Its funds were needed to correct a mistake in custody.";

  private final Balances balances;
  private final PendingOrders orders;
  private final Withdrawals withdrawals;
  private final Fixings fixings;

  Recovery(Balances balances, PendingOrders orders, Withdrawals withdrawals, Fixings fixings) {
    this.balances = balances;
    this.orders = orders;
    this.withdrawals = withdrawals;
    this.fixings = fixings;
  }

  /**
   * Ends the client's pending orders and withdrawals until its balance has the assets, or none is
   * left that holds them. Returns what the balance still lacks.
   */
  Amounts release(Caller caller, String account, Amounts owed) {
    Amounts lacking = lacking(account, owed);
    for (Map.Entry<Book, Amounts> hold : balances.ofKind(Book.Kind.HELD, account).entrySet()) {
      if (!Collections.disjoint(hold.getValue().assets(), lacking.assets())) {
        // A transfer to the chain is neither of these. It may be mined already, so it stays.
        orders.reject(hold.getKey().purpose(), REASON);
        withdrawals.failIfExists(caller, hold.getKey().purpose(), REASON);
        lacking = lacking(account, owed);
      }
    }
    return lacking;
  }

  /**
   * Adds to the entry a burn of the client's coins worth the dollars. Returns the dollars left
   * unpaid.
   */
  BigDecimal takeCoins(Caller caller, String account, BigDecimal dollars, Entry entry) {
    BigDecimal price = fixings.latest().map(PublishedFixing::price).orElse(BigDecimal.ONE);
    BigDecimal due = dollars.divide(price, Coin.MLV.places(), RoundingMode.UP);
    BigDecimal lacking = release(caller, account, Amounts.of(Coin.MLV, due)).get(Coin.MLV);
    entry.move(Book.client(account), Book.ISSUED, Coin.MLV, due.subtract(lacking));
    return lacking.multiply(price).setScale(Currency.USD.places(), RoundingMode.HALF_UP);
  }

  private Amounts lacking(String account, Amounts owed) {
    Map<Asset, BigDecimal> lacking =
        new TreeMap<>(owed.plus(balances.of(Book.client(account)).negate()).quantities());
    lacking.values().removeIf(quantity -> quantity.signum() < 0);
    return Amounts.of(lacking);
  }
}
