package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Assets;
import dev.mlv.ledger.Book;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.orders.BrokerOrder;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlpacaTest {
  private final LocalAlpaca alpaca = new LocalAlpaca();

  @AfterEach
  void stop() {
    alpaca.close();
  }

  @Test
  void lostRepliesRateLimitsAndRestartsNeverRepeatAnOrder() {
    try (var fund = new Fund(alpaca::configure)) {
      alpaca.repliesToLose = 1;
      alpaca.listsNothing = true;
      fund.open();
      assertThat(alpaca.orders).hasSize(1);
      assertThat(fund.alerts()).containsExactly("broker-unreachable");

      fund.coin.service().restart();
      alpaca.callsLeft = 10;
      fund.work();
      assertThat(alpaca.repeatsRefused).isEqualTo(1);
      assertThat(alpaca.orders.size()).isBetween(2, 10);
      assertThat(fund.alerts()).isEmpty();

      alpaca.callsLeft = Integer.MAX_VALUE;
      alpaca.listsNothing = false;
      fund.work();
      assertThat(alpaca.orders)
          .extracting(order -> order.id)
          .containsExactlyInAnyOrderElementsOf(
              fund.orders().stream().map(BrokerOrder::id).toList());

      alpaca.brokenBody = "<html>" + LocalAlpaca.SECRET;
      fund.work();
      assertThat(fund.admin.get("/v1/alerts").body())
          .contains("broker-unreachable")
          .doesNotContain(LocalAlpaca.SECRET);
      alpaca.brokenBody = null;

      tradeNextMorning(fund);
      assertThat(fund.lastStatus()).isEqualTo("completed");
      assertBooksMatch(fund);
      assertThat(fund.alerts()).isEmpty();
    }
  }

  @Test
  void purchasesWaitForSalesAndShrinkToWhatTheyRaised() {
    try (var fund = new Fund(alpaca::configure).open()) {
      tradeNextMorning(fund);
      var shares = Assets.divideDown("SYN003", BigDecimal.valueOf(200_000), fund.price("SYN003"));
      fund.coin.mint(fund.holder, "SYN003", shares);
      alpaca.positions.merge("SYN003", shares, BigDecimal::add);
      alpaca.notFractionable.add("SYN007");
      fund.runDay();
      var sale = alpaca.open().get(0);
      assertThat(alpaca.open()).hasSize(1);
      var held = fund.pool();
      var price = fund.price("SYN003");

      alpaca.fill(sale, 0.25, price, fund.morning(), "a_status_of_the_future");
      fund.work();
      assertThat(fund.pool()).as("that day has not opened in the books").isEqualTo(held);
      fund.openNextDay();
      fund.work();
      assertThat(fund.pool().get("SYN003")).isEqualTo(held.get("SYN003").subtract(sale.filled));
      assertThat(alpaca.open()).containsExactly(sale);

      alpaca.fill(sale, 0.5, price, fund.morning(), "expired");
      fund.work();
      double buying =
          alpaca.open().stream().mapToDouble(order -> order.notional.doubleValue()).sum();
      assertThat(buying / sale.filled.multiply(price).doubleValue()).isBetween(0.85, 1.02);
      assertThat(fund.admin.get("/v1/broker/orders?status=rejected").text("/items/0/reason"))
          .contains("SYN007 is not fractionable");
      tradeNextMorning(fund);
      assertBooksMatch(fund);

      fund.runDay();
      assertThat(alpaca.open())
          .as("the rest is sold the next day")
          .extracting(order -> order.symbol)
          .containsExactly("SYN003");
    }
  }

  @Test
  void fillThatARedemptionHasOvertakenIsReversedAndTheBooksStayTrue() {
    try (var fund = new Fund(alpaca::configure).open()) {
      fund.coin.redeem(fund.holder, 500_000, "in-kind");
      fund.runDay();
      var cash = fund.pool().get("USD");
      double paid = alpaca.open().stream().mapToDouble(order -> order.notional.doubleValue()).sum();

      tradeNextMorning(fund);
      assertThat(
              fund.pool()
                  .get("USD")
                  .add(fund.book(Source.SUSPENSE.book()).get("USD"))
                  .doubleValue())
          .isCloseTo(cash.doubleValue() - paid, within(0.1));
      assertThat(fund.book(Source.SUSPENSE.book()).get("USD")).isNegative();
      assertBooksMatch(fund);

      fund.runDay();
      assertThat(fund.alerts()).contains("fill-in-suspense");
      for (int day = 0; day < 3; day++) {
        tradeNextMorning(fund);
        fund.runDay();
      }
      assertThat(fund.book(Source.SUSPENSE.book()).isEmpty()).isTrue();
      assertThat(fund.alerts()).doesNotContain("fill-in-suspense");
      assertBooksMatch(fund);
      assertThat(fund.coin.cover().doubleValue()).isBetween(1.1, 1.3);
    }
  }

  @Test
  void positionThatDiffersRaisesAnAlertUntilTwoOperatorsBookIt() {
    try (var fund = new Fund(alpaca::configure).open()) {
      alpaca.positions.put("SYN001", new BigDecimal("7"));
      tradeNextMorning(fund);

      assertThat(fund.alerts()).containsExactly("position-break");
      var found = fund.admin.get("/v1/broker/differences");
      assertThat(found.json().at("/positions/breaks")).hasSize(1);
      assertThat(
              found
                  .decimal("/positions/breaks/0/broker")
                  .subtract(found.decimal("/positions/breaks/0/books")))
          .isEqualByComparingTo("7");

      fund.admin
          .post("/v1/broker/adjustments", Map.of("asset", "MLV", "quantity", "7", "reason", "No"))
          .refused(400, "invalid-field");
      fund.coin
          .service()
          .approve(
              fund.admin
                  .post(
                      "/v1/broker/adjustments",
                      Map.of("asset", "syn001", "quantity", "7", "reason", "Bought by hand"))
                  .id());
      assertBooksMatch(fund);
      assertThat(fund.alerts()).isEmpty();
    }
  }

  @Test
  void brokerThatIsAheadOfTheDatabasePausesTheServiceUntilItsOrdersAreBooked() {
    try (var fund = new Fund(alpaca::configure).open()) {
      tradeNextMorning(fund);
      var before = fund.pool();
      for (int lost = 0; lost < 600; lost++) {
        var order = new LocalAlpaca.Placed();
        order.id = "mlv_lost_" + lost;
        order.symbol = lost % 2 == 0 ? "SYN001" : "SYN002";
        order.side = lost % 2 == 0 ? "sell" : "buy";
        order.qty = new BigDecimal("0.01");
        alpaca.fill(
            alpaca.accept(order),
            1,
            BigDecimal.valueOf(lost % 2 == 0 ? 300 : 100),
            fund.morning(),
            "filled");
      }
      fund.coin.redeem(fund.holder, 1, "cash");
      int placed = alpaca.orders.size();

      fund.coin.service().restart();
      fund.runDay();

      assertThat(fund.alerts()).contains("broker-ahead");
      assertThat(fund.admin.get("/v1/broker/differences").json().path("lostOrders")).hasSize(600);
      fund.holder.post("/v1/redemptions", Map.of("coins", "1")).refused(409, "redemptions-paused");
      assertThat(alpaca.orders).hasSize(placed);
      var paused = fund.pool();

      var approval = fund.admin.post("/v1/broker/lost-orders/book").expect(202);
      assertThat(approval.text("/summary"))
          .contains("600 orders", "$300.00 bought and $900.00 sold");
      fund.coin.service().approve(approval.id());
      fund.work();

      assertThat(fund.pool().get("SYN001"))
          .isEqualByComparingTo(before.get("SYN001").subtract(BigDecimal.valueOf(3)));
      assertThat(fund.pool().get("USD"))
          .isEqualByComparingTo(paused.get("USD").add(BigDecimal.valueOf(600)));
      assertBooksMatch(fund);
      assertThat(fund.alerts()).isEmpty();
      fund.admin.post("/v1/broker/lost-orders/book").refused(409, "nothing-to-book");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void afterDowntimeOrdersWaitUntilTheyAreInTodaysShares(boolean recordedBeforeIt) {
    try (var fund = new Fund(alpaca::configure).open()) {
      tradeNextMorning(fund);
      var held = fund.pool().get("SYN005");
      fund.coin.redeem(fund.holder, 50_000, "cash");
      if (recordedBeforeIt) {
        alpaca.callsLeft = 0;
        fund.runDay();
        alpaca.callsLeft = Integer.MAX_VALUE;
      } else {
        fund.coin.passClose();
      }
      fund.coin.passClose();
      fund.coin.replay().split(fund.coin.passClose(), "SYN005", 1, 10);
      alpaca.positions.put("SYN005", Assets.divideDown("SYN005", held, BigDecimal.TEN));

      fund.openNextDay();
      assertThat(alpaca.open()).as("placed while catching up").isEmpty();
      assertThat(fund.alerts()).doesNotContain("position-break", "step-failed");
      fund.work();

      var slice = fund.selling().get("SYN005");
      assertThat(slice.doubleValue() / held.doubleValue()).isBetween(0.004, 0.005);
      assertThat(alpaca.open())
          .filteredOn(order -> order.symbol.equals("SYN005"))
          .singleElement()
          .satisfies(sale -> assertThat(sale.qty).isEqualByComparingTo(slice));
    }
  }

  /** Fills the sales, and then the purchases that they release, at the last close. */
  private void tradeNextMorning(Fund fund) {
    fund.openNextDay();
    var prices = fund.valuation();
    for (int round = 0; round < 5 && !alpaca.open().isEmpty(); round++) {
      alpaca
          .open()
          .forEach(
              order ->
                  alpaca.fill(
                      order,
                      1,
                      prices.priceOf(fund.coin.asset(order.symbol)),
                      fund.morning(),
                      "filled"));
      fund.work();
    }
  }

  private void assertBooksMatch(Fund fund) {
    assertThat(fund.admin.post("/v1/broker/reconcile").ok().json().at("/positions/breaks"))
        .isEmpty();
    var books =
        fund.pool()
            .plus(fund.book(Source.SUSPENSE.book()))
            .plus(fund.book(Book.client(fund.holder.id())));
    assertThat(alpaca.positions)
        .hasSize(20)
        .allSatisfy((symbol, shares) -> assertThat(books.get(symbol)).isEqualByComparingTo(shares));
  }
}
