package dev.mlv.actions;

import static dev.mlv.actions.ActionDesk.A;
import static dev.mlv.actions.ActionDesk.B;
import static dev.mlv.actions.ActionDesk.C;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlv.reserves.Valuation;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class StockMergerTest {
  @AutoClose private final ActionDesk desk = new ActionDesk();

  @Test
  void sharesAndCashReplaceEveryHoldingAndNeitherPriceNorCoverJumps() {
    Api client = desk.shareholder(A, 100);
    String mint = "/v1/mints/" + client.post("/v1/mints", TestCoin.offer(A, 20)).id();
    String withdrawal =
        "/v1/withdrawals/"
            + client
                .post(
                    "/v1/withdrawals",
                    Map.of("asset", A, "quantity", "40", "destination", "My broker"))
                .id();
    desk.service.set("portfolio.paused", true);
    Valuation before = desk.valuation();
    BigDecimal acquirerDue =
        desk.pooled(B).add(desk.pooled(A).movePointLeft(2)).add(new BigDecimal("0.2"));
    BigDecimal cash = desk.price(A).subtract(desk.price(B).movePointLeft(2));
    desk.freezePrices();
    desk.coin.replay().omit(desk.coin.nextDate(), A);

    desk.enter(
        "stock-merger",
        A,
        desk.coin.nextDate(),
        "newSymbol",
        B,
        "newShares",
        1,
        "oldShares",
        100,
        "cashPerShare",
        cash);
    desk.runDay();

    assertThat(client.get("/v1/account").json().path("balances").propertyNames())
        .containsExactly("MLV", B, "USD");
    assertThat(desk.coin.balance(client, B)).isEqualByComparingTo("0.4");
    assertThat(desk.coin.balance(client, "USD"))
        .as("the cash for all 100 shares")
        .isCloseTo(cash.movePointRight(2), within(new BigDecimal("0.03")));
    assertThat(client.get(withdrawal).text("/asset")).isEqualTo(B);
    assertThat(client.get(withdrawal).decimal("/quantity")).isEqualByComparingTo("0.4");
    assertThat(client.get(mint).text("/status")).isEqualTo("settled");
    assertThat(desk.pooled(A)).isZero();
    assertThat(desk.pooled(B)).isCloseTo(acquirerDue, within(new BigDecimal("1e-8")));
    assertThat(desk.valuation().price()).isEqualByComparingTo(before.price());
    assertThat(desk.valuation().collateral())
        .isCloseTo(
            before.collateral().add(client.get(mint).decimal("/value")),
            within(new BigDecimal("0.05")));
    assertThat(desk.admin.get("/v1/market/instruments?member=true").each("symbol"))
        .doesNotContain(A);
    desk.request("cash-merger", A, desk.coin.nextDate(), "cashPerShare", 1)
        .refused(409, "conflicting-action");
    assertThat(desk.service.faults()).isEmpty();
  }

  @Test
  void aSliceOnSaleIsPaidWhatTheSharesOfAnAcquirerFromOutsideTheBasketFetch() {
    desk.service.set("broker.next-day-fills", true);
    String redemption = desk.coin.redeem(desk.holder, 100_000, "cash");
    desk.runDay();
    BigDecimal value = desk.holder.get(redemption).decimal("/value");
    double price = desk.price(A).doubleValue();
    LocalDate exDate = desk.coin.nextDate();
    desk.freezePrices();
    desk.coin.replay().omit(exDate, A).close(exDate, "BUYER", price / 2);
    desk.enter("stock-merger", A, exDate, "newSymbol", "BUYER", "newShares", 2, "oldShares", 1);
    desk.runDay();
    desk.coin.replay().close(desk.coin.nextDate(), "BUYER", price / 2);
    desk.runDay();

    assertThat(desk.holder.get(redemption).text("/status")).isEqualTo("settled");
    assertThat(desk.coin.balance(desk.holder, "USD")).isCloseTo(value, withinPercentage(0.1));
    assertThat(desk.pooled("BUYER")).isZero();
  }

  @Test
  void aStockDividendIsASplitUnderAnotherName() {
    Api client = desk.shareholder(C, 100);
    LocalDate exDate = desk.coin.nextDate();
    desk.enter("stock-dividend", C, exDate, "newShares", 1, "oldShares", 20);
    desk.openNextDay();

    assertThat(desk.coin.balance(client, C)).isEqualByComparingTo("105");
    desk.request("split", C, exDate, "newShares", "1.05", "oldShares", 1)
        .refused(409, "already-recorded");
    assertThat(
            desk.request("stock-merger", B, exDate, "newSymbol", C, "newShares", 1)
                .expect(400)
                .text("/detail"))
        .contains("oldShares");
  }
}
