package dev.mlv.custody.reversals;

import dev.mlv.access.Caller;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.custody.BookedActions;
import dev.mlv.custody.PoolCharges;
import dev.mlv.custody.Withdrawals;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.Marks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Takes from a client what it owes: in kind as far as it can, and then in coins. */
@Component
class Recovery {
  private static final String REASON = "Its funds were needed to correct a mistake in the books.";

  /** What a client can pay in one asset, and the dollars that it then still owes. */
  private record Payment(Amounts taken, BigDecimal unpaid) {}

  private final Balances balances;
  private final PendingOrders orders;
  private final Withdrawals withdrawals;
  private final Fixings fixings;
  private final PoolCharges pool;
  private final BookedActions actions;
  private final MarketData market;

  Recovery(
      Balances balances,
      PendingOrders orders,
      Withdrawals withdrawals,
      Fixings fixings,
      PoolCharges pool,
      BookedActions actions,
      MarketData market) {
    this.balances = balances;
    this.orders = orders;
    this.withdrawals = withdrawals;
    this.fixings = fixings;
    this.pool = pool;
    this.actions = actions;
    this.market = market;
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
    Payment payment = payment(caller, account, dollars, Coin.MLV, price);
    entry.move(Book.client(account), Book.ISSUED, payment.taken());
    return payment.unpaid();
  }

  /**
   * Adds to the entry a payment to the pool from the client's cash, its dollars first. Returns the
   * dollars left unpaid.
   */
  BigDecimal takeCash(Caller caller, String account, BigDecimal dollars, Entry entry) {
    Marks marks = market.marks(actions.bookedThrough());
    BigDecimal unpaid = dollars;
    for (Asset currency : currenciesOf(account)) {
      Optional<Mark> rate =
          marks
              .find(currency)
              .filter(mark -> mark.kind() != Mark.Kind.STALE && mark.price().signum() > 0);
      if (rate.isPresent()) {
        Payment payment = payment(caller, account, unpaid, currency, rate.get().price());
        pool.charge(entry, payment.taken().negate(), Book.client(account));
        unpaid = payment.unpaid();
      }
    }
    return unpaid;
  }

  private List<Asset> currenciesOf(String account) {
    return balances
        .of(Book.client(account))
        .plus(balances.total(Book.Kind.HELD, account))
        .assets()
        .stream()
        .filter(Currency.class::isInstance)
        .sorted(Comparator.comparing(currency -> !currency.equals(Currency.USD)))
        .toList();
  }

  /** Frees as much of the asset as is worth the dollars, or else all that the client has. */
  private Payment payment(
      Caller caller, String account, BigDecimal dollars, Asset asset, BigDecimal price) {
    BigDecimal due = dollars.divide(price, asset.places(), RoundingMode.UP);
    BigDecimal taken = due.subtract(release(caller, account, Amounts.of(asset, due)).get(asset));
    BigDecimal unpaid = dollars.subtract(taken.multiply(price)).max(BigDecimal.ZERO);
    return new Payment(
        Amounts.of(asset, taken), unpaid.setScale(Currency.USD.places(), RoundingMode.HALF_UP));
  }

  private Amounts lacking(String account, Amounts owed) {
    Map<Asset, BigDecimal> lacking =
        new TreeMap<>(owed.plus(balances.of(Book.client(account)).negate()).quantities());
    lacking.values().removeIf(quantity -> quantity.signum() < 0);
    return Amounts.of(lacking);
  }
}
