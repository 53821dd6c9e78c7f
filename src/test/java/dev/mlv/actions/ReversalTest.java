package dev.mlv.actions;

import static dev.mlv.actions.ActionDesk.A;
import static dev.mlv.actions.ActionDesk.ACTIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Amounts;
import dev.mlv.console.ConsoleClient;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ReversalTest {
  @AutoClose private final ActionDesk desk = new ActionDesk();

  @Test
  void everyKindLeavesEveryBalanceAsItWas() {
    desk.service.set("actions.withholding-rate", "0.3");
    Api client = desk.shareholder(A, 100);
    client.post("/v1/mints", TestCoin.offer(A, 7)).ok();
    client
        .post("/v1/withdrawals", Map.of("asset", A, "quantity", "11", "destination", "My broker"))
        .ok();
    LocalDate exDate = desk.coin.nextDate();
    desk.openNextDay();
    List<String> before = desk.everyBalance();

    for (String action :
        List.of(
            "dividend cashPerShare 0.333",
            "dividend cashPerShare 0.333 payDate " + exDate,
            "dividend cashPerShare 0.333 payDate " + exDate.plusDays(9),
            "split newShares 7 oldShares 3",
            "split newShares 1 oldShares 7",
            "spin-off newSymbol CHILD newShares 1 oldShares 3",
            "cash-merger cashPerShare 12.345",
            "stock-merger newSymbol SYN010 newShares 2 oldShares 3 cashPerShare 1.111")) {
      String[] words = action.split(" ", -1);
      String id = desk.enter(words[0], A, exDate, Arrays.stream(words).skip(1).toArray());
      assertThat(desk.everyBalance()).as(action).isNotEqualTo(before);
      desk.reverse(id);
      assertThat(desk.everyBalance()).as(action).isEqualTo(before);
    }

    assertThat(desk.booked("withholding-tax", client))
        .isNegative()
        .isEqualByComparingTo(desk.booked("withholding-tax-reversed", client).negate());
    desk.runDay();
    assertThat(desk.admin.get("/v1/market/instruments?member=true").each("symbol")).contains(A);
    assertThat(desk.service.faults()).isEmpty();
  }

  @Test
  void itTakesASecondPersonAndAReasonAndHappensOnce() {
    Api client = desk.shareholder(A, 10);
    desk.coin.replay().split(desk.coin.nextDate(), A, 2, 1);
    desk.runDay();
    String reverse =
        ACTIONS + "/" + desk.admin.get(ACTIONS + "?kind=split").text("/items/0/id") + "/reverse";

    desk.admin.post(reverse, Map.of()).expect(400);
    String first = desk.admin.post(reverse, Map.of("reason", "Never happened")).id();
    var console = ConsoleClient.signedIn(desk.service, desk.admin);
    console
        .post(
            console.forms("/console/corporate-actions?kind=split", "/reverse").get(0),
            "reason",
            "Again")
        .ok();
    desk.admin.post("/v1/approvals/" + first + "/approve").expect(403);
    assertThat(desk.coin.balance(client, A)).isEqualByComparingTo("20");

    desk.service.approve(first);
    String second = desk.admin.get("/v1/approvals?status=pending").text("/items/0/id");
    desk.service.approver().post("/v1/approvals/" + second + "/approve").expect(404);
    assertThat(desk.coin.balance(client, A)).isEqualByComparingTo("10");
  }

  @Test
  void aWrongSplitIsReplacedUnderALaterDividendAndARedemption() {
    desk.service.set("portfolio.paused", true);
    Api client = desk.shareholder(A, 10);
    BigDecimal pooled = desk.pooled(A);
    LocalDate exDate = desk.coin.nextDate();
    desk.coin.replay().scale(exDate, A, 0.5);
    String wrong = desk.enter("split", A, exDate, "newShares", 3, "oldShares", 1);
    desk.coin.redeem(desk.holder, 200_000, "in-kind");
    desk.runDay();
    desk.enter("dividend", A, desk.coin.nextDate(), "cashPerShare", "0.1");
    desk.runDay();
    BigDecimal sliced = desk.coin.balance(desk.holder, A);

    desk.reverse(wrong);
    assertThat(desk.coin.balance(client, "USD")).isEqualByComparingTo("1");
    desk.enter("split", A, exDate, "newShares", 2, "oldShares", 1);

    var dust = within(new BigDecimal("1e-7"));
    assertThat(desk.coin.balance(client, A)).isEqualByComparingTo("20");
    assertThat(desk.coin.balance(client, "USD")).isEqualByComparingTo("2");
    assertThat(desk.coin.balance(desk.holder, A))
        .isCloseTo(BigDecimal.valueOf(sliced.doubleValue() * 2 / 3), dust);
    assertThat(desk.pooled(A).add(desk.coin.balance(desk.holder, A)))
        .isCloseTo(pooled.add(pooled), dust);
    desk.runDay();
    assertThat(desk.service.faults()).isEmpty();
  }

  @Test
  void cashThatThePoolHasInvestedLeavesTheCoverAtOnceAndIsRaisedBySales() {
    desk.service.set("actions.dividend-max", 0);
    BigDecimal cash = desk.pooled(A).multiply(desk.price(A)).multiply(BigDecimal.valueOf(8));
    String id =
        desk.enter(
            "dividend",
            A,
            desk.coin.nextDate(),
            "cashPerShare",
            desk.price(A).multiply(BigDecimal.valueOf(8)));
    desk.runDay();
    BigDecimal collateral = desk.valuation().collateral();
    assertThat(desk.pooled("USD")).isLessThan(cash);

    desk.reverse(id);
    assertThat(desk.valuation().collateral())
        .isCloseTo(collateral.subtract(cash), within(new BigDecimal("0.05")));
    desk.freezePrices();
    desk.runDay();
    desk.coin.mint(desk.holder, "USD", 5_000);
    desk.runDay();

    assertThat(desk.suspense()).isEqualTo(Amounts.NONE);
    assertThat(desk.service.faults()).isEmpty();
  }

  @Test
  void aDividendOnADepositThatWasReversedIsNotTakenBackTwice() {
    desk.service.set("actions.withholding-rate", "0.3");
    Api client = desk.shareholder(A, 10);
    desk.coin.deposit(client.id(), A, 90);
    String deposit = client.get("/v1/deposits").text("/items/0/id");
    LocalDate exDate = desk.coin.nextDate();
    String id = desk.enter("dividend", A, exDate, "cashPerShare", 1, "payDate", exDate);
    desk.runDay();
    desk.service.approve(
        desk.admin
            .post("/v1/deposits/" + deposit + "/reverse", Map.of("reason", "Never came"))
            .id());
    assertThat(desk.coin.balance(client, "USD")).isEqualByComparingTo("7");

    desk.reverse(id);

    assertThat(desk.coin.balance(client, "USD")).isZero();
    assertThat(desk.service.alerts()).doesNotContain("action-uncovered");
  }

  @Test
  void sharesThatAClientHasTakenAwayAreThePoolsLoss() {
    Api client = desk.shareholder(A, 1);
    String id = desk.enter("split", A, desk.coin.nextDate(), "newShares", 5, "oldShares", 1);
    BigDecimal pooled = desk.pooled(A);
    desk.openNextDay();
    String withdrawal =
        client
            .post(
                "/v1/withdrawals", Map.of("asset", A, "quantity", "4", "destination", "My broker"))
            .id();
    desk.service
        .custodian()
        .post("/v1/withdrawals/" + withdrawal + "/confirm", Map.of("reference", "Sent"))
        .ok();

    desk.reverse(id);

    assertThat(desk.coin.balance(client, A)).isZero();
    assertThat(desk.pooled(A)).isEqualByComparingTo(pooled.subtract(BigDecimal.valueOf(3)));
    assertThat(desk.service.alerts()).contains("action-uncovered");
    assertThat(desk.admin.get("/v1/claims").decimal("/items/0/outstanding"))
        .isCloseTo(desk.price(A).multiply(BigDecimal.valueOf(3)), within(new BigDecimal("0.01")));
  }
}
