package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.ledger.Book;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.testing.Reply;
import dev.mlv.trading.orders.BrokerOrder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Currencies through the manual broker. */
class ManualExchangeTest {
  @AutoClose
  private final Fund fund =
      Fund.world(
          launcher ->
              launcher
                  .set("mlv.broker.kind", "manual")
                  .set("mlv.broker.fill-tolerance", "off")
                  .set("mlv.broker.fill-allowance", "off")
                  .set("mlv.portfolio.strategy", "basket"));

  @Test
  void fillsAreInWholeYenAndAPurchaseThatNeverComesIsPaidInDollars() {
    refusesWhatNoFillOfACurrencyCanBe();
    fillAllBut(order -> false);

    var redemption = fund.redeemFor("JPY", 100_000);
    fund.runDay();
    var yenOfSlice = fund.coin.balance(fund.holder, "JPY");
    fillAllBut(BrokerOrder::isRedemptionPurchase);
    var purchase = out("JPY");
    assertThat(fund.selling().amounts()).isEqualTo(Map.of("USD", purchase.notional()));

    var other = fund.redeemFor("EUR", 1000);
    fund.runDay();
    fillAllBut(purchase::equals);
    fund.runDay();
    assertThat(fund.holder.get(other).text("/status")).as("it is not held up").isEqualTo("settled");
    assertThat(fund.holder.get(redemption).text("/status")).isEqualTo("selling");

    fund.runDay();
    assertThat(fund.holder.get(redemption).text("/status")).isEqualTo("settled");
    assertThat(fund.holder.get(redemption).decimal("/assets/1/quantity"))
        .isEqualTo(purchase.notional());
    assertThat(fund.coin.balance(fund.holder, "JPY")).isEqualTo(yenOfSlice);

    aFillAfterThePayoutIsThePools(purchase);
    yenThatARedemptionTookFromASaleAreBoughtBack();
  }

  private void refusesWhatNoFillOfACurrencyCanBe() {
    var yen = out("JPY");
    var francs = out("CHF");
    var inverse = BigDecimal.ONE.divide(francs.price(), 4, RoundingMode.DOWN);

    assertThat(fund.admin.get("/v1/broker/sheet").body())
        .contains("buy,JPY,%s,%s,%s,".formatted(yen.quantity(), yen.notional(), yen.price()));
    assertThat(
            upload(
                    row(yen, "1000.5", yen.price())
                        + row(out("EUR"), "10.005", out("EUR").price())
                        + row(francs, "10", inverse))
                .expect(400)
                .text("/detail"))
        .contains(
            "must be a whole number of JPY",
            "at most 2 decimal places for EUR",
            "looks like CHF for a dollar");

    var cash = fund.pool().get("USD");
    var rate = yen.price().add(new BigDecimal("0.0000000004"));
    upload(row(yen, "1999999.99999999", rate)).ok();
    assertThat(fund.pool().get("JPY")).isEqualByComparingTo("2000000");
    assertThat(cash.subtract(fund.pool().get("USD")))
        .isEqualTo(rate.multiply(new BigDecimal("2000000")).setScale(2, RoundingMode.HALF_EVEN));
  }

  private void aFillAfterThePayoutIsThePools(BrokerOrder purchase) {
    fillAllBut(purchase::equals);
    var before = fund.pool();
    var yenOfClient = fund.coin.balance(fund.holder, "JPY");
    fund.set("portfolio.paused", true);
    upload(row(purchase, "1000000", purchase.price())).ok();

    assertThat(fund.book(Book.SUSPENSE).get("JPY")).isEqualByComparingTo("1000000");
    fund.set("portfolio.paused", false);
    fund.work();
    assertThat(fund.book(Book.SUSPENSE).isEmpty()).isTrue();
    assertThat(fund.pool().get("JPY").subtract(before.get("JPY"))).isEqualByComparingTo("1000000");
    assertThat(fund.coin.balance(fund.holder, "JPY")).isEqualTo(yenOfClient);
  }

  private void yenThatARedemptionTookFromASaleAreBoughtBack() {
    fund.set("issuance.inflow-share", 1000);
    fund.coin.mint(fund.holder, "JPY", 200_000_000);
    fund.runDay();
    var sale = out("JPY");
    fund.coin.redeem(fund.holder, 800_000, "in-kind");
    fund.runDay();
    var lacking = sale.quantity().subtract(fund.pool().get("JPY")).setScale(0);
    fillAllBut(order -> false);
    assertThat(fund.book(Book.SUSPENSE).get("JPY"))
        .isNegative()
        .isEqualByComparingTo(lacking.negate());

    fund.runDay();
    assertThat(
            released()
                .filter(order -> order.source() == Source.SUSPENSE && order.symbol().equals("JPY")))
        .singleElement()
        .returns(Side.BUY, BrokerOrder::side)
        .returns(lacking, BrokerOrder::quantity);
    fillAllBut(order -> false);
    assertThat(fund.book(Book.SUSPENSE).get("JPY")).isZero();
  }

  /** Fills at the last close, and again for the purchases that those fills release. */
  private void fillAllBut(Predicate<BrokerOrder> left) {
    for (int round = 0; round < 3; round++) {
      var rows =
          released()
              .filter(left.negate())
              .map(order -> row(order, order.quantity(), order.price()))
              .collect(Collectors.joining());
      if (!rows.isEmpty()) {
        assertThat(upload(rows).ok().text("/awaitingApproval")).isEqualTo("0");
        fund.work();
      }
    }
  }

  private BrokerOrder out(String symbol) {
    return released().filter(order -> order.symbol().equals(symbol)).findAny().orElseThrow();
  }

  private Stream<BrokerOrder> released() {
    return fund.orders().stream().filter(order -> order.status().isReleased());
  }

  private static String row(BrokerOrder order, Object filled, BigDecimal price) {
    return "%s,%s,%s\n".formatted(order.id(), filled, price.toPlainString());
  }

  private Reply upload(String rows) {
    return fund.admin.send(
        "POST", "/v1/broker/fills", "order,filled,price\n" + rows, "Content-Type", "text/csv");
  }
}
