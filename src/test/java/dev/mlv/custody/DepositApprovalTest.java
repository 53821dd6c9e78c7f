package dev.mlv.custody;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.common.Tokens;
import dev.mlv.market.CorporateAction;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DepositApprovalTest {
  @AutoClose private static final TestCoin COIN = new TestCoin();
  private final TestService service = COIN.service();

  @BeforeAll
  static void open() {
    COIN.runDay();
  }

  @BeforeEach
  void leaveEarlierDepositsBehind() {
    COIN.runDays(2);
  }

  @Test
  void aLargeDepositCannotBeSpentUntilASecondPersonApproves() {
    Api client = service.client("large");
    Reply deposit = confirm(client, "USD", "25000000000");
    assertThat(deposit.text("/status")).isEqualTo("pending");
    client.post("/v1/mints", TestCoin.offer("USD", 100)).refused(422, "insufficient-funds");

    service.approve(deposit.text("/approvalId"));

    assertThat(COIN.balance(client, "USD")).isEqualByComparingTo("25000000000");
    assertThat(confirm(client, "USD", "5").text("/status")).isEqualTo("credited");
  }

  @Test
  void aRejectedDepositGivesUpItsReference() {
    Api client = service.client("typo");
    var wrong =
        Map.of("account", client.id(), "asset", "USD", "quantity", "2500000", "reference", "w1");
    String approval = service.custodian().post("/v1/deposits", wrong).text("/approvalId");
    service.custodian().post("/v1/deposits", wrong).refused(409, "duplicate-reference");

    service.admin().post("/v1/approvals/" + approval + "/reject").ok();
    service
        .custodian()
        .post(
            "/v1/deposits",
            Map.of("account", client.id(), "asset", "USD", "quantity", "2500", "reference", "w1"))
        .expect(201);

    assertThat(client.get("/v1/deposits").each("status")).containsExactly("credited", "rejected");
    assertThat(COIN.balance(client, "USD")).isEqualByComparingTo("2500");
  }

  @Test
  void smallDepositsAtOnceAddUpToTheLimitForADay() {
    Api client = service.client("splitter");
    service.custodian();
    var statuses =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(i -> confirm(client, "USD", "250000").text("/status"))
            .toList();

    assertThat(statuses).filteredOn("credited"::equals).hasSize(4);
    assertThat(confirm(client, "SYN001", "1").text("/status")).isEqualTo("pending");
    service.clock().advance(Duration.ofHours(24));
    assertThat(confirm(client, "SYN001", "1").text("/status")).isEqualTo("credited");
  }

  @Test
  void depositsToManyAccountsAddUpToo() {
    var statuses =
        IntStream.range(0, 11)
            .mapToObj(i -> confirm(service.client("front " + i), "USD", "1000000").text("/status"))
            .toList();

    assertThat(statuses.indexOf("pending")).isEqualTo(10);
  }

  @Test
  void sharesThatWaitEarnNothingUntilApprovedAndThenAllThatTheyMissed() {
    Api client = service.client("patient");
    Reply deposit = confirm(client, "SYN002", "10000000");
    COIN.replay().dividend(COIN.nextDate(), "SYN002", "0.01");
    COIN.runDay();
    COIN.replay().split(COIN.nextDate(), "SYN002", 2, 1);
    COIN.runDay();
    assertThat(client.get("/v1/account").json().path("balances")).isEmpty();

    service.approve(deposit.text("/approvalId"));

    assertThat(COIN.balance(client, "SYN002")).isEqualByComparingTo("20000000");
    assertThat(COIN.balance(client, "USD")).isEqualByComparingTo("100000");
  }

  @Test
  void sharesWithoutAPriceWait() {
    COIN.replay()
        .action(
            new CorporateAction.SpinOff(
                "SYN003", COIN.nextDate(), "NEWCO", BigDecimal.ONE, BigDecimal.TEN));
    COIN.runDay();

    assertThat(confirm(service.client("unpriced"), "NEWCO", "1").text("/status"))
        .isEqualTo("pending");
  }

  @Test
  void aValueDateMustBeNear() {
    var body =
        new HashMap<>(
            Map.of(
                "account",
                service.client("dated").id(),
                "asset",
                "USD",
                "quantity",
                "5",
                "reference",
                "w2"));
    body.put("valueDate", COIN.nextDate().plusDays(30).toString());
    assertThat(service.custodian().post("/v1/deposits", body).expect(400).body())
        .contains("valueDate must be between");
    body.put("valueDate", COIN.nextDate().minusDays(9).toString());
    assertThat(service.custodian().post("/v1/deposits", body).text("/valueDate"))
        .isEqualTo(body.get("valueDate"));
  }

  private Reply confirm(Api client, String asset, String quantity) {
    return service
        .custodian()
        .post(
            "/v1/deposits",
            Map.of(
                "account",
                client.id(),
                "asset",
                asset,
                "quantity",
                quantity,
                "reference",
                Tokens.id("wire")))
        .expect(201);
  }
}
