package dev.mlv.actions;

import static dev.mlv.actions.ActionDesk.A;
import static dev.mlv.actions.ActionDesk.ACTIONS;
import static dev.mlv.actions.ActionDesk.B;
import static dev.mlv.actions.ActionDesk.C;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlv.accounting.BookChecks;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ReceivablesTest {
  private static final Offset<BigDecimal> CENTS = within(new BigDecimal("0.05"));

  @AutoClose private static final ActionDesk desk = new ActionDesk();

  @Test
  void aDividendCountsNetOfTaxFromItsExDateAndIsCashFromItsPayDate() {
    desk.service.set("actions.withholding-rate", "0.15");
    Api client = desk.shareholder(A, 100);
    BigDecimal net = desk.pooled(A).multiply(new BigDecimal("0.85"));
    BigDecimal collateral = desk.valuation().collateral();
    LocalDate exDate = desk.coin.nextDate();
    desk.enter("dividend", A, exDate, "cashPerShare", 1, "payDate", exDate.plusDays(7));
    desk.freezePrices();
    desk.runDay();

    Reply reserves = desk.admin.get("/v1/reserves");
    assertThat(reserves.decimal("/receivables/USD")).isCloseTo(net, CENTS);
    Reply journal = desk.admin.get("/v1/reports/journal?from=" + exDate);
    assertThat(reserves.decimal("/collateralValue"))
        .as("with the cost of investing what earlier tests left")
        .isCloseTo(collateral.add(net).subtract(BookChecks.debit(journal, 5100, 5100)), CENTS);
    assertThat(reserves.json().path("positions").findValuesAsString("asset"))
        .allMatch(asset -> asset.matches("USD|SYN[0-9]+"));
    assertThat(client.get("/v1/account").json().path("balances").propertyNames())
        .containsExactly(A);
    assertThat(client.get("/v1/account").decimal("/receivables/USD")).isEqualByComparingTo("85");
    assertThat(desk.booked("dividend-accrued", client)).isEqualByComparingTo("100");
    assertThat(desk.booked("withholding-tax", client)).isEqualByComparingTo("-15");
    String receivable = "USD@" + desk.admin.get(ACTIONS + "?symbol=" + A).text("/items/0/id");
    client.post("/v1/mints", TestCoin.offer(receivable, 1)).refused(422, "unknown-asset");

    desk.service.set("actions.withholding-rate", "0.5");
    Api redeemer = desk.service.client("redeemer");
    desk.holder.post("/v1/transfers", Map.of("coins", "200000", "account", redeemer.id())).ok();
    String redemption = desk.coin.redeem(redeemer, 200_000, "cash");
    desk.runDay();
    BigDecimal sliced = redeemer.get(redemption).decimal("/receivables/USD");
    assertThat(redeemer.get(redemption).text("/status")).isEqualTo("settled");
    assertThat(sliced.doubleValue())
        .isCloseTo(
            net.doubleValue()
                * redeemer.get(redemption).decimal("/value").doubleValue()
                / collateral.doubleValue(),
            withinPercentage(5));
    BigDecimal paidBefore = desk.coin.balance(redeemer, "USD");

    while (!desk.coin.nextDate().isAfter(exDate.plusDays(7))) {
      assertThat(desk.coin.balance(client, "USD")).isZero();
      desk.runDay();
    }

    assertThat(desk.coin.balance(client, "USD")).isEqualByComparingTo("85");
    assertThat(client.get("/v1/account/statement").each("kind"))
        .containsExactly("dividend-paid", "deposit");
    assertThat(desk.coin.balance(redeemer, "USD")).isEqualByComparingTo(paidBefore.add(sliced));
    assertThat(desk.admin.get("/v1/reserves").json().path("receivables")).isEmpty();
    assertThat(desk.service.faults()).isEmpty();
  }

  @Test
  void aLateDividendFollowsTheSlicesThatLeftSinceItsExDate() {
    desk.service.set("actions.withholding-rate", "0.25");
    LocalDate exDate = desk.coin.nextDate();
    desk.coin.redeem(desk.holder, 300_000, "in-kind");
    desk.runDay();
    BigDecimal shares = desk.coin.balance(desk.holder, B);
    BigDecimal cash = desk.coin.balance(desk.holder, "USD");

    desk.enter("dividend", B, exDate, "cashPerShare", "0.4", "payDate", exDate);

    assertThat(shares).isGreaterThan(BigDecimal.TEN);
    assertThat(desk.coin.balance(desk.holder, "USD").subtract(cash))
        .isCloseTo(shares.multiply(new BigDecimal("0.3")), CENTS);
  }

  @Test
  void aPayDateBelongsToADividendAndDoesNotPrecedeItsExDate() {
    LocalDate exDate = desk.coin.nextDate();

    assertThat(
            desk.request("dividend", C, exDate, "cashPerShare", 1, "payDate", exDate.minusDays(1))
                .expect(400)
                .text("/detail"))
        .startsWith("payDate must be on exDate");
    assertThat(desk.request("delisting", C, exDate, "payDate", exDate).expect(400).text("/detail"))
        .startsWith("payDate does not belong");
  }
}
