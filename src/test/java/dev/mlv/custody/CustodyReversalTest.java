package dev.mlv.custody;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Currency;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import dev.mlv.trading.Fund;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CustodyReversalTest {
  @AutoClose private static final Fund FUND = new Fund(launcher -> {}).open();
  private static final Map<String, String> REASON = Map.of("reason", "A mistake.");

  private final TestCoin coin = FUND.coin;
  private final TestService service = coin.service();

  @AfterEach
  void theBooksStillAddUp() {
    assertThat(service.faults()).isEmpty();
  }

  @Test
  void aReversalNeedsASecondPersonAndHappensOnce() {
    Api client = service.client("once");
    String path = "/v1/deposits/" + coin.deposit(client.id(), "USD", 500) + "/reverse";
    coin.deposit(client.id(), "USD", 700);
    client.post(path, REASON).expect(403);
    String first = service.admin().post(path, REASON).expect(202).id();
    String second = service.custodian().post(path, REASON).expect(202).id();
    service.admin().post("/v1/approvals/" + first + "/approve").refused(403, "own-request");
    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("1200");

    service.approve(first);

    service.approver().post("/v1/approvals/" + second + "/approve").refused(409, "wrong-status");
    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("700");
    assertThat(client.get("/v1/deposits").each("status")).containsExactly("credited", "reversed");
  }

  @Test
  void afterDividendsAndSplitsTheClientHasWhatItsTwinHas() {
    Api client = service.client("mistaken");
    Api twin = service.client("twin");
    coin.deposit(client.id(), "SYN004", "10.7");
    coin.deposit(twin.id(), "SYN004", "10.7");
    String wrong = coin.deposit(client.id(), "SYN004", "100.9");
    coin.replay().dividend(coin.nextDate(), "SYN004", "0.137");
    coin.runDay();
    coin.replay().split(coin.nextDate(), "SYN004", 1, 3);
    coin.runDay();
    coin.replay().dividend(coin.nextDate(), "SYN004", "0.219");
    coin.runDay();

    reverse("/v1/deposits/" + wrong);

    assertThat(balances(client)).hasSize(2).isEqualTo(balances(twin));
  }

  @Test
  void aDividendThatIsEnteredAfterTheReversalPassesTheSharesBy() {
    Api client = service.client("late");
    coin.deposit(client.id(), "SYN006", 1);
    String wrong = coin.deposit(client.id(), "SYN006", 100);
    LocalDate exDate = coin.runDay();
    reverse("/v1/deposits/" + wrong);
    BigDecimal before = coin.balance(client, "USD");

    service.approve(
        service
            .admin()
            .post(
                "/v1/market/corporate-actions",
                Map.of(
                    "kind",
                    "dividend",
                    "symbol",
                    "SYN006",
                    "exDate",
                    exDate.toString(),
                    "cashPerShare",
                    "0.10"))
            .ok()
            .id());
    coin.runDay();

    assertThat(coin.balance(client, "USD").subtract(before)).isEqualByComparingTo("0.10");
  }

  @Test
  void pendingOrdersAndWithdrawalsGiveUpTheFunds() {
    Api client = service.client("hasty");
    coin.deposit(client.id(), "USD", 50);
    String wrong = coin.deposit(client.id(), "USD", 1000);
    String mint = "/v1/mints/" + client.post("/v1/mints", TestCoin.offer("USD", 600)).ok().id();
    String withdrawal = withdraw(client, "USD", 400);

    reverse("/v1/deposits/" + wrong);

    assertThat(client.get(mint).text("/status")).isEqualTo("rejected");
    assertThat(client.get(withdrawal).text("/status")).isEqualTo("failed");
    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("50");
  }

  @Test
  void whatWasMintedComesOutOfCoinsAndThePoolSellsToPayForIt() {
    Api client = service.client("minter");
    coin.mint(client, "USD", 30_000);
    String wrong = coin.deposit(client.id(), "USD", 400_000);
    client.post("/v1/mints", TestCoin.offer("USD", 400_000)).ok();
    LocalDate date = coin.runDay();
    Valuation before = measure(date);
    BigDecimal coins = coin.balance(client, "MLV");
    coin.redeem(client, coins, "cash");

    reverse("/v1/deposits/" + wrong);

    assertThat(coins.subtract(coin.balance(client, "MLV")).multiply(before.price()))
        .isCloseTo(new BigDecimal(400_000), within(new BigDecimal("0.000001")));
    assertThat(before.collateral().subtract(measure(date).collateral()))
        .isCloseTo(new BigDecimal(400_000), within(new BigDecimal("0.01")));
    assertThat(client.get("/v1/claims").each("id")).isEmpty();
    assertThat(coin.bean(Balances.class).of(Book.SUSPENSE).get(Currency.USD)).isNegative();
    coin.runDays(3);
    assertThat(coin.bean(Balances.class).of(Book.SUSPENSE).stocks()).isEmpty();
    assertThat(coin.bean(Balances.class).of(Book.SUSPENSE).get(Currency.USD)).isZero();
  }

  @Test
  void whatHasLeftIsThePoolsLossAndAClaimThatCanBeCollected() {
    Api client = service.client("gone");
    LocalDate date = coin.runDay();
    String wrong = coin.deposit(client.id(), "USD", 5_000);
    confirm(withdraw(client, "USD", 4_000)).ok();
    BigDecimal before = measure(date).collateral();

    reverse("/v1/deposits/" + wrong);

    assertThat(before.subtract(measure(date).collateral()))
        .isCloseTo(new BigDecimal(4_000), within(new BigDecimal("0.01")));
    Reply claims = client.get("/v1/claims");
    assertThat(claims.decimal("/items/0/outstanding")).isEqualByComparingTo("4000");
    assertThat(service.alerts()).contains("claim-outstanding");

    coin.deposit(client.id(), "USD", 4_500);
    service.approve(
        service
            .admin()
            .post("/v1/claims/" + claims.text("/items/0/id") + "/collect")
            .expect(202)
            .id());

    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("500");
    assertThat(measure(date).collateral()).isCloseTo(before, within(new BigDecimal("0.01")));
    assertThat(service.alerts()).doesNotContain("claim-outstanding");
  }

  @Test
  void aFrozenAccountsWithdrawalCanFailButNotBeConfirmed() {
    Api client = service.client("frozen");
    coin.deposit(client.id(), "USD", 300);
    String withdrawal = withdraw(client, "USD", 300);
    service.admin().post("/v1/accounts/" + client.id() + "/freeze").ok();

    confirm(withdrawal).refused(409, "account-frozen");
    service.custodian().post(withdrawal + "/fail", REASON).ok();

    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("300");
  }

  @Test
  void aWithdrawalThatWasNeverSentComesBackWithItsSplit() {
    Api client = service.client("unsent");
    coin.deposit(client.id(), "SYN008", 10);
    String withdrawal = withdraw(client, "SYN008", 10);
    service.custodian().post(withdrawal + "/reverse", REASON).refused(409, "wrong-status");
    confirm(withdrawal).ok();
    coin.replay().split(coin.nextDate(), "SYN008", 3, 1);
    coin.runDay();

    reverse(withdrawal);

    assertThat(coin.balance(client, "SYN008")).isEqualByComparingTo("30");
    assertThat(client.get(withdrawal).text("/status")).isEqualTo("failed");
    service.custodian().post(withdrawal + "/reverse", REASON).refused(409, "wrong-status");
  }

  @Test
  void aFailedWithdrawalThatWasSentAfterAllIsTakenBack() {
    Api client = service.client("paid twice");
    coin.deposit(client.id(), "USD", 300);
    String withdrawal = withdraw(client, "USD", 200);
    service.custodian().post(withdrawal + "/fail", REASON).ok();

    reverse(withdrawal);

    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("100");
    assertThat(client.get(withdrawal).text("/status")).isEqualTo("settled");
  }

  private void reverse(String path) {
    service.approve(service.custodian().post(path + "/reverse", REASON).expect(202).id());
  }

  private static String withdraw(Api client, String asset, int quantity) {
    return "/v1/withdrawals/"
        + client
            .post(
                "/v1/withdrawals",
                Map.of("asset", asset, "quantity", "" + quantity, "destination", "bank"))
            .ok()
            .id();
  }

  private Reply confirm(String withdrawal) {
    return service.custodian().post(withdrawal + "/confirm", Map.of("reference", "out"));
  }

  private static JsonNode balances(Api client) {
    return client.get("/v1/account").json().path("balances");
  }

  private Valuation measure(LocalDate date) {
    return coin.bean(Reserves.class).measure(date);
  }
}
