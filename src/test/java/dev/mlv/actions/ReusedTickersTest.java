package dev.mlv.actions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.CorporateAction.Delisting;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReusedTickersTest {
  private static final String A = "SYN005";
  private static final String B = "SYN010";

  private final TestCoin coin = new TestCoin();
  private final Api admin = coin.service().admin();
  private final Api client = coin.service().client("client");

  @BeforeEach
  void runBaseDate() {
    coin.runDay();
  }

  @AfterEach
  void close() {
    coin.close();
  }

  @Test
  void aStockThatTakesATickerOnTheDayItIsGivenUpKeepsItsOwnPosition() {
    coin.deposit(client.id(), A, 100);
    coin.deposit(client.id(), B, 7);
    coin.service().set("issuance.refused-assets", A);
    var before = client.get("/v1/account").json().path("instrumentIds");

    assertThat(enter(Map.of("kind", "symbol-change", "symbol", B, "newSymbol", A)).status())
        .isEqualTo(409);
    approve(Map.of("kind", "symbol-change", "symbol", A, "newSymbol", "NEW"));
    long frees = admin.get("/v1/market/corporate-actions").json().at("/items/0/id").asLong();
    approve(Map.of("kind", "symbol-change", "symbol", B, "newSymbol", A));
    assertThat(
            admin
                .post("/v1/market/corporate-actions/" + frees + "/withdraw")
                .expect(409)
                .text("/detail"))
        .contains("It frees the symbol");
    openNextDay();

    var account = client.get("/v1/account");
    assertThat(account.decimal("/balances/NEW")).isEqualByComparingTo("100");
    assertThat(account.decimal("/balances/" + A)).isEqualByComparingTo("7");
    assertThat(account.json().at("/instrumentIds/NEW")).isEqualTo(before.path(A));
    assertThat(client.get("/v1/account/statement").each("kind"))
        .containsExactly("deposit", "deposit");
    assertThat(client.post("/v1/mints", TestCoin.offer("NEW", 1)).text("/detail"))
        .isEqualTo("NEW is not accepted. The operator refuses it.");
    assertThat(client.post("/v1/mints", TestCoin.offer(A, 8)).text("/detail"))
        .isEqualTo("The client balance of SYN005 is short by 1.");
    assertThat(admin.get("/v1/settings").each("value")).contains("NEW").doesNotContain(A);
  }

  @Test
  void aDelistedHoldingIsNotTheNewcomersThatGetsItsTicker() {
    for (int shares : List.of(100, 30)) {
      coin.deposit(client.id(), A, shares);
      approve(Map.of("kind", "delisting", "symbol", A));
      admin.post("/v1/market/members/add", Map.of("symbols", List.of(A))).ok();
      coin.runDays(2);
    }

    var account = client.get("/v1/account");
    assertThat(account.json().path("balances").propertyNames())
        .containsExactly(A + ".OLD", A + ".OLD2");
    assertThat(account.decimal("/balances/" + A + ".OLD")).isEqualByComparingTo("100");
    assertThat(client.post("/v1/mints", TestCoin.offer(A, 100)).text("/code"))
        .isEqualTo("insufficient-funds");
    assertThat(client.post("/v1/mints", TestCoin.offer(A + ".OLD", 100)).text("/code"))
        .isEqualTo("asset-not-accepted");
    client
        .post(
            "/v1/withdrawals",
            Map.of("asset", A + ".OLD2", "quantity", "30", "destination", "My broker"))
        .expect(202);
  }

  @Test
  void closesUnderTheTickerOfAStockThatFellSilentAreNotItsOwn() {
    coin.replay().action(new Delisting(A, coin.nextDate()));
    var date = coin.runDays(8);

    var receipt =
        admin.post(
            "/v1/market/closes", Map.of("date", date.toString(), "closes", Map.of(A, "1500")));

    assertThat(receipt.text("/unknown/0")).isEqualTo(A);
  }

  @Test
  void aDelistingCannotBeWithdrawnOnceANewcomerHasTheTicker() {
    approve(Map.of("kind", "delisting", "symbol", A));
    String delisting =
        "/v1/market/corporate-actions/"
            + admin.get("/v1/market/corporate-actions").text("/items/0/id");
    admin.post("/v1/market/members/add", Map.of("symbols", List.of(A))).ok();

    admin.post(delisting + "/withdraw").refused(409, "conflicting-action");
  }

  private Reply enter(Map<String, String> terms) {
    var action = new HashMap<>(terms);
    action.put("exDate", coin.nextDate().toString());
    return admin.post("/v1/market/corporate-actions", action);
  }

  private void approve(Map<String, String> terms) {
    coin.service().approve(enter(terms).expect(202).id());
  }

  private void openNextDay() {
    coin.service()
        .clock()
        .set(coin.nextDate().atTime(10, 0).atZone(TradingCalendar.ZONE).toInstant());
  }
}
