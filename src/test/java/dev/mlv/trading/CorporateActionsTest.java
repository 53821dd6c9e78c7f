package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.actions.CorporateActions;
import dev.mlv.common.Assets;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Holdings;
import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Delisting;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.orders.BrokerOrder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CorporateActionsTest {
  /** These pay no dividends of their own. */
  private static final String A = "SYN005";

  private static final String B = "SYN010";
  private static final String C = "SYN015";

  @Test
  void splitQuadruplesTheSharesChangesNoValueAndTradesNothing() {
    try (var fund = new Fund().open()) {
      var before = fund.valuation();
      var exDate = fund.coin.nextDate();
      fund.coin.replay().split(exDate, A, 4, 1);
      for (String symbol : fund.coin.history().symbols().subList(1, 21)) {
        fund.coin
            .replay()
            .close(
                exDate,
                symbol,
                before.priceOf(fund.coin.asset(symbol)).doubleValue() / (symbol.equals(A) ? 4 : 1))
            .dividend(exDate, symbol, "0.000001");
      }

      fund.runDay();

      assertThat(fund.pool().get(A))
          .isEqualByComparingTo(
              fund.labelled(before.pool()).get(A).multiply(BigDecimal.valueOf(4)));
      assertThat(fund.valuation().price()).isEqualByComparingTo(before.price());
      assertThat(fund.valuation().collateral())
          .isCloseTo(before.collateral(), within(new BigDecimal("0.05")));
      assertThat(fund.ordersOfToday()).isEmpty();

      var preview = fund.admin.get("/v1/rebalances/preview");
      var tomorrow = fund.coin.nextDate();
      fund.coin
          .service()
          .approve(
              fund.admin
                  .post(
                      "/v1/market/corporate-actions",
                      Map.of(
                          "kind",
                          "split",
                          "symbol",
                          B,
                          "exDate",
                          tomorrow.toString(),
                          "newShares",
                          "10",
                          "oldShares",
                          "1"))
                  .id());
      var held = fund.pool().get(B);
      fund.openNextDay();
      assertThat(fund.pool().get(B)).isEqualByComparingTo(held.scaleByPowerOfTen(1));
      assertThat(fund.admin.get("/v1/rebalances/preview").text("/summary/cover"))
          .isEqualTo(preview.text("/summary/cover"));
    }
  }

  @Test
  void onlySharesHeldBeforeTheExDateAreSplitAndPaid() {
    try (var fund = new Fund().open()) {
      var early = fund.coin.service().client("early");
      var late = fund.coin.service().client("late");
      var pooled = fund.pool().get(A);
      fund.coin.deposit(early.id(), A, 30);
      var mint = fund.coin.mint(early, A, 10);
      var withdrawal =
          Book.held(
              early.id(),
              early
                  .post(
                      "/v1/withdrawals",
                      Map.of("asset", A, "quantity", "5", "destination", "My broker"))
                  .id());
      var exDate = fund.coin.nextDate();
      fund.coin.replay().split(exDate, A, 2, 1).dividend(exDate, A, "0.25");
      fund.openNextDay();
      fund.coin.deposit(late.id(), A, 100);
      fund.set("portfolio.paused", true);

      fund.runDay();
      fund.coin.bean(CorporateActions.class).apply(exDate);

      assertThat(fund.coin.balance(early, A)).isEqualByComparingTo("50");
      assertThat(fund.book(withdrawal)).isEqualTo(Holdings.of(A, BigDecimal.TEN));
      assertThat(early.get(mint).decimal("/value"))
          .isCloseTo(
              fund.price(A).multiply(BigDecimal.valueOf(20)), within(new BigDecimal("0.01")));
      assertThat(fund.coin.balance(early, "USD"))
          .as("80 new shares at 25 cents")
          .isEqualByComparingTo("20");
      assertThat(fund.book(Book.client(late.id())))
          .isEqualTo(Holdings.of(A, BigDecimal.valueOf(100)));
      assertThat(fund.pool().get(A))
          .isEqualByComparingTo(pooled.add(pooled).add(BigDecimal.valueOf(20)));
    }
  }

  @Test
  void actionThatBecomesKnownAfterTheSharesMovedStillReachesTheirOwner() {
    try (var fund = new Fund().open()) {
      var client = fund.coin.service().client("client");
      fund.coin.deposit(client.id(), A, 90);
      var cancelled = fund.coin.mint(client, B, 10);
      var exDate = fund.coin.nextDate();
      fund.coin.replay().split(exDate, A, 1, 3).split(exDate, B, 3, 1);
      fund.openNextDay();
      client.post(cancelled + "/cancel").ok();
      var withdrawal =
          Book.held(
              client.id(),
              client
                  .post(
                      "/v1/withdrawals",
                      Map.of("asset", A, "quantity", "80", "destination", "My broker"))
                  .id());

      fund.runDay();

      assertThat(fund.coin.balance(client, B)).isEqualByComparingTo("30");
      assertThat(fund.coin.balance(client, A)).isZero();
      assertThat(fund.book(withdrawal).get(A)).isEqualByComparingTo("30");
      assertThat(fund.alerts()).isEmpty();
    }
  }

  @Test
  void dividendsAreBookedInThePartThatEarnedThemAndInvestedInTheBasket() {
    try (var fund = new Fund().open()) {
      var symbol = fund.book(Book.DIVIDEND).assets().iterator().next();
      var dividendPart = fund.book(Book.DIVIDEND);
      fund.set("actions.dividend-max", 0);
      fund.coin.replay().dividend(fund.coin.nextDate(), symbol, "3");
      fund.set("portfolio.paused", true);
      fund.runDay();
      assertThat(fund.book(Book.DIVIDEND).get("USD"))
          .isEqualTo(
              Assets.roundDown("USD", dividendPart.get(symbol).multiply(BigDecimal.valueOf(3))));

      fund.set("portfolio.paused", false);
      fund.work();

      assertThat(fund.book(Book.DIVIDEND)).isEqualTo(dividendPart);
      assertThat(fund.weights(Book.BASKET).get("USD"))
          .isCloseTo(fund.basketWeights().get("USD"), within(1e-4));
    }
  }

  @Test
  void renamesMergersSpinOffsAndDelistingsReachThePoolAndClients() {
    try (var fund = new Fund().open()) {
      var client = fund.coin.service().client("client");
      List.of(A, B, C, "SYN020").forEach(symbol -> fund.coin.deposit(client.id(), symbol, 10));
      var before = fund.pool();
      // The merger's loss would otherwise have the dividend part sold down.
      fund.set("portfolio.cut-back", "off");
      var exDate = fund.coin.nextDate();
      fund.coin
          .replay()
          .action(new SymbolChange(A, exDate, "NEW"))
          .action(new CashMerger(B, exDate, new BigDecimal("12.345")))
          .action(new SpinOff(C, exDate, "CHILD", BigDecimal.ONE, BigDecimal.valueOf(4)))
          .action(new Delisting("SYN020", exDate))
          .close(exDate, "CHILD", 20);

      fund.runDay();

      assertThat(fund.book(Book.client(client.id())))
          .isEqualTo(
              Holdings.of(
                  Map.of(
                      "NEW",
                      BigDecimal.TEN,
                      "USD",
                      new BigDecimal("123.45"),
                      C,
                      BigDecimal.TEN,
                      "CHILD",
                      new BigDecimal("2.5"),
                      "SYN020",
                      BigDecimal.TEN)));
      assertThat(fund.pool().assets()).doesNotContain(A, B, "CHILD");
      assertThat(fund.pool().get("NEW")).isGreaterThanOrEqualTo(before.get(A));
      assertThat(fund.pool().get("SYN020")).isEqualTo(before.get("SYN020"));
      assertThat(fund.ordersOfToday())
          .filteredOn(order -> order.side() == Side.SELL)
          .singleElement()
          .matches(
              order ->
                  order.symbol().equals("CHILD")
                      && order
                              .filledQuantity()
                              .compareTo(Assets.divideDown(C, before.get(C), BigDecimal.valueOf(4)))
                          == 0);
    }
  }

  @Test
  void ordersThatAreOutOvernightFollowTheActions() {
    try (var fund = new Fund().open()) {
      fund.set("broker.next-day-fills", true);
      var redemption = fund.coin.redeem(fund.holder, 100_000, "cash");
      fund.runDay();
      var slice = fund.selling();
      var exDate = fund.coin.nextDate();
      fund.coin
          .replay()
          .split(exDate, A, 4, 1)
          .action(new SymbolChange(B, exDate, "NEW"))
          .action(new CashMerger(C, exDate, BigDecimal.TEN));

      fund.runDay();

      var sales =
          fund.orders().stream()
              .filter(order -> order.source() == Source.REDEMPTIONS)
              .collect(Collectors.toMap(BrokerOrder::symbol, order -> order));
      assertThat(sales.get(A).filledQuantity())
          .isEqualByComparingTo(slice.get(A).multiply(BigDecimal.valueOf(4)));
      assertThat(sales.get("NEW").filledQuantity()).isEqualByComparingTo(slice.get(B));
      assertThat(sales.get(C).filledQuantity()).isZero();
      assertThat(fund.holder.get(redemption).text("/status")).isEqualTo("settled");
      assertThat(fund.book(Source.SUSPENSE.book()).isEmpty()).isTrue();
    }
  }
}
