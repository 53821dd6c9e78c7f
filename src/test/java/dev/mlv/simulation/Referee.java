package dev.mlv.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.accounting.BookChecks;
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
  private final ActionRules actions;
  private final RestatementRules restatements;
  private LocalDate checked;

  Referee(World world, Clients clients, RestatementRules restatements) {
    this.world = world;
    this.clients = clients;
    this.restatements = restatements;
    this.orders = new OrderRules(world, restatements);
    this.returns = new ReturnRules(world);
    this.actions = new ActionRules(world);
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
      case "restatement" -> restatements.paid(booking);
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
      case "split", "dividend", "dividend-accrued", "stock-merger" -> actions.entitled(booking);
      case "withholding-tax" -> actions.taxed(booking);
      case "dividend-paid" -> actions.paid(booking);
      case "interest", "fee" ->
          assertThat(booking.into(place -> !Set.of("", "operator").contains(place.owner())))
              .as("what clients gained")
              .isEmpty();
      case "trade", "suspense" ->
          assertThat(booking.into(place -> place.book().equals("client"))).isEmpty();
      default -> assertThat(booking.into(Books.POOL)).as("what the pool gained").isEmpty();
    }
  }

  private void afterDay() {
    world.saw("trading days run");
    world.open.entrySet().removeIf(order -> endedEmpty(order.getKey(), order.getValue()));
    world.open.values().forEach(orders::checkWaiting);
    returns.checkRecords();
    actions.checkNothingIsUnpaid(checked);
    BookChecks.assertTrialBalanceAgrees(world.service.admin(), checked);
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
    var held = world.books.holdings(Books.in("client", client.id()));
    held.remove(Books.DUE);
    assertThat(shown).isEqualTo(held);
  }

  /** A reverse split can round an offer down to nothing, and its end then books no entry. */
  private boolean endedEmpty(String id, World.Placed order) {
    return order.owner() != null
        && !world.books.purposes("held").contains(id)
        && Set.of("rejected", "cancelled")
            .contains(order.owner().get(order.path()).text("/status"));
  }
}
