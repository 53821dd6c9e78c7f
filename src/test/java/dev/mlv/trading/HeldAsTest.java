package dev.mlv.trading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Caller;
import dev.mlv.ledger.Book;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.imports.MarketImport;
import dev.mlv.testing.TestCoin;
import dev.mlv.trading.orders.BrokerOrder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A world coin whose operator has only a US stock broker. */
class HeldAsTest {
  private static final String FUNDS = "EUR=FXE,XAU=GLD";
  private static final String DOLLARS =
      ",JPY=USD,GBP=USD,CHF=USD,CAD=USD,AUD=USD,NZD=USD,SEK=USD,NOK=USD";

  @AutoClose private final LocalAlpaca alpaca = new LocalAlpaca();

  @AutoClose
  private final Fund fund =
      Fund.world(
          launcher ->
              alpaca.configure(
                  launcher
                      .set("mlv.portfolio.strategy", "basket")
                      .set("mlv.portfolio.held-as", FUNDS)));

  @Test
  void alpacaRefusesCurrenciesAndGoldAndThePoolHoldsFundsInstead() {
    assertThat(alpaca.orders)
        .extracting(order -> order.symbol)
        .hasSize(20)
        .allMatch(symbol -> symbol.startsWith("SYN"));
    assertThat(fund.orders())
        .filteredOn(order -> order.status() == BrokerOrder.Status.REJECTED)
        .hasSize(10)
        .allSatisfy(
            order ->
                assertThat(order.reason())
                    .contains(order.symbol() + " is neither", "portfolio.held-as"));
    assertThat(fund.alerts()).contains("broker-rejected", "held-as-unusable");
    fillAll();

    var approval = uploadFunds();
    assertThat(refusal(FUNDS))
        .contains("FXE, which has a history that a second administrator is yet to confirm");
    fund.coin.service().approve(approval);
    assertThat(refusal("EUR=JPY")).contains("JPY, which is neither USD nor a known fund");
    assertThat(refusal("USD=FXE")).contains("USD, which is no known instrument");
    assertThat(refusal("EUR=FXE,FXE=GLD")).contains("FXE on both sides");
    assertThat(refusal("EUR=FXE,eur=USD")).contains("EUR twice");
    assertThat(refusal("EUR")).contains("such as EUR=FXE");

    fund.set("portfolio.held-as", FUNDS + DOLLARS);
    fund.admin.post("/v1/rebalances").expect(202);
    fund.work();
    fillAll();
    var coin = fund.basketWeights();
    var pool = fund.weights(Book.BASKET);
    assertThat(pool.get("FXE")).isCloseTo(coin.get("EUR"), within(1e-4));
    assertThat(pool.get("GLD")).isCloseTo(0.1, within(1e-4));
    assertThat(pool.get("USD")).isCloseTo(0.8 - coin.get("EUR"), within(1e-4));

    fund.coin.deposit(fund.holder.id(), "EUR", 100);
    fund.holder.post("/v1/mints", TestCoin.offer("EUR", 100)).refused(422, "asset-not-accepted");
    fund.holder
        .post("/v1/redemptions", Map.of("coins", "100", "currency", "SEK"))
        .refused(422, "asset-not-accepted");

    var tomorrow = fund.coin.nextDate();
    fund.coin
        .replay()
        .close(tomorrow, "FXE", 100)
        .close(tomorrow, "GLDM", 160)
        .action(new SymbolChange("GLD", tomorrow, "GLDM"));
    fund.coin.mint(fund.holder, "USD", 100_000);
    fund.runDay();
    assertThat(fund.ordersOfToday())
        .extracting(BrokerOrder::symbol)
        .contains("FXE", "GLDM")
        .doesNotContainAnyElementsOf(List.of("EUR", "XAU", "JPY"));
    assertThat(fund.admin.get("/v1/settings").body()).contains("EUR=FXE,XAU=GLDM" + DOLLARS);
    assertThat(fund.alerts()).doesNotContain("held-as-unusable");
  }

  /** Returns the id of the approval that confirms their history. */
  private String uploadFunds() {
    var closes =
        InputFile.of("funds.csv", ("date,FXE,GLD\n" + fund.date() + ",100,160\n").getBytes(UTF_8));
    return fund.coin
        .bean(MarketImport.class)
        .upload(
            Caller.SYSTEM,
            new MarketImport.Upload(
                List.of(closes), List.of(), List.of(), null, ReadOptions.DEFAULT, false, false))
        .approvalId();
  }

  private String refusal(String value) {
    return fund.admin
        .put("/v1/settings/portfolio.held-as", Map.of("value", value))
        .expect(400)
        .text("/detail");
  }

  private void fillAll() {
    var closed = fund.coin.bean(TradingCalendar.class).closeOf(fund.date());
    for (int round = 0; round < 2; round++) {
      alpaca
          .open()
          .forEach(order -> alpaca.fill(order, 1, fund.price(order.symbol), closed, "filled"));
      fund.work();
    }
  }
}
