package dev.mlv.actions;

import static dev.mlv.accounting.BookChecks.debit;
import static dev.mlv.actions.ActionDesk.A;
import static dev.mlv.actions.ActionDesk.B;
import static dev.mlv.actions.ActionDesk.C;
import static dev.mlv.actions.ActionDesk.D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Whatever order things become known in, the books must come to what really happened. */
class LateActionsTest {
  private static final Offset<BigDecimal> CENTS = within(new BigDecimal("0.05"));

  @AutoClose private static final ActionDesk desk = new ActionDesk();

  @Test
  void aLateDividendReachesACashRedeemerAndOnlyTheRestIsThePoolsIncome() {
    desk.service.set("actions.withholding-rate", "0.25");

    LocalDate exDate = desk.coin.nextDate();
    BigDecimal onEve = desk.pooled(B);
    desk.coin.redeem(desk.holder, 300_000, "cash");
    desk.freezePrices();
    desk.runDay();
    BigDecimal sold = desk.booked("redemption-settled", desk.holder, B);
    BigDecimal paid = desk.coin.balance(desk.holder, "USD");

    desk.enter("dividend", B, exDate, "cashPerShare", 1, "payDate", exDate);
    desk.freezePrices();
    Reply journal = desk.journalOfNextDay();

    assertThat(sold).isGreaterThan(BigDecimal.TEN);
    assertThat(desk.coin.balance(desk.holder, "USD").subtract(paid))
        .isCloseTo(sold.multiply(new BigDecimal("0.75")), CENTS);
    BigDecimal income = onEve.subtract(sold);
    assertThat(debit(journal, 4000, 4000).negate()).isCloseTo(income, CENTS);
    assertThat(debit(journal, 5000, 5000))
        .isCloseTo(income.multiply(new BigDecimal("0.25")), CENTS);
    assertThat(journal.each("activity")).doesNotContain("corporate-actions");
  }

  @Test
  void aLateSplitRaisesTheIncomeAndTheTaxOfADividendThatWasBooked() {
    desk.service.set("actions.withholding-rate", "0.25");
    BigDecimal pooled = desk.pooled(A);
    LocalDate exDate = desk.coin.nextDate();
    desk.freezePrices();
    desk.coin.replay().scale(exDate, A, 0.5).close(exDate, A, desk.price(A).doubleValue() / 2);
    desk.enter("dividend", A, exDate, "cashPerShare", "0.2", "payDate", exDate.plusDays(9));
    desk.runDay();

    desk.enter("split", A, exDate, "newShares", 2, "oldShares", 1);
    desk.freezePrices();
    Reply journal = desk.journalOfNextDay();

    assertThat(debit(journal, 4000, 4000).negate())
        .isCloseTo(pooled.multiply(new BigDecimal("0.2")), CENTS);
    assertThat(debit(journal, 5000, 5000))
        .isCloseTo(pooled.multiply(new BigDecimal("0.05")), CENTS);
  }

  @Test
  void theActionsOfAMergersDayComeToTheSameInAnyOrder() {
    Api client = desk.shareholder(C, 100);
    LocalDate exDate = desk.coin.nextDate();
    desk.openNextDay();
    List<String> actions =
        new ArrayList<>(
            List.of(
                C + " split newShares 2 oldShares 1",
                D + " split newShares 3 oldShares 1",
                C + " dividend cashPerShare 0.25",
                D + " dividend cashPerShare 0.5",
                C + " spin-off newSymbol CHILD newShares 1 oldShares 1",
                C + " stock-merger newSymbol " + D + " newShares 1 oldShares 1"));

    List<String> ids = enterAll(actions, exDate);
    assertMerged(client);
    ids.forEach(desk::reverse);
    assertThat(desk.coin.balance(client, C)).isEqualByComparingTo("100");

    Collections.reverse(actions);
    ids = enterAll(actions, exDate);

    assertMerged(client);
    ids.forEach(desk::reverse);
    assertThat(desk.coin.balance(client, C)).isEqualByComparingTo("100");
    desk.journalOfNextDay();
  }

  @Test
  void sharesOfAReversedDepositGetNothingFromAnActionThatIsBookedAfterwards() {
    desk.service.set("portfolio.paused", true);
    Api client = desk.service.client("ann");
    BigDecimal real = desk.pooled(D);
    String deposit = desk.coin.deposit(client.id(), D, 100);
    client.post("/v1/mints", TestCoin.offer(D, 100)).ok();
    desk.runDay();
    LocalDate exDate = desk.coin.nextDate();
    desk.runDay();
    desk.coin.replay().scale(desk.coin.nextDate(), D, 0.5);
    desk.enter("split", D, desk.coin.nextDate(), "newShares", 2, "oldShares", 1);
    desk.service.clock().set(DueAction.startOf(desk.coin.nextDate()).plusSeconds(60));
    desk.reverseDeposit(deposit);
    int claims = desk.admin.get("/v1/claims").each("id").size();

    desk.openNextDay();

    assertThat(desk.pooled(D))
        .as("after a split that was due")
        .isEqualByComparingTo(real.add(real));
    assertThat(desk.admin.get("/v1/claims").each("id")).hasSize(claims);

    BigDecimal cash = desk.pooled("USD");
    desk.enter("dividend", D, exDate, "cashPerShare", 1);

    assertThat(desk.pooled("USD").subtract(cash)).as("a late dividend").isCloseTo(real, CENTS);
    assertThat(desk.admin.get("/v1/claims").text("/items/0/outstanding")).isEqualTo("100.00");
    desk.service.set("portfolio.paused", false);
    desk.journalOfNextDay();
  }

  @Test
  void aSliceGetsItsPartOfALateSplitInTheSharesOfALaterOne() {
    Api redeemer = desk.service.client("redeemer");
    desk.holder.post("/v1/transfers", Map.of("coins", "50000", "account", redeemer.id())).ok();
    LocalDate exDate = desk.runDay();
    desk.coin.replay().split(desk.coin.nextDate(), B, 4, 1);
    desk.coin.redeem(redeemer, 50_000, "in-kind");
    desk.runDay();
    BigDecimal sliced = desk.coin.balance(redeemer, B);

    String id = desk.enter("split", B, exDate, "newShares", 11, "oldShares", 10);

    assertThat(desk.coin.balance(redeemer, B))
        .isCloseTo(sliced.multiply(new BigDecimal("1.1")), withinPercentage(0.5));
    desk.reverse(id);
    assertThat(desk.coin.balance(redeemer, B)).isPositive().isEqualByComparingTo(sliced);
    desk.journalOfNextDay();
  }

  private void assertMerged(Api client) {
    assertThat(
            Stream.of(C, D, "CHILD", "USD")
                .map(asset -> desk.coin.balance(client, asset).doubleValue()))
        .containsExactly(0.0, 200.0, 200.0, 50.0);
  }

  private List<String> enterAll(List<String> actions, LocalDate exDate) {
    return actions.stream()
        .map(action -> action.split(" ", -1))
        .map(
            words -> desk.enter(words[1], words[0], exDate, Arrays.stream(words).skip(2).toArray()))
        .toList();
  }
}
