package dev.mlv.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.Api;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Judges every ledger entry as it appears, and what the API says after each trading day. */
final class Referee {
  private final World world;
  private final Clients clients;
  private final OrderRules orders;
  private final ReturnRules returns;
  private final Set<Exchange.Action> booked = new HashSet<>();
  private LocalDate checked;

  Referee(World world, Clients clients) {
    this.world = world;
    this.clients = clients;
    this.orders = new OrderRules(world);
    this.returns = new ReturnRules(world);
  }

  void afterStep() {
    for (Books.Booking booking : world.books.unread()) {
      try {
        judge(booking);
      } catch (AssertionError broken) {
        throw new AssertionError(broken.getMessage() + "\nin " + booking, broken);
      }
      world.books.apply(booking);
    }
    world.books.checkStoredBalances();
    Set<String> holders = new HashSet<>(world.open.keySet());
    holders.addAll(clients.openWithdrawals());
    assertThat(holders).as("what may hold funds").containsAll(world.books.purposes("held"));
    if (world.completed != null && !world.completed.equals(checked)) {
      checked = world.completed;
      afterDay();
    }
  }

  private void judge(Books.Booking booking) {
    switch (booking.kind()) {
      case "mint-settled" -> orders.mintSettled(booking);
      case "redemption-settled" -> orders.redemptionSettled(booking);
      case "distribution" -> returns.holdersPaid(booking);
      case "operator-share" -> returns.operatorPaid(booking);
      default -> {
        assertThat(booking.newCoins()).as("new coins").isZero();
        judgeWithoutCoins(booking);
      }
    }
  }

  private void judgeWithoutCoins(Books.Booking booking) {
    switch (booking.kind()) {
      case "mint-cancelled", "redemption-cancelled" -> orders.cancelled(booking);
      case "mint-rejected", "redemption-rejected" -> orders.rejected(booking);
      case "capital-in-settled" -> returns.capitalAdded(booking);
      case "capital-out-settled" -> returns.capitalReleased(booking);
      case "split", "dividend" -> entitled(booking);
      case "trade", "suspense" ->
          assertThat(booking.into(place -> place.book().equals("client"))).isEmpty();
      default -> assertThat(booking.into(Books.POOL)).as("what the pool gained").isEmpty();
    }
  }

  /** Each owner gets what its books held on the eve of the ex-date, and gets it once. */
  private void entitled(Books.Booking booking) {
    Exchange.Action action =
        world.exchange.actions().stream()
            .filter(a -> booking.reference().startsWith(a.symbol() + " " + a.exDate()))
            .findFirst()
            .orElseThrow();
    assertThat(booked.add(action)).as("booked for the first time").isTrue();
    String asset = action.isSplit() ? action.symbol() : "USD";
    Map<String, BigDecimal> due = new HashMap<>();
    holdersOf(action)
        .forEach((place, shares) -> Books.add(due, place.owner() + asset, effect(action, shares)));
    Map<String, BigDecimal> got = new HashMap<>();
    booking.lines().entrySet().stream()
        .filter(line -> line.getKey().isInside())
        .forEach(
            line -> Books.add(got, line.getKey().owner() + line.getKey().asset(), line.getValue()));
    assertThat(got).isEqualTo(due);
    world.saw(booking.kind());
  }

  private void afterDay() {
    world.saw("trading days run");
    world.open.values().forEach(orders::checkWaiting);
    returns.checkRecords();
    for (Exchange.Action action : world.exchange.actions()) {
      if (!action.exDate().isAfter(checked) && booked.add(action)) {
        assertThat(holdersOf(action).values())
            .as("what %s left unpaid", action)
            .allMatch(shares -> effect(action, shares).signum() == 0);
      }
    }
    if (world.exchange.on(checked).halted().isEmpty()) {
      assertThat(world.books.purposes("selling")).as("cash redemptions not yet paid").isEmpty();
    }

    Pool pool = Pool.at(world, world.cutOff(checked));
    var report = world.service.anyone().get("/v1/reserves");
    assertThat(report.decimal("/supply")).isEqualByComparingTo(pool.supply());
    assertThat(report.decimal("/collateralValue"))
        .isEqualByComparingTo(pool.collateral().setScale(2, RoundingMode.DOWN));

    Api client = world.pick(world.clients);
    Map<String, BigDecimal> shown = new HashMap<>();
    client
        .get("/v1/account")
        .json()
        .path("balances")
        .forEachEntry(
            (asset, amount) -> Books.add(shown, asset, new BigDecimal(amount.asString())));
    assertThat(shown).isEqualTo(world.books.holdings(Books.in("client", client.id())));
  }

  private Map<Books.Place, BigDecimal> holdersOf(Exchange.Action action) {
    return world.books.holdersBefore(action.symbol(), Exchange.startOf(action.exDate()));
  }

  private static BigDecimal effect(Exchange.Action action, BigDecimal shares) {
    return action.isSplit()
        ? shares
            .multiply(BigDecimal.valueOf(action.newShares()))
            .divide(BigDecimal.valueOf(action.oldShares()), 9, RoundingMode.DOWN)
            .subtract(shares)
        : shares.multiply(action.cash()).setScale(2, RoundingMode.DOWN);
  }
}
