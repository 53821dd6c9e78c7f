package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Currency;
import dev.mlv.ledger.Book;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.rebalancing.RebalanceSchedule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** A world coin and the simulated broker. The tests share it, and each leaves no order out. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CurrencyTradingTest {
  @AutoClose
  private final Fund fund =
      Fund.world(
          launcher ->
              launcher
                  .set("mlv.portfolio.rebalance-days", 28)
                  .set("mlv.broker.class-cost-bp", "currency=2,metal=10"));

  @Test
  @Order(1)
  void thePoolBuysEachClassAtItsOwnCostAndToItsOwnPlaces() {
    assertThat(fund.basketError()).isLessThan(0.001);
    assertThat(fund.book(Book.DIVIDEND).assets())
        .isNotEmpty()
        .allMatch(symbol -> symbol.startsWith("SYN"));
    assertBought("JPY", "1.0002", 0);
    assertBought("EUR", "1.0002", 2);
    assertBought("XAU", "1.0010", 9);
    assertBought("SYN001", "1.0005", 9);

    var expected =
        fund.orders().stream()
            .map(
                order ->
                    order
                        .notional()
                        .multiply(
                            new BigDecimal(
                                order.symbol().startsWith("SYN")
                                    ? "0.0005"
                                    : order.symbol().equals("XAU") ? "0.001" : "0.0002")))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    assertThat(fund.lastRebalance().at("/summary/cost").asString())
        .isEqualTo(Currency.USD.roundUp(expected).toPlainString());
    assertThat(fund.admin.get("/v1/broker/orders?limit=100").ok().json().path("items"))
        .filteredOn(order -> order.path("symbol").asString().equals("JPY"))
        .singleElement()
        .matches(order -> !order.has("instrumentId"));
  }

  @Test
  @Order(2)
  void aMintInYenIsSoldDownToItsWeightInWholeYen() {
    fund.coin.mint(fund.holder, "JPY", 20_000_001);
    fund.runDay();

    assertThat(fund.ordersOfToday())
        .filteredOn(order -> order.side() == Side.SELL)
        .singleElement()
        .satisfies(
            sale -> {
              assertThat(sale.symbol()).isEqualTo("JPY");
              assertThat(sale.filledQuantity().scale()).isZero();
              assertThat(sale.filledAmount())
                  .isEqualByComparingTo(
                      sale.filledQuantity()
                          .multiply(fund.price("JPY"))
                          .multiply(new BigDecimal("0.9998")));
            });
    assertThat(fund.basketError()).isLessThan(0.001);
  }

  @Test
  @Order(3)
  void redemptionsKeepTheirOwnCurrencyAndShareOnePurchaseOfIt() {
    var large = fund.redeemFor("JPY", 30_000);
    var small = fund.redeemFor("JPY", 10_000);
    var euros = fund.redeemFor("EUR", 20_000);
    var yenBefore = fund.pool().get("JPY");
    fund.runDay();

    var purchases =
        fund.ordersOfToday().stream().filter(BrokerOrder::isRedemptionPurchase).toList();
    assertThat(purchases).extracting(BrokerOrder::symbol).containsExactlyInAnyOrder("EUR", "JPY");
    var yenKept =
        yenBefore
            .subtract(fund.pool().get("JPY"))
            .subtract(today("JPY", Side.SELL).filledQuantity());
    assertThat(paid(large, "JPY").add(paid(small, "JPY")))
        .isEqualByComparingTo(yenKept.add(today("JPY", Side.BUY).filledQuantity()));
    assertThat(yenKept.doubleValue())
        .isCloseTo(2 * today("JPY", Side.SELL).filledQuantity().doubleValue(), within(3.0));
    assertThat(paid(large, "JPY").doubleValue())
        .isCloseTo(3 * paid(small, "JPY").doubleValue(), within(20.0));
    double owed = 20_000 * fund.valuation().price().doubleValue() * 0.999;
    assertThat(paid(euros, "EUR").multiply(fund.price("EUR")).doubleValue())
        .isBetween(owed * 0.9993, owed * 0.9997);
    assertThat(fund.selling().isEmpty()).isTrue();
    assertThat(fund.book(Book.SUSPENSE).isEmpty()).isTrue();
  }

  @Test
  @Order(4)
  void aHaltedStockHoldsUpOnlyItsOwnPartOfThePayout() {
    fund.runDay(); // Easter Monday, on which no order is priced.
    var stock =
        fund.weights(Book.BASKET).entrySet().stream()
            .filter(
                held ->
                    held.getKey().startsWith("SYN")
                        && fund.book(Book.DIVIDEND).get(held.getKey()).signum() == 0)
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    fund.coin.replay().omit(fund.coin.nextDate(), stock);
    var redemption = fund.redeemFor("CHF", 50_000);
    fund.runDay();

    assertThat(fund.selling().assets()).containsExactly(stock);
    assertThat(fund.coin.balance(fund.holder, "CHF").multiply(fund.price("CHF")).doubleValue())
        .isGreaterThan(0.98 * 50_000 * fund.valuation().price().doubleValue());
    fund.runDay();
    assertThat(paid(redemption, "CHF")).isEqualTo(fund.coin.balance(fund.holder, "CHF"));
  }

  @Test
  @Order(5)
  void withNextDayFillsThePurchaseFollowsTheSalesOnTheirDay() {
    fund.set("broker.next-day-fills", true);
    var redemption = fund.redeemFor("GBP", 10_000);
    fund.runDay();
    assertThat(fund.holder.get(redemption).text("/status")).isEqualTo("selling");

    fund.set("broker.next-day-fills", false);
    fund.runDay();
    assertThat(paid(redemption, "GBP")).isEqualTo(fund.coin.balance(fund.holder, "GBP"));
  }

  @Test
  @Order(6)
  void aCurrencyHasNoCorporateActions() {
    var split =
        Map.of(
            "kind",
            "split",
            "symbol",
            "EUR",
            "exDate",
            fund.coin.nextDate().toString(),
            "newShares",
            "2",
            "oldShares",
            "1");

    assertThat(fund.admin.post("/v1/market/corporate-actions", split).text("/detail"))
        .contains("EUR is a currency, which has no corporate actions");
  }

  @Test
  @Order(7)
  void aGainInGoldIsDistributedAndRebalancedAway() {
    var date = fund.coin.bean(RebalanceSchedule.class).next().orElseThrow();
    while (fund.coin.nextDate().isBefore(date)) {
      fund.runDay();
    }
    fund.coin
        .service()
        .approve(
            fund.admin
                .post(
                    "/v1/broker/adjustments",
                    Map.of("asset", "XAU", "quantity", "40", "reason", "A gift"))
                .id());
    fund.runDay();

    assertThat(fund.admin.get("/v1/distributions").text("/items/0/outcome")).isEqualTo("in-full");
    assertThat(fund.lastRebalance().path("date").asString()).isEqualTo(date.toString());
    assertThat(fund.basketError()).isLessThan(0.001);
    assertThat(fund.coin.service().faults()).isEmpty();
  }

  private void assertBought(String symbol, String markUp, int places) {
    var order =
        fund.orders().stream()
            .filter(o -> o.symbol().equals(symbol) && o.source() == Source.BASKET)
            .findAny()
            .orElseThrow();
    var quantity =
        order
            .notional()
            .divide(fund.price(symbol).multiply(new BigDecimal(markUp)), places, RoundingMode.DOWN);

    assertThat(order.filledQuantity()).isEqualTo(quantity);
    assertThat(order.quantity().scale()).isEqualTo(places);
    assertThat(fund.book(Book.BASKET).get(symbol)).isEqualByComparingTo(quantity);
  }

  private BrokerOrder today(String symbol, Side side) {
    return fund.ordersOfToday().stream()
        .filter(
            o -> o.source() == Source.REDEMPTIONS && o.symbol().equals(symbol) && o.side() == side)
        .findAny()
        .orElseThrow();
  }

  /** What a settled redemption came to, which must all be in the one currency. */
  private BigDecimal paid(String redemption, String currency) {
    var order = fund.holder.get(redemption);
    assertThat(order.text("/status")).isEqualTo("settled");
    assertThat(order.json().path("assets")).hasSize(1);
    assertThat(order.text("/assets/0/asset")).isEqualTo(currency);
    return order.decimal("/assets/0/quantity");
  }
}
