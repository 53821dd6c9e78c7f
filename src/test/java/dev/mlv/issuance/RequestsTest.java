package dev.mlv.issuance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mlv.common.Tokens;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens to a request before any valuation: checks, limits, repeats and races. */
class RequestsTest {
  private static TestCoin coin;

  private final TestService service = coin.service();
  private final Api client = service.client(Tokens.id("client"));

  @BeforeAll
  static void start() {
    coin =
        new TestCoin(
            launcher ->
                launcher
                    .set("mlv.issuance.daily-limit", "1500000")
                    .set("mlv.issuance.order-limit", "2000000"));
    coin.runDay();
  }

  @AfterAll
  static void stop() {
    coin.close();
  }

  private Reply mint(String key, Object body) {
    return client.send("POST", "/v1/mints", body, "Idempotency-Key", key);
  }

  @Test
  void anEmptyFilterIsNoFilterAndStillShowsAClientOnlyItsOwn() {
    coin.deposit(client.id(), "USD", 5);
    coin.deposit(service.client("another").id(), "USD", 6);
    String empty = "?account=&reference=&asset=&cursor=&limit=";

    assertThat(service.admin().get("/v1/deposits" + empty).each("quantity")).startsWith("6", "5");
    assertThat(client.get("/v1/deposits" + empty).each("quantity")).containsExactly("5");
    assertThat(client.get("/v1/account/statement" + empty).each("kind")).containsExactly("deposit");
  }

  private static <T> List<T> atOnce(int count, Callable<T> task) throws Exception {
    var pool = Executors.newFixedThreadPool(count);
    try {
      var results = new ArrayList<T>();
      for (var result : pool.invokeAll(Collections.nCopies(count, task))) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": "-1"}]}                | assets[0].quantity
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": "0"}]}                 | assets[0].quantity
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": "1.001"}]}             | assets[0].quantity
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": "1e999999999"}]}       | assets[0].quantity
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": "1000000000000000"}]}  | assets[0].quantity
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": "NaN"}]}               | assets[0].quantity
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": {}}]}                  | assets[0].quantity
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": "11"}]}                | assets
          /v1/mints       | {"assets": [{"asset": "NOPE", "quantity": "1"}]}                | assets[0].asset
          /v1/mints       | {"assets": [{"asset": "MLV", "quantity": "1"}]}                 | assets[0].asset
          /v1/mints       | {"assets": [{"asset": "U\\u0000SD", "quantity": "1"}]}          | assets[0].asset
          /v1/mints       | {"assets": [null]}                                              | assets[0]
          /v1/mints       | {"assets": []}                                                  | assets
          /v1/mints       | {"assets": [{"asset": "USD", "quantity": "1"}], "minCoin": "1"} | minCoin
          /v1/redemptions | {"coins": "0.0000000000000000001"}                              | coins
          /v1/redemptions | {"coins": "1"}                                                  | coins
          /v1/redemptions | {"coins": "1", "payout": "gold"}                                | payout
          /v1/redemptions | {"coins": "1", "minValue": "-1"}                                | minValue
          /v1/transfers   | {"coins": "1"}                                                  | account
          /v1/transfers   | {"coins": "1", "account": "nobody"}                             | account
          /v1/withdrawals | {"asset": "USD", "quantity": "1", "destination": "a\\u0000b"}   | destination
          /v1/withdrawals | {"asset": "USD", "quantity": "1", "destination": "\\ud800"}     | destination
          /v1/withdrawals | {"asset": "USD", "quantity": "11", "destination": "bank"}       | quantity
          """)
  void badInputNamesItsFieldAndChangesNothing(String path, String body, String field) {
    coin.deposit(client.id(), "USD", 10);

    var reply = client.post(path, body);

    assertThat(reply.status()).isIn(400, 422);
    assertThat(reply.text("/field")).isEqualTo(field);
    assertThat(client.get(path).each("id")).isEmpty();
    assertThat(client.get("/v1/account/statement").each("kind")).containsExactly("deposit");
  }

  @Test
  void malformedRequestsAreRefusedPlainly() {
    for (String body :
        List.of(
            "",
            "{",
            "[]",
            "null",
            "{\"coins\": \"1\", \"coins\": \"2\"}",
            "{} {}",
            "[".repeat(5_000))) {
      client.post("/v1/redemptions", body).refused(400, "invalid-input");
    }
    client
        .post("/v1/redemptions", "{\"coins\": \"" + "1".repeat(1 << 20) + "\"}")
        .refused(413, "too-large");
    client
        .send(
            "POST",
            "/v1/redemptions",
            "coins=1",
            "Content-Type",
            "text/plain",
            "Idempotency-Key",
            "k")
        .expect(415);
    for (String query :
        List.of("limit=0", "limit=x", "cursor=x", "status=x", "from=2024-02-30", "account=a%00")) {
      assertThat(client.get("/v1/mints?" + query).expect(400).text("/field"))
          .isEqualTo(query.substring(0, query.indexOf('=')));
    }
  }

  @Test
  void noClientCanReadOrTouchAnothersRecords() {
    var other = service.client("other");
    String order = coin.mint(client, "USD", 10);
    coin.deposit(client.id(), "USD", 1);
    String withdrawal =
        client
            .post("/v1/withdrawals", Map.of("asset", "USD", "quantity", "1", "destination", "bank"))
            .id();

    other.get(order).expect(404);
    other.post(order + "/cancel").expect(404);
    other.get("/v1/withdrawals/" + withdrawal).expect(404);
    for (String list : List.of("mints", "deposits", "withdrawals")) {
      assertThat(other.get("/v1/" + list + "?account=" + client.id()).each("id")).isEmpty();
      assertThat(service.admin().get("/v1/" + list + "?account=" + client.id()).each("id"))
          .isNotEmpty();
    }
  }

  @Test
  void aDepositsReferenceCountsOnce() {
    var deposit =
        Map.of("account", client.id(), "asset", "SYN001", "quantity", "3", "reference", "wire 7");

    service.custodian().post("/v1/deposits", deposit).expect(201);
    service.custodian().post("/v1/deposits", deposit).refused(409, "duplicate-reference");

    assertThat(coin.balance(client, "SYN001")).isEqualByComparingTo("3");
  }

  @Test
  void aWithdrawalIsHeldUntilTheCustodianConfirmsOrFailsIt() {
    coin.deposit(client.id(), "USD", 10);
    var request = Map.of("asset", "USD", "quantity", "4", "destination", "bank");
    String sent = "/v1/withdrawals/" + client.post("/v1/withdrawals", request).id();
    String bounced = "/v1/withdrawals/" + client.post("/v1/withdrawals", request).id();
    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("2");

    service.custodian().post(sent + "/confirm", Map.of("reference", "wire 9")).ok();
    service.custodian().post(bounced + "/fail", Map.of("reason", "No such bank")).ok();
    service
        .custodian()
        .post(sent + "/fail", Map.of("reason", "Too late"))
        .refused(409, "wrong-status");

    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("6");
    assertThat(client.get("/v1/account").json().path("held").isEmpty()).isTrue();
  }

  @Test
  void aMillionTimesTheFundedAmountIsRefusedByTheBalanceAndByTheLimits() {
    coin.deposit(client.id(), "USD", 300);
    client.post("/v1/mints", TestCoin.offer("USD", 300_000_000)).refused(422, "insufficient-funds");

    // The same slip at the custodian's keyboard.
    coin.deposit(client.id(), "USD", 300_000_000);
    client.post("/v1/mints", TestCoin.offer("USD", 300_000_000)).refused(422, "order-limit");
    client.post("/v1/mints", TestCoin.offer("USD", "1000000.01")).refused(422, "inflow-limit");

    assertThat(client.get("/v1/mints").each("id")).isEmpty();
  }

  @Test
  void anAccountsDayIsLimitedAndCancellingGivesItBack() {
    String first = coin.mint(client, "USD", 1_000_000);
    coin.deposit(client.id(), "USD", 600_000);

    client.post("/v1/mints", TestCoin.offer("USD", 600_000)).refused(422, "daily-limit");
    client.post(first + "/cancel").ok();
    client.post("/v1/mints", TestCoin.offer("USD", 600_000)).expect(202);
  }

  @Test
  void anAssetIsRefusedOnlyOnceASecondPersonHasApprovedListingIt() {
    var change =
        service
            .admin()
            .put("/v1/settings/issuance.refused-assets", Map.of("value", "syn019, SYN020"))
            .expect(202);
    coin.mint(client, "SYN019", 1);

    service.approve(change.text("/approval/id"));

    client.post("/v1/mints", TestCoin.offer("SYN019", 1)).refused(422, "asset-not-accepted");
  }

  @Test
  void aKeyQuotedOrBareReplaysItsFirstReply() {
    coin.deposit(client.id(), "USD", 10);

    var first = mint("\"a-1\"", TestCoin.offer("USD", 5)).expect(202);
    var again =
        mint("a-1", "{ \"assets\": [{\"quantity\": \"5\", \"asset\": \"USD\"}] }").expect(202);

    assertThat(again.body()).isEqualTo(first.body());
    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("5");
    mint("a-1", TestCoin.offer("USD", 4)).refused(422, "idempotency-key-reused");
    assertThat(
            client.send("POST", "/v1/mints", TestCoin.offer("USD", 1)).expect(400).text("/field"))
        .isEqualTo("Idempotency-Key");
  }

  @Test
  void aRefusalIsReplayedTooButOnlyToItsOwnCaller() {
    mint("b-1", TestCoin.offer("USD", 5)).refused(422, "insufficient-funds");
    coin.deposit(client.id(), "USD", 5);
    mint("b-1", TestCoin.offer("USD", 5)).refused(422, "insufficient-funds");

    var other = service.client("funded");
    coin.deposit(other.id(), "USD", 5);
    other.send("POST", "/v1/mints", TestCoin.offer("USD", 5), "Idempotency-Key", "b-1").expect(202);
  }

  @Test
  void aRepeatWhileTheFirstIsStillRunningGetsAConflict() throws Exception {
    coin.deposit(client.id(), "USD", 5);
    var first = new AtomicReference<CompletableFuture<Reply>>();

    service.inTransaction(
        () -> {
          service.jdbc().sql("lock table issuance_order").update();
          first.set(CompletableFuture.supplyAsync(() -> mint("c-1", TestCoin.offer("USD", 5))));
          await()
              .until(
                  () ->
                      service
                              .jdbc()
                              .sql("select count(*) from pg_locks where not granted")
                              .query(Long.class)
                              .single()
                          > 0);
          mint("c-1", TestCoin.offer("USD", 5)).refused(409, "request-in-progress");
        });

    assertThat(first.get().get().id()).isEqualTo(mint("c-1", TestCoin.offer("USD", 5)).id());
  }

  @Test
  void concurrentOrdersNeverOverspendOneBalance() throws Exception {
    coin.deposit(client.id(), "USD", 100);

    var statuses = atOnce(16, () -> client.post("/v1/mints", TestCoin.offer("USD", 30)).status());

    assertThat(statuses).containsOnly(202, 422).filteredOn(status -> status == 202).hasSize(3);
    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("10");
  }

  @Test
  void concurrentRepeatsOfOneKeyMakeOneOrder() throws Exception {
    coin.deposit(client.id(), "USD", 100);

    var statuses = atOnce(16, () -> mint("d-1", TestCoin.offer("USD", 1)).status());

    assertThat(statuses).contains(202).isSubsetOf(202, 409);
    assertThat(client.get("/v1/mints").each("id")).hasSize(1);
  }
}
