package dev.mlv.issuance;

import static java.util.Objects.requireNonNullElse;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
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
import org.jspecify.annotations.Nullable;

/**
 * Decides the orders of one valuation, which all see the same price and cover. It touches no
 * database or clock. Give it the redemptions first, since they make room for mints, and then the
 * mints from the oldest, so that one that has waited goes first.
 */
final class Clearing {
  /**
   * The operator's controls as they stand.
   *
   * @param unvouched the assets for whose close only one administrator vouches
   * @param priceUnvouched whether the coin's own price rests on such closes
   * @param next the valuation to which a waiting order moves
   * @param expiring an order placed before this has had all of its valuations
   */
  record Rules(
      BigDecimal inflowLimit,
      boolean mintsOn,
      boolean redemptionsOn,
      Set<String> frozenAccounts,
      Predicate<Asset> accepted,
      Set<Asset> unvouched,
      boolean priceUnvouched,
      LocalDate next,
      Instant expiring) {}

  private final Valuation valuation;
  private final Rules rules;
  private final Pricing pricing;

  /** Why no mint or redemption can be priced on this valuation, if so. */
  private final @Nullable String obstacle;

  private final InflowLimit inflow;

  Clearing(Valuation valuation, Rules rules) {
    this.valuation = valuation;
    this.rules = rules;
    this.pricing = Pricing.withoutFee(valuation);
    this.inflow = new InflowLimit(rules.inflowLimit());
    this.obstacle = obstacle(valuation, rules);
  }

  private static @Nullable String obstacle(Valuation valuation, Rules rules) {
    if (!valuation.isReliable()) {
      return "Over 1% of the collateral has no price of the day.";
    }
    return rules.priceUnvouched() ? "The day's closes come from one administrator alone." : null;
  }

  OrderOutcome decide(OrderEntity order, Amounts held) {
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

  private OrderOutcome mint(OrderEntity order, Amounts offered) {
    Optional<OrderOutcome> stopped = checkOffer(order, offered);
    if (stopped.isPresent()) {
      return stopped.get();
    }
    if (!rules.mintsOn() || obstacle != null) {
      return defer(order, offered, requireNonNullElse(obstacle, "Mints are paused."));
    }
    if (pricing.isShort()) {
      return reject(order, offered, "Cover is below 1, so mints are rejected.");
    }
    BigDecimal value = valuation.valueOf(offered);
    BigDecimal coins = pricing.with(order.fee()).coinsFor(value);
    if (coins.signum() == 0 || order.isBelowMinimum(coins)) {
      return reject(order, offered, "It came to only " + coins.toPlainString() + " coins.");
    }
    if (!inflow.admitMint(value)) {
      return inflow.isExceededBy(value)
          ? reject(order, offered, "It alone exceeds the limit on a day's net inflow.")
          : defer(order, offered, "The limit on a day's net inflow is reached.");
    }
    Entry entry =
        entry(order)
            .move(order.heldBook(), Book.BASKET, offered)
            .move(Book.ISSUED, Book.client(order.account()), Coin.MLV, coins);
    return priced(order, coins, value, offered, entry);
  }

  private OrderOutcome redeem(OrderEntity order, Amounts held) {
    if (!rules.redemptionsOn() || obstacle != null) {
      return defer(order, held, requireNonNullElse(obstacle, "Redemptions are paused."));
    }
    BigDecimal coins = held.get(Coin.MLV);
    Pricing afterFee = pricing.with(order.fee());
    BigDecimal value = afterFee.valueOf(coins);
    Amounts fromBasket = afterFee.sliceOf(valuation.basket(), coins);
    Amounts fromDividend = afterFee.sliceOf(valuation.dividend(), coins);
    Amounts slice = fromBasket.plus(fromDividend);
    if (value.signum() == 0 || slice.isEmpty() || order.isBelowMinimum(value)) {
      return reject(order, held, "It came to only $" + value.toPlainString() + ".");
    }
    inflow.countRedemption(value);
    Book payee = order.payeeBook();
    Entry entry =
        entry(order)
            .move(order.heldBook(), Book.ISSUED, held)
            .move(Book.BASKET, payee, fromBasket)
            .move(Book.DIVIDEND, payee, fromDividend);
    return priced(order, coins, value, slice, entry);
  }

  /** Capital buys no coins, so neither a shortfall nor a limit keeps it out. */
  private OrderOutcome addCapital(OrderEntity order, Amounts offered) {
    return checkOffer(order, offered)
        .orElseGet(
            () -> {
              BigDecimal value = valuation.valueOf(offered);
              BigDecimal coins = Coin.MLV.divideDown(value, valuation.price());
              Entry entry = entry(order).move(order.heldBook(), Book.BASKET, offered);
              return priced(order, coins, value, offered, entry);
            });
  }

  private Optional<OrderOutcome> checkOffer(OrderEntity order, Amounts offered) {
    for (Asset asset : offered.assets()) {
      if (!rules.accepted().test(asset)) {
        return Optional.of(
            reject(order, offered, valuation.labels().of(asset) + " is no longer accepted."));
      }
    }
    return offered.assets().stream()
        .flatMap(asset -> doubtAboutClose(asset).stream())
        .findFirst()
        .map(reason -> defer(order, offered, reason));
  }

  private Optional<String> doubtAboutClose(Asset asset) {
    if (valuation.marks().find(asset).filter(mark -> mark.kind() == Mark.Kind.OWN).isEmpty()) {
      return Optional.of(
          valuation.labels().of(asset) + " has no close of its own on " + valuation.date() + ".");
    }
    return rules.unvouched().contains(asset)
        ? Optional.of(
            "The close of " + valuation.labels().of(asset) + " comes from one administrator alone.")
        : Optional.empty();
  }

  private OrderOutcome defer(OrderEntity order, Amounts held, String reason) {
    if (order.placedAt().isBefore(rules.expiring())) {
      return reject(order, held, OrderDeadlines.EXPIRED + " " + reason);
    }
    return OrderOutcome.deferred(order, rules.next(), reason);
  }

  private OrderOutcome reject(OrderEntity order, Amounts held, String reason) {
    return OrderOutcome.rejected(order, held, valuation.date(), valuation.at(), reason);
  }

  private Entry entry(OrderEntity order) {
    return Entry.of(order.kind().entryFor(Order.Status.SETTLED), order.id(), valuation.at());
  }

  private OrderOutcome priced(
      OrderEntity order, BigDecimal coins, BigDecimal value, Amounts assets, Entry entry) {
    return OrderOutcome.booked(
        order, pending -> pending.price(valuation, coins, value, assets), entry);
  }
}
