package dev.mlv.prices;

import static dev.mlv.prices.TestMarket.LAST;
import static dev.mlv.prices.TestMarket.MON;
import static dev.mlv.prices.TestMarket.STOCKS;
import static dev.mlv.prices.TestMarket.TUE;
import static dev.mlv.prices.TestMarket.WED;
import static dev.mlv.prices.TestMarket.closes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.NotReady;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.MoveGuard;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestService;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GuardTest {
  @RegisterExtension static final TestService service = new TestService();
  @RegisterExtension final TestMarket market = new TestMarket(service);

  @Test
  void aSpikeIsHeldAndTheNextSaneCloseIsAccepted() {
    market.upload("/v1/market/uploads", "prices", "date,AAA\n2024-03-01,492\n").ok();

    market.day(MON, closes("100", "AAA", "48754"));
    market.day(TUE, closes("100", "AAA", "504"));

    assertThat(market.mark("AAA", MON)).isEqualTo("492 held");
    assertThat(market.mark("AAA", TUE)).isEqualTo("504 own");
    assertThat(market.adjusted("AAA", MON, TUE)).isEqualTo(492);
    assertThat(market.held().each("symbol")).containsExactly("AAA");
    assertThat(market.alert("price-held")).contains("AAA went from 492 on 2024-03-01 to 48754");
  }

  @Test
  void theLimitIsMeasuredAgainstTheBasket() {
    market.day(MON, closes("80", "AAA", "55", "BBB", "112", "DDD", "50"));

    assertThat(market.mark("AAA", MON)).isEqualTo("55 own");
    assertThat(market.held().each("symbol")).containsExactlyInAnyOrder("BBB", "DDD");
  }

  @Test
  void aWholeFeedInCentsIsHeldUnderOneAlert() {
    market.day(MON, closes("10000"));

    assertThat(market.held().each("symbol")).containsExactlyInAnyOrderElementsOf(STOCKS);
    assertThat(service.alerts()).containsExactly("price-held");

    market.post("one", MON, closes("100")).ok();

    assertThat(market.mark("AAA", MON)).isEqualTo("100 own");
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void aSecondSourceConfirmsAJumpButTheFirstCannotConfirmItself() {
    market.day(MON, closes("100", "AAA", "50"));

    assertThat(market.post("one", MON, Map.of("AAA", "50")).text("/held/0")).isEqualTo("AAA");
    market.post("two", MON, Map.of("AAA", "50.1")).ok();

    assertThat(market.mark("AAA", MON)).isEqualTo("50 own");
    assertThat(service.admin().get("/v1/market/held-prices").each("status"))
        .containsExactly("resolved");
    assertThat(service.alerts()).containsExactly("market-notice");
  }

  @Test
  void aConfirmedRiseLikeAReverseSplitIsHeldUntilItIsEnteredOrReleased() {
    var closes = closes("100", "AAA", "1040", "BBB", "195", "DDD", "160", "EEE", "250");
    market.day(MON, closes);
    market.post("two", MON, closes).ok();

    assertThat(market.held().each("symbol")).containsExactlyInAnyOrder("AAA", "BBB");
    assertThat(market.mark("AAA", MON)).isEqualTo("100 held");
    assertThat(market.alert("price-held")).contains("looks like a reverse split");

    market.enter("split", "AAA", MON, "newShares", "1", "oldShares", "10");
    String release = "/v1/market/held-prices/" + market.held().text("/items/0/id") + "/release";
    service.admin().post(release, Map.of("source", "posted:two")).ok();

    assertThat(market.mark("AAA", MON)).isEqualTo("1040 own");
    assertThat(market.mark("BBB", MON)).isEqualTo("195 own");
  }

  @Test
  void aSuspectedReverseSplitStaysHeldWhenThePriceDrifts() {
    market.day(MON, closes("100", "AAA", "200"));
    market.post("two", MON, Map.of("AAA", "200")).ok();
    market.day(TUE, closes("100", "AAA", "235"));
    market.post("two", TUE, Map.of("AAA", "235")).ok();

    assertThat(market.mark("AAA", TUE)).isEqualTo("100 held");
  }

  @Test
  void sourcesThatDisagreeAreHeldUntilAMajorityOrAnOperatorDecides() {
    market.day(MON, closes("100"));
    market.post("two", MON, Map.of("AAA", "103", "BBB", "103")).ok();
    assertThat(market.mark("AAA", MON)).isEqualTo("100 held");

    market.post("three", MON, Map.of("AAA", "103")).ok();
    String release = "/v1/market/held-prices/" + market.held().text("/items/0/id") + "/release";
    service.admin().post(release).refused(400, "invalid-field");
    service.admin().post(release, Map.of("source", "posted:two")).ok();

    assertThat(market.mark("AAA", MON)).isEqualTo("103 own");
    assertThat(market.mark("BBB", MON)).isEqualTo("103 own");
    service.admin().post(release).refused(409, "wrong-status");
    assertThat(service.admin().get("/v1/audit").each("action")).contains("price.released");
  }

  @Test
  void oneReportCannotReplaceACloseFromHistory() {
    market.post("one", LAST, Map.of("AAA", "110")).ok();

    assertThat(market.held().text("/items/0/detail"))
        .contains("history says 100, posted:one says 110");
  }

  @Test
  void anOperatorCannotConfirmTheirOwnClose() {
    market.day(MON, closes("100", "AAA", null));
    var body = Map.of("date", MON.toString(), "closes", Map.of("AAA", "500"));
    service.admin().post("/v1/market/closes", body).ok();
    String release = "/v1/market/held-prices/" + market.held().text("/items/0/id") + "/release";

    service.admin().post(release).refused(403, "own-request");
    service.approver().post(release).ok();

    assertThat(market.mark("AAA", MON)).isEqualTo("500 own");
  }

  @Test
  void anOperatorCannotRejectTheSourcesThatTheyDispute() {
    market.day(MON, closes("100"));
    var body = Map.of("date", MON.toString(), "closes", Map.of("AAA", "130"));
    service.admin().post("/v1/market/closes", body).ok();
    String reject = "/v1/market/held-prices/" + market.held().text("/items/0/id") + "/reject";

    service.admin().post(reject).refused(403, "own-request");
    service.approver().post(reject).ok();

    assertThat(market.mark("AAA", MON)).isEqualTo("100 carried");
  }

  @Test
  void releasingACrashAlsoFreesTheDaysThatFollowedIt() {
    market.day(MON, closes("100", "AAA", "40"));
    market.day(TUE, closes("100", "AAA", "41"));
    assertThat(market.held().each("date")).containsExactly("2024-03-05", "2024-03-04");

    service
        .admin()
        .post("/v1/market/held-prices/" + market.held().text("/items/1/id") + "/release")
        .ok();

    assertThat(market.mark("AAA", TUE)).isEqualTo("41 own");
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void aRejectedCloseStaysOutUntilADifferentOneComes() {
    market.day(MON, closes("100", "AAA", "1000"));
    service
        .admin()
        .post("/v1/market/held-prices/" + market.held().text("/items/0/id") + "/reject")
        .ok();

    market.post("one", MON, Map.of("AAA", "1000")).ok();
    assertThat(market.mark("AAA", MON)).isEqualTo("100 carried");
    assertThat(service.alerts()).isEmpty();

    market.post("one", MON, Map.of("AAA", "101")).ok();
    assertThat(market.mark("AAA", MON)).isEqualTo("101 own");
  }

  @Test
  void aWithheldSplitIsHeldUntilItIsEntered() {
    market.day(MON, closes("100", "AAA", "25"));
    assertThat(market.mark("AAA", MON)).isEqualTo("100 held");
    long seen = market.now().lastActionId();

    market.enter("split", "AAA", MON, "newShares", "4", "oldShares", "1");

    assertThat(market.mark("AAA", MON)).isEqualTo("25 own");
    assertThat(market.adjusted("AAA", LAST, MON)).isEqualTo(25);
    assertThat(market.now().actionsDue(MON, seen, TUE))
        .extracting(RecordedAction::action)
        .containsExactly(TestMarket.split("AAA", MON, 4, 1));
    assertThat(market.now().actionsDue(TUE, market.now().lastActionId(), WED)).isEmpty();
  }

  @Test
  void aCloseThatIgnoresAKnownSplitIsHeld() {
    market.enter("split", "AAA", MON, "newShares", "4", "oldShares", "1");

    market.day(MON, closes("100"));

    assertThat(market.mark("AAA", MON)).isEqualTo("25 held");
  }

  @Test
  void aSpecialDividendOrASpinOffExplainsAFall() {
    market.enter("dividend", "AAA", MON, "cashPerShare", "60");
    market.enter("spin-off", "BBB", MON, "newSymbol", "KID", "newShares", "1", "oldShares", "2");

    market.day(MON, closes("100", "AAA", "40", "BBB", "50", "KID", "100"));

    assertThat(market.held().each("symbol")).isEmpty();
    assertThat(market.adjusted("BBB", LAST, MON)).isEqualTo(50);
    assertThat(market.isMember("KID", MON)).isFalse();
  }

  @Test
  void intradayPricesMeetTheSameLimit() {
    market.enter("split", "BBB", MON, "newShares", "2", "oldShares", "1");

    var prices = Map.of("AAA", 50.0, "BBB", 50.0, "DDD", 70.0, "NOBODY", 1.0);

    assertThat(service.bean(MoveGuard.class).jumps(market.now(), MON, prices))
        .containsOnlyKeys("AAA");
  }

  @Test
  void aFairValueNeedsTwoOperatorsAndEndsWhenTradingResumes() {
    market.day(MON, closes("100", "AAA", null));
    var request =
        Map.of("symbol", "aaa", "price", "60", "through", "2024-03-31", "reason", "Halted");
    String approval = service.admin().post("/v1/market/fair-values", request).expect(202).id();
    service.admin().post("/v1/approvals/" + approval + "/approve").refused(403, "own-request");
    assertThat(market.mark("AAA", MON)).isEqualTo("100 carried");

    service.approve(approval);
    market.day(TUE, closes("100", "AAA", null));
    market.day(WED, closes("100", "AAA", "55"));
    market.day(WED.plusDays(1), closes("100", "AAA", null));

    assertThat(market.mark("AAA", MON)).isEqualTo("60 fair-value");
    assertThat(market.mark("AAA", TUE)).isEqualTo("60 fair-value");
    assertThat(market.mark("AAA", WED)).isEqualTo("55 own");
    assertThat(market.mark("AAA", WED.plusDays(1))).isEqualTo("55 carried");
    assertThat(service.admin().get("/v1/market/fair-values").each("symbol")).containsExactly("AAA");
  }

  @Test
  void aFairValueCannotOverruleAClose() {
    service
        .admin()
        .post("/v1/market/fair-values", Map.of("symbol", "AAA", "price", "60", "reason", "Hunch"))
        .refused(409, "has-close");
  }

  @Test
  void aDayWaitsForItsMembersButNotForEver() {
    market.afterClose(MON);
    var body = Map.of("date", MON.toString(), "closes", closes("100", "AAA", null, "NEW", "5"));
    Reply receipt = market.feed("one").post("/v1/market/closes", body).ok();

    assertThat(receipt.text("/waitingFor")).startsWith("1 more close (AAA)");
    assertThat(receipt.text("/unknown/0")).isEqualTo("NEW");
    assertThatThrownBy(() -> market.collect(MON)).isInstanceOf(NotReady.class);

    service.clock().advance(Duration.ofHours(2));
    market.collect(MON);
    assertThat(market.mark("AAA", MON)).isEqualTo("100 carried");

    market.post("one", MON, Map.of("AAA", "101", "BRK.B", "102")).ok();
    assertThat(market.mark("AAA", MON)).isEqualTo("101 own");
    assertThat(market.mark("BRK-B", MON)).isEqualTo("102 own");
  }

  @Test
  void aDayCanBeMadeToWaitForASecondSource() {
    service.set("market.sources-min", 2);
    market.afterClose(MON);
    market.post("one", MON, closes("100")).ok();
    assertThatThrownBy(() -> market.collect(MON)).hasMessageContaining("2 sources");

    market.post("two", MON, closes("100")).ok();
    market.collect(MON);

    assertThat(market.now().lastDate()).contains(MON);
  }

  @Test
  void aDayWithoutAnyCloseRaisesAnAlertAndCanBeShut() {
    market.afterClose(MON);
    service.clock().advance(Duration.ofHours(3));
    assertThatThrownBy(() -> market.collect(MON)).isInstanceOf(NotReady.class);
    assertThat(service.alerts()).containsExactly("closes-late");

    service.admin().put("/v1/market/calendar/" + MON, Map.of("open", false)).ok();

    assertThat(service.bean(TradingCalendar.class).next(LAST)).isEqualTo(TUE);
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void badPostsAreRefusedWhole() {
    market.post("one", MON, closes("100")).refused(422, "not-closed");
    market.afterClose(MON);
    market.post("one", MON.minusDays(1), closes("100")).refused(422, "not-a-trading-day");
    market.post("one", MON.minusYears(1), closes("100")).refused(422, "too-old");
    for (String bad : new String[] {"0", "-1", "NaN", "1,5", ""}) {
      assertThat(market.post("one", MON, closes("100", "LLL", bad)).expect(400).text("/field"))
          .isEqualTo("closes.LLL");
    }
    market.post("one", MON, closes("100", "aaa", "99")).refused(400, "invalid-field");

    assertThatThrownBy(() -> market.collect(MON)).hasMessageContaining("its first close");
  }
}
