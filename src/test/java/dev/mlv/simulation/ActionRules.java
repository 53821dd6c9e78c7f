package dev.mlv.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What must be true of the entries that book corporate actions, before they are applied. */
final class ActionRules {
  private record Owned(String owner, String asset) {}

  private final World world;
  private final Set<Exchange.Action> booked = new HashSet<>();

  ActionRules(World world) {
    this.world = world;
  }

  /** Each owner gets what its books' shares come to, and gets it once. */
  void entitled(Books.Booking booking) {
    Exchange.Action action = actionOf(booking);
    assertThat(booked.add(action)).as("booked for the first time").isTrue();
    assertThat(received(booking)).isEqualTo(due(action));
    world.saw(booking.kind());
  }

  void taxed(Books.Booking booking) {
    Exchange.Action action = actionOf(booking);
    Map<Owned, BigDecimal> tax = new HashMap<>();
    holdersOf(action)
        .forEach(
            (place, shares) ->
                Books.add(
                    tax,
                    new Owned(place.owner(), Books.DUE),
                    cash(action, shares)
                        .multiply(World.WITHHOLDING)
                        .setScale(2, RoundingMode.UP)
                        .negate()));
    assertThat(received(booking)).isEqualTo(tax);
  }

  /** Each book gets a dollar for each that it was due, and not before the pay date. */
  void paid(Books.Booking booking) {
    assertThat(booking.at()).isAfterOrEqualTo(Exchange.startOf(actionOf(booking).payDate()));
    for (Books.Place place : booking.lines().keySet()) {
      var change =
          booking.into(
              other -> other.book().equals(place.book()) && other.owner().equals(place.owner()));
      assertThat(change).containsOnlyKeys("USD", Books.DUE);
      assertThat(change.get("USD")).isEqualByComparingTo(change.get(Books.DUE).negate());
    }
    world.saw(booking.kind());
  }

  void checkNothingIsUnpaid(LocalDate date) {
    for (Exchange.Action action : world.exchange.actions()) {
      if (!action.exDate().isAfter(date) && booked.add(action)) {
        assertThat(due(action)).as("what %s left unpaid", action).isEmpty();
      }
    }
    if (world.exchange.unpaidOn(date) == 0) {
      assertThat(world.books.holdings(Books.Place::isInside)).doesNotContainKey(Books.DUE);
    }
  }

  private Exchange.Action actionOf(Books.Booking booking) {
    return world.exchange.actions().stream()
        .filter(a -> booking.reference().startsWith(a.symbol() + " " + a.exDate()))
        .findFirst()
        .orElseThrow();
  }

  /** The eve of the ex-date decides, but a merger also takes the shares that came since. */
  private Map<Books.Place, BigDecimal> holdersOf(Exchange.Action action) {
    return world.books.holdersBefore(
        action.symbol(), action.isMerger() ? Instant.MAX : Exchange.startOf(action.exDate()));
  }

  private Map<Owned, BigDecimal> due(Exchange.Action action) {
    Map<Owned, BigDecimal> due = new HashMap<>();
    holdersOf(action)
        .forEach(
            (place, shares) -> {
              BigDecimal after =
                  shares
                      .multiply(BigDecimal.valueOf(action.newShares()))
                      .divide(BigDecimal.valueOf(action.oldShares()), 9, RoundingMode.DOWN);
              Books.add(due, new Owned(place.owner(), action.symbol()), shares.negate());
              Books.add(due, new Owned(place.owner(), action.successor()), after);
              Books.add(
                  due,
                  new Owned(place.owner(), action.payDate() == null ? "USD" : Books.DUE),
                  cash(action, shares));
            });
    return due;
  }

  private static BigDecimal cash(Exchange.Action action, BigDecimal shares) {
    return shares.multiply(action.cash()).setScale(2, RoundingMode.DOWN);
  }

  private static Map<Owned, BigDecimal> received(Books.Booking booking) {
    Map<Owned, BigDecimal> received = new HashMap<>();
    booking
        .lines()
        .forEach(
            (place, amount) -> {
              if (place.isInside()) {
                Books.add(received, new Owned(place.owner(), place.asset()), amount);
              }
            });
    return received;
  }
}
