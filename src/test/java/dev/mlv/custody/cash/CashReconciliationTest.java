package dev.mlv.custody.cash;

import static dev.mlv.accounting.BookChecks.assertCausesExplain;
import static dev.mlv.accounting.BookChecks.assertTrialBalanceAgrees;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Account;
import dev.mlv.common.Currency;
import dev.mlv.common.Tokens;
import dev.mlv.console.ConsoleClient;
import dev.mlv.index.Budgets;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.reserves.Reserves;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A world coin whose pool does not trade. Each test keeps to a currency of its own. */
class CashReconciliationTest {
  private static final Map<String, String> REASON = Map.of("reason", "Checked with the bank");

  @AutoClose
  private static final TestCoin COIN =
      TestCoin.world(
          Budgets.WORLD,
          launcher ->
              launcher
                  .set("mlv.portfolio.paused", true)
                  .set("mlv.reserves.target-cover", 10)
                  .set("mlv.custody.cash-accounts", "bank, JPY=tokyo"));

  private final TestService service = COIN.service();
  private final Api admin = service.admin();
  private final Api custodian = service.custodian();
  private final Api ann = service.client("ann");

  /** Past Easter, so that no order waits for a market that is shut. */
  @BeforeAll
  static void open() {
    COIN.runDays(6);
  }

  @Test
  void cashIsExpectedWhereAndWhenItArrives() {
    LocalDate day = COIN.runDay();
    deposit("JPY", 5_000, day);
    deposit("JPY", 700, day.plusDays(6));
    transfer("tokyo", "broker", "JPY", 3_000, day).expect(201);
    COIN.bean(Ledger.class)
        .post(
            Entry.of(EntryKind.TRADE, "unsettled", service.clock().instant())
                .settlingOn(day.plusDays(1))
                .move(
                    Book.client(ann.id()),
                    Book.MARKET,
                    new Currency("JPY"),
                    new BigDecimal(1_200)));
    COIN.runDay();

    assertThat(difference("tokyo", "JPY", day, 2_000)).isZero();
    assertThat(difference("broker", "JPY", day, 3_000)).isZero();
    assertThat(balance("broker", "JPY").path("expected").asString()).isEqualTo("1800");
    assertThat(balance("tokyo", "JPY").path("unsettled").asString()).isEqualTo("700");
    transfer("tokyo", "osaka", "JPY", 1, day).refused(400, "invalid-field");
  }

  @Test
  void aSmallBreakHasAnAgeAndAnOwnerAndClearsOnceTheBooksCatchUp() {
    LocalDate day = COIN.runDay();
    LocalDate today = COIN.runDays(2);

    assertThat(difference("bank", "CAD", day, 40)).isEqualByComparingTo("40");
    JsonNode found = latestBreak("CAD");
    assertThat(found.path("ageDays").asLong()).isEqualTo(ChronoUnit.DAYS.between(day, today));
    assertThat(found.path("owner").asString()).isEqualTo(custodian.id());
    assertThat(service.alerts()).contains("cash-break").doesNotContain("large-break");
    custodian.post(pathOf("CAD", "assign"), Map.of("owner", "ann")).refused(400, "invalid-field");
    assertThat(custodian.post(pathOf("CAD", "assign"), Map.of("owner", admin.id())).text("/owner"))
        .isEqualTo(admin.id());

    deposit("CAD", 40, day);
    custodian.post("/v1/cash/reconcile").ok();
    assertThat(latestBreak("CAD").path("status").asString()).isEqualTo("cleared");
  }

  @Test
  void aLargeBreakStopsMintsAndOnePersonCannotClearIt() {
    COIN.deposit(ann.id(), "GBP", 500_000);
    LocalDate day = COIN.runDay();
    COIN.runDay();
    String waiting = "/v1/mints/" + ann.post("/v1/mints", TestCoin.offer("GBP", 1_000)).id();

    assertThat(difference("bank", "GBP", day, 100)).isEqualByComparingTo("-499900");
    assertThat(difference("bank", "GBP", day, 500_000)).isZero();
    service.set("switch.mints", true);
    String request = admin.post(pathOf("GBP", "accept"), REASON).expect(202).id();
    admin.post("/v1/approvals/" + request + "/approve").refused(403, "own-request");

    assertThat(latestBreak("GBP").path("status").asString()).isEqualTo("matched");
    ann.post("/v1/mints", TestCoin.offer("GBP", 1_000)).refused(409, "mints-paused");
    COIN.runDay();
    assertThat(ann.get(waiting).text("/status")).isEqualTo("pending");
    var reserves = COIN.bean(Reserves.class);
    assertThat(reserves.doubtAbout(reserves.measure(day)))
        .contains("A large break with a bank or broker is open.");

    service.approve(request);
    COIN.runDay();
    assertThat(ann.get(waiting).text("/status")).isEqualTo("settled");
    assertThat(latestBreak("GBP").path("status").asString()).isEqualTo("cleared");
  }

  @Test
  void anAcceptedBreakStopsMintsAgainIfItGrowsAndAWriteOffEndsIt() {
    giveThePool("CHF", 400_000);
    LocalDate day = COIN.runDay();
    COIN.runDay();
    difference("bank", "CHF", day, 250_000);
    String stale = admin.post(pathOf("CHF", "accept"), REASON).expect(202).id();
    difference("bank", "CHF", day, 240_000);
    service.approver().post("/v1/approvals/" + stale + "/approve").refused(409, "break-changed");
    service.approve(admin.post(pathOf("CHF", "accept"), REASON).id());
    assertThat(service.alerts()).doesNotContain("large-break");

    difference("bank", "CHF", day, 399_999);
    difference("bank", "CHF", day, 240_000);
    assertThat(service.alerts()).contains("large-break");

    service.approve(admin.post(pathOf("CHF", "write-off"), REASON).expect(202).id());
    assertThat(pool("CHF")).isEqualByComparingTo("240000");
    assertThat(latestBreak("CHF").path("status").asString()).isEqualTo("cleared");
    assertThat(service.alerts()).doesNotContain("large-break");

    // The missing cash turns up, so the write-off was a mistake.
    difference("bank", "CHF", day, 400_000);
    service.approve(
        admin
            .post(
                "/v1/cash/items/" + admin.get("/v1/cash/items").text("/items/0/id") + "/reverse",
                REASON)
            .id());
    service.approve(admin.post("/v1/breaks/accept-matched", REASON).id());
    assertThat(pool("CHF")).isEqualByComparingTo("400000");
  }

  @Test
  void interestFeesAndTaxAreBookedOnceAndCanBeUndone() {
    giveThePool("USD", 50_000);
    LocalDate day = COIN.runDay();
    LocalDate before = COIN.runDay();
    String rows =
        "D,USD,interest,-12.50\nD,USD,fee,-3\nD,USD,fee,-3\nD,USD,tax,-1.25\n"
            .replace("D,U", day + ",U");

    Reply first = upload("bank", rows + day + ",USD,balance,49980.25");
    assertThat(upload("bank", rows).text("/alreadyKnown")).isEqualTo("4");
    assertThat(pool("USD")).isEqualByComparingTo("50000");
    admin.post(pathOf("USD", "write-off"), REASON).refused(409, "items-pending");
    service.approve(first.text("/approvalId"));
    assertThat(upload("bank", rows).json().path("items")).isEmpty();

    assertThat(pool("USD")).isEqualByComparingTo("49980.25");
    assertThat(latestBreak("USD").path("status").asString()).isEqualTo("cleared");
    LocalDate booked = COIN.runDay();
    String income = "/v1/reports/income?format=csv&from=" + booked;
    assertThat(admin.get(income).body()).contains(",0.00,1.25,-12.50,0.00,0.00,6.00,-19.75");
    Reply causes = assertCausesExplain(admin, before, booked);
    BigDecimal price = admin.get("/v1/reserves").decimal("/price");
    assertThat(causes.decimal("/causes/income").multiply(price))
        .isCloseTo(new BigDecimal("-13.75"), within(new BigDecimal("0.001")));
    assertThat(causes.decimal("/causes/charges").multiply(price))
        .isCloseTo(new BigDecimal("-6"), within(new BigDecimal("0.001")));

    for (JsonNode item : first.json().path("items")) {
      String reverse = "/v1/cash/items/" + item.path("id").asString() + "/reverse";
      service.approve(custodian.post(reverse, REASON).expect(202).id());
      custodian.post(reverse, REASON).refused(409, "wrong-status");
    }
    assertThat(pool("USD")).isEqualByComparingTo("50000");
    assertThat(difference("bank", "USD", day, 50_000)).isZero();
    assertTrialBalanceAgrees(admin, COIN.runDay());
    assertThat(service.faults()).isEmpty();
  }

  @Test
  void interestOnClientsCashIsTheOperatorsToKeepOrBear() {
    giveThePool("EUR", 3_000);
    COIN.deposit(ann.id(), "EUR", 1_000);
    LocalDate day = COIN.runDay();
    COIN.runDay();

    Reply negative = upload("bank", day + ",EUR,interest,-8");
    assertThat(negative.text("/items/0/operatorPart")).isEqualTo("-2.00");
    service
        .approver()
        .post("/v1/approvals/" + negative.text("/approvalId") + "/approve")
        .refused(409, "operator-lacks-funds");
    service.approve(
        upload("bank", day + ",EUR,interest,100.01\n" + day + ",EUR,tax on interest,-20")
            .text("/approvalId"));
    service.approve(negative.text("/approvalId"));

    assertThat(pool("EUR")).isEqualByComparingTo("3054.01");
    assertThat(COIN.bean(Balances.class).of(Book.client(Account.OPERATOR)).get(new Currency("EUR")))
        .isEqualByComparingTo("18");
    assertThat(COIN.balance(ann, "EUR")).isEqualByComparingTo("1000");
    assertTrialBalanceAgrees(admin, COIN.runDay());
  }

  @Test
  void anItemInACurrencyWithoutARateIsRefused() {
    LocalDate day = COIN.runDay();
    COIN.runDay();
    custodian
        .post(
            "/v1/cash/statements?cashAccount=bank",
            "date,currency,type,amount\n%s,ISK,interest,5".formatted(day).getBytes(UTF_8))
        .refused(409, "no-price");
  }

  @Test
  void aStatementThatIsMissingOrOldIsShown() {
    COIN.deposit(ann.id(), "AUD", 10);
    LocalDate day = COIN.runDay();
    COIN.runDay();
    assertThat(balance("bank", "AUD").path("overdue").asBoolean()).isTrue();

    difference("bank", "AUD", day, 10);
    assertThat(balance("bank", "AUD").path("overdue").asBoolean()).isFalse();

    COIN.runDays(2);
    COIN.bean(CashReconciliation.class).check(false);
    assertThat(admin.get("/v1/alerts?open=true").body())
        .contains("AUD (the last is of " + day + ")");
    assertThat(ConsoleClient.signedIn(service, custodian).read("/console/cash"))
        .contains("bank AUD 10.00 0.00 " + day + ", overdue 10.00 0.00");
  }

  @Test
  void sharesHaveBreaksTooAndACurrencyIsNoneOfThem() {
    COIN.deposit(ann.id(), "SYN001", 50_000);
    COIN.deposit(ann.id(), "SEK", 100);

    Reply compared =
        custodian.post(
            "/v1/broker/positions", "symbol,quantity\nSYN001,1\nEUR,77\nISK,5\n".getBytes(UTF_8));
    assertThat(
            compared
                .json()
                .at("/positions/breaks")
                .valueStream()
                .map(found -> found.path("symbol").asString()))
        .containsExactly("SYN001");
    assertThat(latestBreak("SYN001").path("stopsMints").asBoolean()).isTrue();
    admin.post(pathOf("SYN001", "write-off"), REASON).refused(409, "not-cash");

    custodian.post("/v1/broker/positions", "symbol,quantity\nSYN001,50000\n".getBytes(UTF_8)).ok();
    ConsoleClient console = ConsoleClient.signedIn(service, admin);
    assertThat(console.read("/console/breaks")).contains("Agrees again, stops mints");
    service.approve(admin.post("/v1/breaks/accept-matched", REASON).id());
    assertThat(service.alerts()).doesNotContain("large-break", "position-break");
  }

  private Reply upload(String account, String rows) {
    return custodian
        .post(
            "/v1/cash/statements?cashAccount=" + account,
            ("date,currency,type,amount\n" + rows).getBytes(UTF_8))
        .ok();
  }

  /** Uploads a closing balance, and returns that less what the books expected. */
  private BigDecimal difference(String account, String currency, LocalDate date, int closing) {
    upload(account, "%s,%s,balance,%d".formatted(date, currency, closing));
    return new BigDecimal(balance(account, currency).path("difference").asString());
  }

  private JsonNode balance(String account, String currency) {
    return admin
        .get("/v1/cash/balances")
        .ok()
        .json()
        .path("items")
        .valueStream()
        .filter(
            row ->
                row.path("cashAccount").asString().equals(account)
                    && row.path("currency").asString().equals(currency))
        .findFirst()
        .orElseThrow();
  }

  private JsonNode latestBreak(String asset) {
    return admin
        .get("/v1/breaks")
        .ok()
        .json()
        .path("items")
        .valueStream()
        .filter(row -> row.path("asset").asString().equals(asset))
        .findFirst()
        .orElseThrow();
  }

  private String pathOf(String asset, String action) {
    return "/v1/breaks/" + latestBreak(asset).path("id").asString() + "/" + action;
  }

  private void deposit(String currency, int amount, LocalDate valueDate) {
    custodian
        .post(
            "/v1/deposits",
            Map.of(
                "account",
                ann.id(),
                "asset",
                currency,
                "quantity",
                "" + amount,
                "reference",
                Tokens.id("wire"),
                "valueDate",
                valueDate.toString()))
        .expect(201);
  }

  private Reply transfer(String from, String to, String currency, int amount, LocalDate date) {
    return custodian.post(
        "/v1/cash/transfers",
        Map.of(
            "fromAccount",
            from,
            "toAccount",
            to,
            "currency",
            currency,
            "amount",
            "" + amount,
            "valueDate",
            date.toString(),
            "reference",
            "wire"));
  }

  /** Straight from the bank, so that the cash was never a client's. */
  private void giveThePool(String currency, int amount) {
    COIN.bean(Ledger.class)
        .post(
            Entry.of(EntryKind.ADJUSTMENT, currency, service.clock().instant())
                .move(Book.CUSTODY, Book.BASKET, new Currency(currency), new BigDecimal(amount)));
  }

  private BigDecimal pool(String currency) {
    return COIN.bean(Balances.class).of(Book.BASKET).get(new Currency(currency));
  }
}
