package dev.mlv.simulation;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.testing.Reply;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Map;

/** What must be true of each entry that ends a mint or a redemption, before it is applied. */
final class OrderRules {
  private static final int VALUATIONS_MAX = 5;

  /** Rounding down costs a slice a cent in each part of the pool, and next to nothing in shares. */
  private static final BigDecimal DUST = new BigDecimal("0.03");

  private final World world;
  private final RestatementRules restatements;

  /** The pool before the first order of the valuation, which is what all of its orders see. */
  private Pool opening;

  private BigDecimal netInflow = ZERO;

  OrderRules(World world, RestatementRules restatements) {
    this.world = world;
    this.restatements = restatements;
  }

  void mintSettled(Books.Booking booking) {
    World.Placed order = settled(booking, "mints");
    var offered = world.books.holdings(place -> place.purpose().equals(booking.reference()));
    var closes = world.exchange.on(opening.date());
    BigDecimal coins = coinsFor(order, offered);

    assertThat(opening.isShort()).as("minted in a shortfall").isFalse();
    assertThat(offered.keySet()).noneMatch(closes.halted()::contains);
    assertThat(booking.into(Books.POOL)).isEqualTo(offered);
    assertThat(booking.into(Books.in("client", order.owner().id())))
        .isEqualTo(Map.of("MLV", coins.stripTrailingZeros()));
    assertThat(coins).isGreaterThanOrEqualTo(minimumOf(order));
    netInflow = netInflow.add(closes.valueOf(offered));
    assertThat(netInflow).as("the day's net inflow").isLessThanOrEqualTo(inflowLimit());
    assertThat(reply(order, "settled").decimal("/coins")).isEqualByComparingTo(coins);
    world.saw(offered.containsKey("USD") ? "minted for cash" : "minted for shares");
  }

  void redemptionSettled(Books.Booking booking) {
    World.Placed order = settled(booking, "redemptions");
    BigDecimal coins = heldCoins(booking);
    BigDecimal value = valueOf(order, coins);
    var slice = booking.into(place -> place.owner().equals(order.owner().id()));
    slice.remove("MLV");

    assertThat(booking.newCoins()).isEqualByComparingTo(coins.negate());
    assertThat(world.exchange.on(opening.date()).valueOf(slice))
        .isBetween(value.subtract(dust()), value);
    assertThat(value).isGreaterThanOrEqualTo(minimumOf(order));
    netInflow = netInflow.subtract(value);
    Reply reply = reply(order, "settled", "selling");
    boolean cash = reply.text("/payout").equals("cash");
    if (!cash) {
      assertThat(reply.decimal("/value")).isCloseTo(value, within(new BigDecimal("0.01")));
    }
    world.saw(cash ? "redeemed for cash" : "redeemed in kind");
    if (opening.isShort()) {
      world.saw("redeemed in a shortfall");
    }
  }

  void cancelled(Books.Booking booking) {
    reply(released(booking), "cancelled");
    world.saw("cancelled");
  }

  /** A service that rejected everything would keep every other rule, so it must have a cause. */
  void rejected(Books.Booking booking) {
    World.Placed order = released(booking);
    Reply reply = reply(order, "rejected");
    String cause;
    if (world.frozen.contains(order.owner().id())) {
      cause = "frozen";
    } else if (world.exchange.daysBetween(order.firstDate(), LocalDate.parse(reply.text("/date")))
        >= VALUATIONS_MAX) {
      cause = "expired";
    } else {
      open(booking);
      cause =
          booking.kind().startsWith("mint")
              ? whyNoMint(booking, order)
              : whyNoRedemption(booking, order);
    }
    assertThat(cause).as("a cause for %s", reply.body()).isNotNull();
    world.saw("rejected: " + cause);
  }

  /** After a trading day, whatever still waits must have a cause, and not for too long. */
  void checkWaiting(World.Placed order) {
    int valuations = world.exchange.daysBetween(order.firstDate(), world.completed);
    if (valuations > 0) {
      assertThat(valuations).as("valuations of %s", order).isLessThan(VALUATIONS_MAX);
      assertThat(order.owner()).as("capital never waits").isNotNull();
      boolean mint = order.path().contains("mint");
      boolean hindered =
          world.paused.contains(mint ? "mints" : "redemptions")
              || !world.exchange.on(world.completed).halted().isEmpty();
      if (!hindered) {
        assertThat(mint).as("%s waits for nothing", order).isTrue();
        assertThat(order.owner().get(order.path()).text("/reason")).contains("net inflow");
      }
      world.saw(hindered ? "waited for prices or a switch" : "waited for the inflow limit");
    }
  }

  private World.Placed settled(Books.Booking booking, String business) {
    World.Placed order = ended(booking);
    open(booking);
    assertThat(booking.at()).as("priced at a close").isEqualTo(world.cutOff(opening.date()));
    assertThat(booking.at()).as("priced after it was accepted").isAfter(order.at());
    assertThat(world.paused).doesNotContain(business);
    assertThat(world.frozen).doesNotContain(order.owner().id());

    restatements.orderSettled(booking, order, opening);
    Pool before = Pool.at(world, booking.at());
    Pool after = before.after(world, booking);
    if (before.isShort()) {
      assertThat(after.collateral().multiply(before.supply()))
          .as("cover, from %s to %s", before, after)
          .isGreaterThanOrEqualTo(before.collateral().multiply(after.supply()));
    } else {
      assertThat(after.surplus()).as("the surplus").isGreaterThanOrEqualTo(before.surplus());
    }
    return order;
  }

  private World.Placed released(Books.Booking booking) {
    World.Placed order = ended(booking);
    assertThat(booking.into(Books.in("client", order.owner().id())))
        .isEqualTo(world.books.holdings(place -> place.purpose().equals(booking.reference())));
    return order;
  }

  private World.Placed ended(Books.Booking booking) {
    assertThat(world.open).as("the orders that can still end").containsKey(booking.reference());
    return world.open.remove(booking.reference());
  }

  private void open(Books.Booking booking) {
    if (opening == null || !world.cutOff(opening.date()).equals(booking.at())) {
      opening = Pool.at(world, booking.at());
      netInflow = ZERO;
    }
  }

  private String whyNoMint(Books.Booking booking, World.Placed order) {
    var offered = booking.into(Books.in("client", order.owner().id()));
    if (opening.isShort()) {
      return "shortfall";
    }
    if (world.exchange.on(opening.date()).valueOf(offered).compareTo(inflowLimit()) > 0) {
      return "too large";
    }
    return coinsFor(order, offered).compareTo(minimumOf(order)) < 0 ? "below its minimum" : null;
  }

  private String whyNoRedemption(Books.Booking booking, World.Placed order) {
    BigDecimal value = valueOf(order, heldCoins(booking));
    if (value.compareTo(dust()) < 0) {
      return "dust";
    }
    boolean below = value.setScale(2, RoundingMode.DOWN).compareTo(minimumOf(order)) < 0;
    return below ? "below its minimum" : null;
  }

  private Reply reply(World.Placed order, String... statuses) {
    Reply reply = order.owner().get(order.path());
    assertThat(reply.text("/status")).isIn((Object[]) statuses);
    if (statuses[0].equals("settled")) {
      assertThat(reply.text("/date")).isEqualTo(opening.date().toString());
      assertThat(reply.decimal("/price")).isEqualByComparingTo(opening.price());
    }
    return reply;
  }

  /** value × (1 − fee) / P. */
  private BigDecimal coinsFor(World.Placed order, Map<String, BigDecimal> offered) {
    BigDecimal value = world.exchange.on(opening.date()).valueOf(offered);
    return value.multiply(ONE.subtract(order.fee())).divide(opening.price(), 18, RoundingMode.DOWN);
  }

  /** coins × P × min(1, cover) × (1 − fee). */
  private BigDecimal valueOf(World.Placed order, BigDecimal coins) {
    BigDecimal cover = opening.collateral().divide(opening.owed(), DECIMAL128);
    return coins
        .multiply(opening.price())
        .multiply(cover.min(ONE))
        .multiply(ONE.subtract(order.fee()));
  }

  /** Each receivable is rounded as the cash is. */
  private BigDecimal dust() {
    return DUST.multiply(BigDecimal.valueOf(1 + world.exchange.unpaidOn(opening.date())));
  }

  private BigDecimal heldCoins(Books.Booking booking) {
    return world.books.holdings(place -> place.purpose().equals(booking.reference())).get("MLV");
  }

  private BigDecimal inflowLimit() {
    return opening.collateral().multiply(World.INFLOW_SHARE).max(World.INFLOW_FLOOR);
  }

  private static BigDecimal minimumOf(World.Placed order) {
    return order.minimum() == null ? ZERO : order.minimum();
  }
}
