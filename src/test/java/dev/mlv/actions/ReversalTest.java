package dev.mlv.actions;

import static dev.mlv.actions.ActionDesk.A;
import static dev.mlv.actions.ActionDesk.ACTIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.accounting.BookChecks;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.console.ConsoleClient;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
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
    desk.withdraw(client, A, 11);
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
    desk.freezePrices();
    assertThat(desk.journalOfNextDay().each("activity"))
        .doesNotContain("corporate-actions", "dividends", "withholding-tax", "corrections");
    assertThat(desk.admin.get("/v1/market/instruments?member=true").each("symbol")).contains(A);
  }

  @Test
  void oneAdministratorCannotWithdrawAReverseSplitAndLetOldSharesMintAtTheNewPrice() {
    LocalDate exDate = desk.coin.nextDate();
    BigDecimal worth = desk.price(A).multiply(new BigDecimal(100));
    String split = desk.enter("split", A, exDate, "newShares", 1, "oldShares", 10);
    Api client = desk.service.client("accomplice");
    String mint = desk.coin.mint(client, A, 100);

    desk.admin.post(ActionDesk.ACTIONS + "/" + split + "/withdraw").ok();
    desk.freezePrices();
    desk.coin.replay().close(exDate, A, 10 * desk.price(A).doubleValue());
    desk.runDay();

    assertThat(client.get(mint).decimal("/value")).isCloseTo(worth, within(new BigDecimal("0.05")));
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
    String deposit = desk.coin.deposit(client.id(), A, 90);
    LocalDate exDate = desk.coin.nextDate();
    String id = desk.enter("dividend", A, exDate, "cashPerShare", 1, "payDate", exDate);
    desk.runDay();
    desk.reverseDeposit(deposit);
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
    desk.send(desk.withdraw(client, A, 4));

    desk.reverse(id);

    assertThat(desk.coin.balance(client, A)).isZero();
    assertThat(desk.pooled(A)).isEqualByComparingTo(pooled.subtract(BigDecimal.valueOf(3)));
    assertThat(desk.service.alerts()).contains("action-uncovered");
    assertThat(desk.admin.get("/v1/claims").decimal("/items/0/outstanding"))
        .isCloseTo(desk.price(A).multiply(BigDecimal.valueOf(3)), within(new BigDecimal("0.01")));
    assertThat(BookChecks.debit(desk.journalOfNextDay(), 5900, 5900))
        .as("the loss is a correction, and no fall in a price")
        .isCloseTo(desk.price(A).multiply(BigDecimal.valueOf(3)), within(new BigDecimal("0.02")));
  }

  @Test
  void clientsWhoHaveSpentADividendDoNotBlockItsReversalAmongThousands() {
    List<Api> spenders = List.of(desk.shareholder(A, 10), desk.shareholder(A, 10));
    Entry deposits = Entry.of(EntryKind.DEPOSIT, "many", desk.service.clock().instant());
    Asset stock = desk.coin.asset(A);
    for (int holder = 0; holder < 20_000; holder++) {
      deposits.move(Book.CUSTODY, Book.client("holder-" + holder), stock, BigDecimal.ONE);
    }
    desk.coin.bean(Ledger.class).post(deposits);
    String id = desk.enter("dividend", A, desk.coin.nextDate(), "cashPerShare", 1);
    desk.openNextDay();
    spenders.forEach(spender -> desk.send(desk.withdraw(spender, "USD", 10)));

    desk.reverse(id);

    assertThat(desk.coin.bean(Balances.class).total(Book.Kind.CLIENT).get(Currency.USD)).isZero();
    assertThat(desk.admin.get("/v1/claims").each("outstanding")).containsExactly("10.00", "10.00");
  }
}
