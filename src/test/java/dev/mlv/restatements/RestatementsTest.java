package dev.mlv.restatements;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.accounting.BookChecks;
import dev.mlv.common.Amounts;
import dev.mlv.common.Coin;
import dev.mlv.console.ConsoleClient;
import dev.mlv.controls.Alerts;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import dev.mlv.trading.Fund;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Each test has its own day, stock and clients, and leaves no restatement outstanding. */
class RestatementsTest {

  private static final String ROUTE = "/v1/restatements";
  private static final String ACTIONS = "/v1/market/corporate-actions";
  private static final BigDecimal AFTER_FEE = new BigDecimal("0.999");

  private static Fund fund;
  private static TestCoin coin;
  private static TestService service;
  private static Api admin;
  private static int clients;

  @BeforeAll
  static void start() {
    fund = new Fund(launcher -> launcher.set("mlv.market.move-max", "0.95")).open();
    coin = fund.coin;
    service = coin.service();
    admin = service.admin();
    coin.runDay();
  }

  @AfterEach
  void leavesTheBooksInOrder() {
    assertThat(service.alerts()).noneMatch(alert -> alert.startsWith("restatement"));
    assertThat(service.faults()).isEmpty();
  }

  @AfterAll
  static void stop() {
    fund.close();
  }

  @Test
  void aCorrectedCloseListsWhoGainedAndLostAndPaysTheLosersOnceApproved() {
    Api ann = newClient();
    Api bob = newClient();
    String inKind = coin.mint(ann, "SYN001", 100);
    String inCash = coin.mint(bob, "USD", 10_000);
    LocalDate date = coin.runDay();
    LocalDate after = coin.runDay();
    BigDecimal minted = coin.balance(ann, "MLV");

    BigDecimal close = correct("SYN001", date, "1.5");

    Reply found = admin.get(outstanding());
    BigDecimal price = lineOf(inKind).decimal("correctedPrice");
    assertThat(price.doubleValue())
        .isCloseTo(price(date) * Math.pow(1.5, weight("SYN001", date)), within(1e-11));
    BigDecimal loss = coinsFor(close.multiply(BigDecimal.valueOf(100)), price).subtract(minted);
    assertThat(found.decimal("/lost")).isEqualTo(loss).isEqualTo(found.decimal("/toPay"));
    assertThat(lineOf(inCash).decimal("loss"))
        .isNegative()
        .isCloseTo(
            coinsFor(BigDecimal.valueOf(10_000), price).subtract(coin.balance(bob, "MLV")),
            within(new BigDecimal("1e-18")));
    assertThat(found.text("/corrections/0")).startsWith("SYN001 on " + date + " was valued at $");
    assertThat(service.alerts()).contains("restatement-open");
    String page =
        ConsoleClient.signedIn(service, admin).read("/console/restatements/" + found.id());
    assertThat(page).contains("Settle", ann.caller().name(), "SYN001 on " + date);

    ann.post(outstanding() + "/settle").refused(403, "forbidden");
    Reply request = admin.post(outstanding() + "/settle").expect(202);
    assertThat(request.text("/summary"))
        .contains(loss + " to " + ann.caller().name(), found.text("/corrections/0"));
    assertThat(admin.post("/v1/approvals/" + request.id() + "/approve").status()).isEqualTo(403);
    coin.bean(Alerts.class).clear(RestatementAlert.RESTATEMENT_OPEN, found.id());
    coin.redeem(fund.holder, 1, "in-kind");
    coin.runDay();
    assertThat(service.alerts()).as("after it was dismissed").contains("restatement-open");
    assertThat(coin.balance(ann, "MLV")).as("on one person's word").isEqualTo(minted);

    service.approve(request.id());
    BigDecimal bobs = coin.balance(bob, "MLV");
    LocalDate paidOn = coin.runDay();
    LocalDate last = coin.runDay();

    assertThat(coin.balance(ann, "MLV")).isEqualTo(minted.add(loss));
    assertThat(coin.balance(bob, "MLV")).isEqualTo(bobs);
    String path = ROUTE + "/" + found.id();
    assertThat(admin.get(path).text("/settledOn")).isEqualTo(paidOn.toString());
    assertThat(admin.get(path + "/accounts").each("paid"))
        .map(BigDecimal::new)
        .containsExactly(loss, Coin.MLV.roundDown(ZERO));
    admin.post(path + "/settle").refused(409, "wrong-status");
    assertThat(BookChecks.assertCausesExplain(admin, after, last).decimal("/causes/restatements"))
        .isEqualTo(loss.negate());
    BookChecks.assertTrialBalanceAgrees(admin, paidOn);
    assertThat(
            BookChecks.debit(
                    admin.get("/v1/reports/journal?from=" + paidOn + "&to=" + paidOn), 5800, 5800)
                .doubleValue())
        .isCloseTo(loss.doubleValue() * price(paidOn), within(0.01));
  }

  @Test
  void aPriceThatIsCorrectedToAndFroPaysOnce() {
    Api ann = newClient();
    coin.mint(ann, "SYN002", 100);
    LocalDate date = coin.runDay();
    coin.runDay();
    BigDecimal minted = coin.balance(ann, "MLV");

    correct("SYN002", date, "1.001");
    assertThat(outstanding()).as("a small correction").isNull();
    correct("SYN002", date, "1.1");
    String first = outstanding();
    approve();
    correct("SYN002", date, "1.25");
    coin.runDay();
    assertThat(admin.get(first).text("/status")).isEqualTo("superseded");
    assertThat(coin.balance(ann, "MLV")).as("without a new approval").isEqualTo(minted);
    settle();
    BigDecimal whole = coin.balance(ann, "MLV");

    correct("SYN002", date, "2");
    settle();
    correct("SYN002", date, "1.25");
    settle();
    assertThat(coin.balance(ann, "MLV")).isEqualTo(whole).isGreaterThan(minted);

    ann.post("/v1/transfers", Map.of("coins", whole.toPlainString(), "account", fund.holder.id()))
        .ok();
    correct("SYN002", date, "1");
    assertThat(admin.get(outstanding()).decimal("/toRecover")).isEqualTo(whole.subtract(minted));
    assertThat(admin.get(outstanding()).text("/corrections/0")).endsWith("have been undone.");
    settle();
    correct("SYN002", date, "1.25");
    assertThat(admin.get(outstanding()).decimal("/toPay")).as("it never came back").isZero();
    settle();
    assertThat(coin.balance(ann, "MLV")).isZero();
  }

  @Test
  void aMissedSplitIsMadeGoodBeyondTheSharesThatTheSlicesGetAnyway() {
    String stock = heaviest();
    Api ann = newClient();
    coin.mint(ann, "USD", 20_000);
    coin.runDays(2);
    coin.replay().scale(coin.nextDate(), stock, 0.5);
    String mint = coin.mint(newClient(), "USD", 10_000);
    String inKind = coin.redeem(ann, 10_000, "in-kind");
    String inCash = coin.redeem(fund.holder, 10_000, "cash");
    LocalDate exDate = coin.runDay();
    Amounts slice = coin.bean(Balances.class).of(Book.client(ann.id()));
    coin.runDay();

    enterSplit(stock, exDate);

    BigDecimal price = lineOf(mint).decimal("correctedPrice");
    assertThat(price.doubleValue())
        .isCloseTo(price(exDate) * Math.pow(2, weight(stock, exDate)), within(1e-11));
    BigDecimal newShares = coin.balance(ann, stock).subtract(slice.get(coin.asset(stock)));
    assertThat(newShares).isPositive();
    assertThat(lineOf(inKind).decimal("loss"))
        .isEqualTo(lossOf(slice.plus(Amounts.of(coin.asset(stock), newShares)), exDate, price))
        .isCloseTo(lineOf(inCash).decimal("loss"), within(new BigDecimal("1e-6")));
    settle();
  }

  @Test
  void aMissedSpinOffCountsOnceItsSharesHaveAPrice() {
    coin.replay().scale(coin.nextDate(), "SYN007", 0.5);
    String mint = coin.mint(newClient(), "USD", 10_000);
    LocalDate exDate = coin.runDay();

    String spinOff =
        enter(
            Map.of(
                "kind",
                "spin-off",
                "symbol",
                "SYN007",
                "exDate",
                exDate.toString(),
                "newSymbol",
                "CHILD",
                "newShares",
                "1",
                "oldShares",
                "1"));
    assertThat(outstanding()).isNull();
    upload("CHILD", exDate, mark("SYN007", exDate));

    assertThat(lineOf(mint).decimal("correctedPrice").doubleValue())
        .isCloseTo(price(exDate) * Math.pow(2, weight("SYN007", exDate)), within(1e-11));
    reverse(spinOff);
    assertThat(outstanding()).isNull();
  }

  @Test
  void aReversedSplitPaysThoseWhoMintedAtThePriceThatItRaised() {
    String stock = heaviest();
    Api minter = newClient();
    String split = enterSplit(stock, coin.nextDate());
    String mint = coin.mint(minter, "USD", 10_000);
    LocalDate exDate = coin.runDay();

    reverse(split);

    BigDecimal price = lineOf(mint).decimal("correctedPrice");
    assertThat(price.doubleValue())
        .isCloseTo(price(exDate) / Math.pow(2, weight(stock, exDate)), within(1e-11));
    assertThat(admin.get(outstanding()).text("/corrections/0")).endsWith("was reversed.");
    assertThat(admin.get(outstanding() + "/orders").each("orderId")).containsExactly(idOf(mint));
    settle();
    assertThat(coin.balance(minter, "MLV")).isEqualTo(coinsFor(BigDecimal.valueOf(10_000), price));
  }

  @Test
  void redemptionsInKindAndForCashLoseWhatTheirSlicesWereNotWorth() {
    Api ann = newClient();
    Api bob = newClient();
    coin.mint(ann, "USD", 20_000);
    coin.mint(bob, "USD", 20_000);
    coin.runDay();
    coin.runDay();
    String inKind = coin.redeem(ann, 10_000, "in-kind");
    String inCash = coin.redeem(bob, 10_000, "cash");
    LocalDate date = coin.runDay();
    Amounts slice = coin.bean(Balances.class).of(Book.client(ann.id()));
    coin.runDay();

    // The pool's value is linear in a price and the coin's is not, so they part on a large change.
    correct("SYN004", date, "3");

    BigDecimal price = lineOf(inKind).decimal("correctedPrice");
    assertThat(lineOf(inKind).decimal("loss"))
        .isEqualTo(lossOf(slice, date, price))
        .isEqualTo(lineOf(inCash).decimal("loss"));
    correct("SYN004", date, "1");
  }

  @Test
  void aPaymentWaitsRatherThanTakeCoverBelowOneOrPassAPause() {
    Api ann = newClient();
    coin.mint(
        ann,
        "SYN006",
        BigDecimal.valueOf(100_000).divide(mark("SYN006", coin.runDay()), 0, RoundingMode.UP));
    LocalDate date = coin.runDay();
    coin.runDay();
    BigDecimal minted = coin.balance(ann, "MLV");
    correct("SYN006", date, "4");
    BigDecimal due = admin.get(outstanding()).decimal("/toPay");

    settle();
    assertThat(admin.get("/v1/alerts").body())
        .contains("restatement-unpaid", "to keep a cover of 1");
    coin.addCapital(400_000);
    service.set("switch.mints", false);
    coin.runDay();
    assertThat(admin.get("/v1/alerts").body()).contains("Mints are paused");
    assertThat(coin.balance(ann, "MLV")).isEqualTo(minted);

    service.set("switch.mints", true);
    coin.runDay();
    assertThat(coin.balance(ann, "MLV")).isEqualTo(minted.add(due));
    assertThat(coin.cover()).isGreaterThan(BigDecimal.ONE);
  }

  @Test
  void aLateCloseFromOneAdministratorIsMarkedAndADisputedOneStands() {
    var history = SyntheticMarket.generate(7, 12, LocalDate.of(2020, 1, 6), 100);
    try (var small =
        new TestCoin(
            history,
            history.dates().get(70),
            launcher -> launcher.set("mlv.index.missing-weight-max", "0.5"))) {
      Api operator = small.service().admin();
      small.runDay();
      small.replay().omit(small.nextDate(), "SYN003");
      small.mint(small.service().client("friend"), "USD", 100_000);
      LocalDate date = small.runDay();
      var marks = small.bean(MarketData.class).marks(date);

      for (String symbol : List.of("SYN004", "SYN003")) {
        small.bean(DailyCycle.class).catchUp();
        assertThat(operator.get(ROUTE).each("id")).isEmpty();
        BigDecimal close =
            marks
                .find(small.asset(symbol))
                .orElseThrow()
                .price()
                .multiply(new BigDecimal("0.8"))
                .setScale(4, RoundingMode.UP);
        operator
            .post(
                "/v1/market/closes",
                Map.of("date", date.toString(), "closes", Map.of(symbol, close.toPlainString())))
            .ok();
      }
      small.bean(DailyCycle.class).catchUp();

      assertThat(operator.get(ROUTE).json().at("/items/0/corrections"))
          .singleElement()
          .extracting(JsonNode::asString)
          .asString()
          .startsWith("SYN003")
          .endsWith("One administrator alone vouches for that close.");
    }
  }

  private record Line(JsonNode json) {
    BigDecimal decimal(String field) {
      return new BigDecimal(json.path(field).asString());
    }
  }

  private static Api newClient() {
    return service.client("client-" + ++clients);
  }

  /** The path of the restatement that is open or approved, or null. */
  private static String outstanding() {
    return coin.bean(RestatementRepository.class)
        .findOutstandingId()
        .map(id -> ROUTE + "/" + id)
        .orElse(null);
  }

  private static Line lineOf(String order) {
    return new Line(
        admin
            .get(outstanding() + "/orders")
            .json()
            .path("items")
            .valueStream()
            .filter(line -> line.path("orderId").asString().equals(idOf(order)))
            .findAny()
            .orElseThrow());
  }

  private static String idOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Uploads a multiple of the close that the day was fixed on, and returns it. */
  private static BigDecimal correct(String symbol, LocalDate date, String factor) {
    BigDecimal close =
        BigDecimal.valueOf(member(symbol, date).close()).multiply(new BigDecimal(factor));
    upload(symbol, date, close);
    return mark(symbol, date);
  }

  private static void upload(String symbol, LocalDate date, BigDecimal close) {
    service.approve(
        admin
            .upload(
                "/v1/market/uploads",
                Map.of("prices", "date,%s\n%s,%s\n".formatted(symbol, date, close.toPlainString())))
            .ok()
            .text("/approvalId"));
    coin.bean(DailyCycle.class).catchUp();
  }

  /** Two for one. The guards are set wide enough to believe a close that halves without it. */
  private static String enterSplit(String symbol, LocalDate exDate) {
    return enter(
        Map.of(
            "kind",
            "split",
            "symbol",
            symbol,
            "exDate",
            exDate.toString(),
            "newShares",
            "2",
            "oldShares",
            "1"));
  }

  /** Has it booked on the next morning, and returns its id. */
  private static String enter(Map<String, String> action) {
    service.approve(admin.post(ACTIONS, action).expect(202).id());
    String id = Long.toString(coin.bean(MarketData.class).snapshot().lastActionId());
    service.clock().set(coin.nextDate().atTime(10, 0).atZone(TradingCalendar.ZONE).toInstant());
    coin.bean(DailyCycle.class).catchUp();
    coin.bean(DailyCycle.class).catchUp();
    return id;
  }

  private static void reverse(String action) {
    service.approve(
        admin
            .post(ACTIONS + "/" + action + "/reverse", Map.of("reason", "A mistake"))
            .expect(202)
            .id());
    coin.bean(DailyCycle.class).catchUp();
  }

  private static void approve() {
    service.approve(admin.post(outstanding() + "/settle").expect(202).id());
  }

  private static void settle() {
    approve();
    coin.runDay();
  }

  /** Of a redemption of 10,000 coins that got this slice. */
  private static BigDecimal lossOf(Amounts slice, LocalDate date, BigDecimal price) {
    BigDecimal got = coin.bean(Reserves.class).measure(date).valueOf(slice);
    return BigDecimal.valueOf(9_990)
        .multiply(price)
        .subtract(got)
        .divide(price, 18, RoundingMode.DOWN);
  }

  private static BigDecimal coinsFor(BigDecimal dollars, BigDecimal price) {
    return dollars.multiply(AFTER_FEE).divide(price, 18, RoundingMode.DOWN);
  }

  private static BigDecimal mark(String symbol, LocalDate date) {
    return coin.bean(MarketData.class).marks(date).find(coin.asset(symbol)).orElseThrow().price();
  }

  private static double price(LocalDate date) {
    return coin.bean(Fixings.class).on(date).orElseThrow().price().doubleValue();
  }

  private static double weight(String symbol, LocalDate date) {
    return member(symbol, date).weight();
  }

  private static PublishedFixing.Member member(String symbol, LocalDate date) {
    return coin.bean(Fixings.class).on(date).orElseThrow().members().stream()
        .filter(member -> member.symbol().equals(symbol))
        .findAny()
        .orElseThrow();
  }

  private static String heaviest() {
    return coin.bean(Fixings.class).requireLatest().members().stream()
        .filter(member -> !member.symbol().equals("USD"))
        .max(Comparator.comparingDouble(PublishedFixing.Member::weight))
        .orElseThrow()
        .symbol();
  }
}
