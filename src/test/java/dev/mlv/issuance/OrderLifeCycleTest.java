package dev.mlv.issuance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Role;
import dev.mlv.common.Currency;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OrderLifeCycleTest {
  private final TestCoin coin =
      new TestCoin(launcher -> launcher.set("mlv.portfolio.strategy", "basket"));
  private final TestService service = coin.service();
  private final Api alice = service.client("alice");
  private final Api bob = service.client("bob");

  @AfterEach
  void theBooksAndFixingsStillCheckOut() {
    try (coin) {
      assertThat(service.faults()).isEmpty();
    }
  }

  /** Alice has 99,900 coins, covered about 1.1 times. */
  private void launch() {
    coin.mint(alice, "USD", 100_000);
    coin.addCapital(10_000);
    coin.runDay();
  }

  @Test
  void theFirstMintAndTheLastRedemptionBothWork() {
    launch();
    assertThat(coin.balance(alice, "MLV")).isEqualByComparingTo("99900");

    String inKind = coin.redeem(alice, 900, "in-kind");
    String cash = coin.redeem(alice, 99_000, "cash");
    coin.runDay();

    assertThat(alice.get(inKind).json().path("assets").size()).isEqualTo(21);
    var sold = alice.get(cash);
    assertThat(sold.text("/status")).isEqualTo("settled");
    // The slice is worth 99,000 × P × 0.999, and its stocks cost 5 bp to sell.
    assertThat(
            sold.decimal("/value").doubleValue()
                / (99_000 * 0.999 * sold.decimal("/price").doubleValue()))
        .isBetween(0.9994, 0.9997);
    var reserves = service.anyone().get("/v1/reserves");
    assertThat(reserves.decimal("/supply")).isZero();
    assertThat(reserves.json().get("cover").isNull()).isTrue();

    assertThat(coin.bean(DailyFlows.class).since(LocalDate.EPOCH))
        .extracting(
            day ->
                List.of(
                    day.minted().intValue(), day.capitalIn().intValue(), day.redeemed().signum()))
        .containsExactly(List.of(100_000, 10_000, 0), List.of(0, 0, 1));

    String again = coin.mint(bob, "USD", 50);
    coin.runDay();
    assertThat(bob.get(again).text("/status")).isEqualTo("settled");
  }

  @Test
  void theCloseIsTheCutOffHoweverLateThePricesCome() {
    launch();
    String cancelled = coin.mint(bob, "USD", 10);
    String early = coin.mint(bob, "SYN001", 2);
    assertThat(bob.post(cancelled + "/cancel").text("/status")).isEqualTo("cancelled");
    assertThat(coin.balance(bob, "USD")).isEqualByComparingTo("10");

    LocalDate date = coin.passClose();
    service.clock().set(coin.bean(TradingCalendar.class).closeOf(date));
    bob.post(early + "/cancel").refused(409, "past-cut-off");
    String late = coin.mint(bob, "USD", 5);
    coin.bean(DailyCycle.class).catchUp();

    double close = coin.history().close(coin.history().dayOnOrBefore(date), 1);
    double price = service.anyone().get("/v1/mlv").decimal("/price").doubleValue();
    assertThat(bob.get(early).decimal("/coins").doubleValue())
        .isCloseTo(2 * close * 0.999 / price, within(1e-9));
    assertThat(bob.get(late).text("/status")).isEqualTo("pending");
    assertThat(bob.get(late).text("/date")).isEqualTo(coin.nextDate().toString());
    bob.post(early + "/cancel").refused(409, "wrong-status");
  }

  @Test
  void anOrderBelowItsMinimumIsRejectedAndItsFundsComeBack() {
    launch();
    coin.deposit(bob.id(), "USD", 100);
    bob.post(
            "/v1/mints",
            "{\"assets\": [{\"asset\": \"usd\", \"quantity\": \"100\"}], \"minCoins\": \"150\"}")
        .expect(202);
    alice.post("/v1/redemptions", Map.of("coins", "100", "minValue", "150")).expect(202);
    assertThat(alice.get("/v1/account").decimal("/held/MLV")).isEqualByComparingTo("100");

    coin.runDay();

    assertThat(bob.get("/v1/mints").each("status")).containsExactly("rejected");
    assertThat(alice.get("/v1/redemptions?status=rejected").text("/items/0/reason"))
        .startsWith("It came to only $");
    assertThat(coin.balance(bob, "USD")).isEqualByComparingTo("100");
    assertThat(coin.balance(alice, "MLV")).isEqualByComparingTo("99900");
  }

  @Test
  void anOrderPaysTheFeeThatWasInForceWhenItWasPlaced() {
    launch();
    String mint = coin.mint(bob, "USD", 1000);
    String redemption = coin.redeem(alice, 1000, "in-kind");
    service.set("issuance.fee", "0.1");
    String later = coin.mint(bob, "USD", 1000);
    assertThat(bob.get("/v1/mints").each("fee")).containsExactly("0.1", "0.001");
    coin.runDay();

    double price = bob.get(mint).decimal("/price").doubleValue();
    assertThat(bob.get(mint).decimal("/coins").doubleValue()).isCloseTo(999 / price, within(1e-9));
    assertThat(bob.get(later).decimal("/coins").doubleValue()).isCloseTo(900 / price, within(1e-9));
    assertThat(alice.get(redemption).decimal("/value").doubleValue())
        .isCloseTo(999 * price, within(0.01));
  }

  @Test
  void anOrderThatRecordedNoFeeGetsTheOneInForceAsTheServiceStarts() {
    String mint = coin.mint(bob, "USD", 1000);
    service.jdbc().sql("update issuance_order set fee = null").update();
    service.set("issuance.fee", "0.02");
    service.restart();
    service.set("issuance.fee", "0.1");
    coin.runDay();

    assertThat(bob.get(mint).decimal("/coins")).isEqualByComparingTo("980");
  }

  @Test
  void mintsThatDoNotFitTheInflowLimitHoldUpNoOtherAndGoFirstAtTheNextClose() {
    launch();
    var large = new ArrayList<String>();
    for (int pair = 0; pair < 5; pair++) {
      coin.mint(alice, "USD", 1);
      large.add(coin.mint(alice, "USD", 1_000_000));
    }
    String small = coin.mint(bob, "USD", 100);
    String waiting = coin.mint(bob, "USD", 999_999);
    coin.runDay();
    assertThat(bob.get(small).text("/status")).isEqualTo("settled");
    assertThat(bob.get(waiting).text("/reason")).contains("net inflow");

    large.forEach(order -> alice.post(order + "/cancel").ok());
    String newer = coin.mint(alice, "USD", 2);
    coin.runDay();
    assertThat(bob.get(waiting).text("/status")).isEqualTo("settled");
    assertThat(alice.get(newer).text("/status")).isEqualTo("pending");
  }

  @Test
  void aCashRedemptionIsPaidForWhatIsSoldWhileAStockIsHalted() {
    launch();
    // Too little of the pool to stop the valuation.
    service.inTransaction(
        () -> {
          var shares =
              coin.bean(Balances.class)
                  .of(Book.BASKET)
                  .get(coin.asset("SYN001"))
                  .subtract(BigDecimal.ONE);
          coin.bean(Ledger.class)
              .post(
                  Entry.of(EntryKind.TRADE, "sale", service.clock().instant())
                      .move(Book.BASKET, Book.MARKET, coin.asset("SYN001"), shares)
                      .move(Book.MARKET, Book.BASKET, Currency.USD, new BigDecimal("10000")));
        });
    coin.replay().omit(coin.nextDate(), "SYN001");
    String order = coin.redeem(alice, 50_000, "cash");
    coin.runDay();

    var selling = alice.get(order);
    BigDecimal part = selling.decimal("/paid/0/quantity");
    assertThat(selling.text("/status")).isEqualTo("selling");
    assertThat(part).isEqualTo(coin.balance(alice, "USD"));
    assertThat(part.doubleValue() / selling.decimal("/value").doubleValue()).isBetween(0.99, 1.0);

    coin.runDay();
    var settled = alice.get(order);
    assertThat(settled.text("/status")).isEqualTo("settled");
    assertThat(settled.decimal("/value"))
        .isGreaterThan(part)
        .isEqualTo(coin.balance(alice, "USD"))
        .isEqualTo(settled.decimal("/paid/0/quantity"));
  }

  @Test
  void aStockWithoutItsOwnCloseWaitsForFiveValuationsAtMost() {
    coin.mint(alice, "USD", 1);
    coin.addCapital(1);
    coin.runDay();
    coin.replay().omit(coin.nextDate(), "SYN001").scale(coin.nextDate(), "SYN002", Double.NaN);
    String resumes = coin.mint(bob, "SYN001", 1);
    String halted = coin.mint(bob, "SYN002", 1);

    coin.runDay();
    assertThat(bob.get(resumes).text("/reason")).contains("SYN001 has no close of its own");
    coin.runDays(3);
    assertThat(bob.get(resumes).text("/status")).isEqualTo("settled");
    assertThat(bob.get(halted).text("/status")).isEqualTo("pending");
    coin.runDay();

    assertThat(bob.get(halted).text("/reason")).contains("within 5 trading days");
    assertThat(coin.balance(bob, "SYN002")).isEqualByComparingTo("1");
  }

  @Test
  void nothingSettlesWhileOverOnePercentOfTheCollateralIsUnpriced() {
    launch();
    coin.replay().omit(coin.nextDate(), "SYN001");
    String order = coin.redeem(alice, 10, "in-kind");

    coin.runDay();
    assertThat(alice.get(order).text("/status")).isEqualTo("pending");
    assertThat(service.alerts()).contains("collateral-unpriced");

    coin.runDay();
    assertThat(alice.get(order).text("/status")).isEqualTo("settled");
    assertThat(service.alerts()).doesNotContain("collateral-unpriced");
  }

  @Test
  void aShortfallStopsMintsUntilTheOperatorAddsCapital() {
    service.set("broker.cost-bp", 100);
    coin.mint(alice, "USD", 100_000);
    coin.runDay();
    assertThat(coin.cover()).isLessThan(BigDecimal.ONE);

    String refused = coin.mint(bob, "USD", 100);
    String redemption = coin.redeem(alice, 1000, "in-kind");
    assertThat(bob.post("/v1/quotes", TestCoin.offer("USD", 1)).text("/shortfall"))
        .isEqualTo("true");
    coin.runDay();
    assertThat(bob.get(refused).text("/reason")).contains("Cover is below 1");
    var paid = alice.get(redemption);
    assertThat(paid.decimal("/value").doubleValue())
        .isCloseTo(
            999 * paid.decimal("/price").doubleValue() * coin.cover().doubleValue(), within(0.1));

    coin.addCapital(5_000);
    String accepted = coin.mint(bob, "USD", 100);
    coin.runDay();
    assertThat(bob.get(accepted).text("/status")).isEqualTo("settled");
  }

  @Test
  void capitalLeavesOnlyWithASecondPersonOnARebalancingDateAndDownToTheTarget() {
    service.set("broker.cost-bp", 0);
    launch();
    service.approve(
        service.admin().post("/v1/capital/releases", Map.of("value", "1000000")).expect(202).id());

    coin.runDays(24);
    assertThat(service.admin().get("/v1/capital").text("/items/0/status")).isEqualTo("pending");
    coin.runDay();

    assertThat(service.admin().get("/v1/capital").text("/items/0/status")).isEqualTo("settled");
    assertThat(coin.cover().doubleValue()).isCloseTo(1.05, within(1e-5));
    assertThat(service.admin().get("/v1/accounts/operator").json().path("balances").has("SYN001"))
        .isTrue();
  }

  @Test
  void aQuoteFollowsTheLiveValueButTheOrderSettlesAtTheClose() {
    launch();
    var prices = new HashMap<String, String>();
    int day = coin.history().dayOnOrBefore(coin.nextDate()) - 1;
    for (int asset = 1; asset <= 20; asset++) {
      prices.put(
          coin.history().symbols().get(asset),
          String.valueOf((float) (coin.history().close(day, asset) * 1.1)));
    }
    service
        .clock()
        .set(coin.bean(TradingCalendar.class).closeOf(coin.nextDate()).minusSeconds(3600));
    service.user("feed", Role.PRICE_FEED).post("/v1/mlv/snapshots", Map.of("prices", prices)).ok();
    double live = bob.get("/v1/mlv/live").decimal("/price").doubleValue();

    assertThat(live).isBetween(1.07, 1.1);
    assertThat(bob.post("/v1/quotes", TestCoin.offer("USD", 1000)).decimal("/coins").doubleValue())
        .isCloseTo(999 / live, within(1e-9));
    assertThat(bob.post("/v1/quotes", Map.of("coins", "1000")).decimal("/value").doubleValue())
        .isCloseTo(999 * live, within(0.01));

    String order = coin.mint(bob, "USD", 1000);
    coin.runDay();
    assertThat(bob.get(order).decimal("/price"))
        .isEqualTo(bob.get("/v1/mlv").decimal("/price"))
        .isLessThan(new BigDecimal("1.07"));
  }

  @Test
  void aWithdrawalThatASplitHasChangedIsConfirmedOnlyAtItsNewQuantity() {
    launch();
    coin.deposit(bob.id(), "SYN001", 100);
    String withdrawal =
        "/v1/withdrawals/"
            + bob.post(
                    "/v1/withdrawals",
                    Map.of("asset", "SYN001", "quantity", "100", "destination", "broker"))
                .id();
    coin.replay().split(coin.nextDate(), "SYN001", 4, 1);
    coin.runDay();
    var custodian = service.custodian();

    assertThat(custodian.get("/v1/withdrawals").decimal("/items/0/quantity"))
        .isEqualByComparingTo("400");
    custodian
        .post(withdrawal + "/confirm", Map.of("reference", "r"))
        .refused(422, "quantity-differs");
    custodian
        .post(withdrawal + "/confirm", Map.of("reference", "r", "quantity", "100"))
        .refused(422, "quantity-differs");
    custodian.post(withdrawal + "/confirm", Map.of("reference", "r", "quantity", "400")).ok();
    assertThat(bob.get(withdrawal).decimal("/quantity")).isEqualByComparingTo("400");
  }

  @Test
  void anOrderWhoseDayIsShutCanBeCancelledUntilTheNextClose() {
    launch();
    String order = coin.mint(bob, "USD", 10);
    service.admin().put("/v1/market/calendar/" + coin.nextDate(), Map.of("open", false)).ok();
    coin.passClose();

    assertThat(bob.post(order + "/cancel").text("/status")).isEqualTo("cancelled");
  }

  @Test
  void aRequestDoesNotWaitLongBehindAStep() {
    String order = coin.mint(bob, "USD", 10);

    service.inTransaction(
        () -> {
          coin.bean(Reserves.class).lockPool();
          bob.post(order + "/cancel").refused(503, "unavailable");
        });

    bob.post(order + "/cancel").ok();
  }

  @Test
  void aSwitchHoldsOrdersAndAFreezeRejectsThem() {
    launch();
    String paused = coin.mint(bob, "USD", 10);
    String frozen = coin.redeem(alice, 10, "cash");
    service.set("switch.mints", false);
    service.admin().post("/v1/accounts/" + alice.id() + "/freeze").ok();

    bob.post("/v1/mints", TestCoin.offer("USD", 1)).refused(409, "mints-paused");
    coin.runDay();
    assertThat(bob.get(paused).text("/reason")).isEqualTo("Mints are paused.");
    assertThat(alice.get(frozen).text("/status")).isEqualTo("rejected");

    service.set("switch.mints", true);
    coin.runDay();
    assertThat(bob.get(paused).text("/status")).isEqualTo("settled");
  }

  @Test
  void coinsMoveBetweenAccountsAndShowOnBothStatements() {
    launch();
    var transfer =
        alice
            .post("/v1/transfers", Map.of("coins", "0.000000000000000001", "account", bob.id()))
            .expect(201);

    assertThat(bob.get("/v1/account").text("/balances/MLV")).isEqualTo("0.000000000000000001");
    assertThat(alice.get("/v1/account/statement").each("kind"))
        .containsExactly("transfer", "mint-settled", "mint", "deposit");
    assertThat(alice.get("/v1/account/statement?format=csv&asset=MLV").body().lines())
        .hasSize(3)
        .element(1)
        .asString()
        .endsWith(",transfer," + transfer.id() + ",MLV,-0.000000000000000001");
    bob.get("/v1/transfers/" + transfer.id()).expect(404);

    service.set("switch.transfers", false);
    alice
        .post("/v1/transfers", Map.of("coins", "1", "account", bob.id()))
        .refused(409, "transfers-paused");
  }

  @Test
  void oneAdministratorCannotDropADayWhosePricesAreKnown() {
    launch();
    var mint = coin.mint(bob, "USD", 100);
    LocalDate date = coin.passClose();

    var shutting = service.admin().put("/v1/market/calendar/" + date, Map.of("open", false)).ok();
    bob.post(mint + "/cancel").refused(409, "past-cut-off");
    service.approve(shutting.text("/approvalId"));
    bob.post(mint + "/cancel").ok();
  }
}
