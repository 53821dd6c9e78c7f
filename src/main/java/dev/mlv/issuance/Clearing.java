package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.custody.Holds;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.marketdata.Mark;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides the orders of one valuation, which all see the same price and cover. It touches no
 * database or clock. Give it the redemptions first, since they make room for mints.
 */
final class Clearing {
  /**
   * The operator's controls as they stand.
   *
   * @param next the valuation to which a waiting order moves
   * @param lastChance an order placed before this has had all of its valuations
   */
  record Rules(
      BigDecimal fee,
      BigDecimal inflowLimit,
      boolean mintsOn,
      boolean redemptionsOn,
      Set<String> frozenAccounts,
      Predicate<Asset> accepted,
      LocalDate next,
      Instant lastChance) {}

  private static final String UNPRICED = "Over 1% of the collateral has no price of the day.";

  private final Valuation valuation;
  private final Rules rules;
  private final Pricing pricing;
  private final boolean reliable;
  private BigDecimal netInflow = BigDecimal.ZERO;
  private boolean inflowFull;

  Clearing(Valuation valuation, Rules rules) {
    this.valuation = valuation;
    this.rules = rules;
    this.pricing = Pricing.of(valuation, rules.fee());
    this.reliable = valuation.isReliable();
  }

  OrderOutcome decide(Order order, Amounts held) {
    if (rules.frozenAccounts().contains(order.account())) {
      return reject(order, held, "The account is frozen.");
    }
    return switch (order.kind()) {
      case MINT -> mint(order, held);
      case REDEMPTION -> redeem(order, held);
      case CAPITAL_IN -> addCapital(order, held);
      case CAPITAL_OUT ->
          throw new IllegalArgumentException("Capital leaves after the distribution");
    };
  }

  private OrderOutcome mint(Order order, Amounts offered) {
    Optional<OrderOutcome> stopped = checkOffer(order, offered);
    if (stopped.isPresent()) {
      return stopped.get();
    }
    if (!rules.mintsOn() || !reliable) {
      return defer(order, offered, reliable ? "Mints are paused." : UNPRICED);
    }
    if (pricing.isShort()) {
      return reject(order, offered, "Cover is below 1, so mints are rejected.");
    }
    BigDecimal value = valuation.valueOf(offered);
    BigDecimal coins = pricing.coinsFor(value);
    if (coins.signum() == 0 || isBelowMinimum(order, coins)) {
      return reject(order, offered, "It came to only " + coins.toPlainString() + " coins.");
    }
    if (inflowFull || netInflow.add(value).compareTo(rules.inflowLimit()) > 0) {
      if (value.compareTo(rules.inflowLimit()) > 0) {
        return reject(order, offered, "It alone exceeds the limit on a day's net inflow.");
      }
      // No later order may overtake this one, or a stream of small mints could starve it.
      inflowFull = true;
      return defer(order, offered, "The limit on a day's net inflow is reached.");
    }
    netInflow = netInflow.add(value);
    Entry entry =
        entry(order)
            .move(Holds.bookOf(order), Book.BASKET, offered)
            .move(Book.ISSUED, Book.client(order.account()), Coin.MLV, coins);
    return OrderOutcome.booked(order, priced(Order.Status.SETTLED, coins, value, offered), entry);
  }

  private OrderOutcome redeem(Order order, Amounts held) {
    if (!rules.redemptionsOn() || !reliable) {
      return defer(order, held, reliable ? "Redemptions are paused." : UNPRICED);
    }
    BigDecimal coins = held.get(Coin.MLV);
    BigDecimal value = pricing.valueOf(coins);
    Amounts fromBasket = pricing.sliceOf(valuation.basket(), coins);
    Amounts fromDividend = pricing.sliceOf(valuation.dividend(), coins);
    Amounts slice = fromBasket.plus(fromDividend);
    if (value.signum() == 0 || slice.isEmpty() || isBelowMinimum(order, value)) {
      return reject(order, held, "It came to only $" + value.toPlainString() + ".");
    }
    netInflow = netInflow.subtract(value);
    boolean cash = order.payout() == Order.Payout.CASH;
    Book payee = cash ? Book.selling(order.account(), order.id()) : Book.client(order.account());
    Entry entry =
        entry(order)
            .move(Holds.bookOf(order), Book.ISSUED, held)
            .move(Book.BASKET, payee, fromBasket)
            .move(Book.DIVIDEND, payee, fromDividend);
    return OrderOutcome.booked(
        order,
        priced(cash ? Order.Status.SELLING : Order.Status.SETTLED, coins, value, slice),
        entry);
  }

  /** Capital buys no coins, so neither a shortfall nor a limit keeps it out. */
  private OrderOutcome addCapital(Order order, Amounts offered) {
    return checkOffer(order, offered)
        .orElseGet(
            () -> {
              BigDecimal value = valuation.valueOf(offered);
              BigDecimal coins = Coin.MLV.divideDown(value, valuation.price());
              Entry entry = entry(order).move(Holds.bookOf(order), Book.BASKET, offered);
              return OrderOutcome.booked(
                  order, priced(Order.Status.SETTLED, coins, value, offered), entry);
            });
  }

  private Optional<OrderOutcome> checkOffer(Order order, Amounts offered) {
    for (Asset asset : offered.assets()) {
      if (!rules.accepted().test(asset)) {
        return Optional.of(
            reject(order, offered, valuation.labels().of(asset) + " is no longer accepted."));
      }
    }
    return offered.assets().stream()
        .filter(
            asset ->
                valuation
                    .marks()
                    .find(asset)
                    .filter(mark -> mark.kind() == Mark.Kind.OWN)
                    .isEmpty())
        .findFirst()
        .map(
            asset ->
                defer(
                    order,
                    offered,
                    valuation.labels().of(asset)
                        + " has no close of its own on "
                        + valuation.date()
                        + "."));
  }

  private OrderOutcome defer(Order order, Amounts held, String reason) {
    if (order.placedAt().isBefore(rules.lastChance())) {
      return reject(order, held, Settlement.EXPIRED + " " + reason);
    }
    return OrderOutcome.waiting(order, rules.next(), reason);
  }

  private OrderOutcome reject(Order order, Amounts held, String reason) {
    return OrderOutcome.rejected(order, held, valuation.date(), valuation.at(), reason);
  }

  private Entry entry(Order order) {
    return Entry.of(order.kind().entryFor(Order.Status.SETTLED), order.id(), valuation.at());
  }

  private Order.State priced(
      Order.Status status, BigDecimal coins, BigDecimal value, Amounts assets) {
    return new Order.State(
        status,
        valuation.date(),
        valuation.price(),
        coins,
        Currency.USD.roundDown(value),
        assets,
        null);
  }

  private static boolean isBelowMinimum(Order order, BigDecimal result) {
    return order.minimum() != null && result.compareTo(order.minimum()) < 0;
  }
}
