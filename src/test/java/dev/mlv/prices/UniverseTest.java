package dev.mlv.prices;

import static dev.mlv.prices.TestMarket.LAST;
import static dev.mlv.prices.TestMarket.MON;
import static dev.mlv.prices.TestMarket.TUE;
import static dev.mlv.prices.TestMarket.WED;
import static dev.mlv.prices.TestMarket.closes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.testing.Reply;
import dev.mlv.testing.SharedData;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UniverseTest {
  private static final String LOAD = "/v1/market/members/load";

  @RegisterExtension static final TestService service = new TestService();
  @RegisterExtension final TestMarket market = new TestMarket(service);

  @Test
  void membersComeAndGoFromTheirDates() {
    change("retire", Map.of("symbols", List.of("aaa"))).ok();
    Reply added = change("add", Map.of("symbols", List.of("AAA", "NEW"), "from", WED.toString()));

    assertThat(List.of(LAST, MON, TUE, WED))
        .map(date -> market.isMember("AAA", date))
        .containsExactly(true, false, false, true);
    assertThat(market.now().history(MON).symbols()).doesNotContain("AAA");
    assertThat(market.mark("AAA", MON)).isEqualTo("100 carried");
    assertThat(added.text("/unpriced/0")).isEqualTo("NEW");
    change("retire", Map.of("symbols", List.of("NOBODY"))).refused(422, "unknown-symbol");
    change("add", Map.of("symbols", List.of("MLV"))).refused(400, "invalid-field");
    change("add", Map.of("symbols", List.of("X"), "from", "2024-02-01")).expect(400);
  }

  @Test
  void aListBecomesTheWholeUniverse() {
    String list =
        """
        ticker,start_date,end_date
        AAA,2000-01-03,
        BBB,2000-01-03,2024-03-05
        BBB,2024-03-06,
        BRK.B,2010-02-16,
        DDD,2024-03-06,
        GONE,1999-01-04,2001-01-02
        """;

    Reply preview = market.upload(LOAD + "?dryRun=true", "members", list).ok();
    assertThat(preview.json().path("retired")).hasSize(9);
    assertThat(market.now().members(MON)).hasSize(12);
    market.upload(LOAD, "members", list).ok();

    assertThat(market.now().members(LAST)).hasSize(12);
    assertThat(market.now().members(MON)).containsExactly("AAA", "BBB", "BRK-B");
    assertThat(market.now().members(TUE)).containsExactly("AAA", "BRK-B");
    assertThat(market.now().members(WED)).containsExactly("AAA", "BBB", "BRK-B", "DDD");
    assertThat(market.now().instruments().isKnown("GONE")).isFalse();
  }

  @Test
  void twoSpellingsOfANewShareClassAreOneMember() {
    market.upload(LOAD, "members", "symbol,start\nBF.B,2020-01-02\nBF-B,2021-01-04\n").ok();

    assertThat(market.now().members(MON)).containsExactly("BF.B");
  }

  @Test
  void aBadListIsRefusedWithItsLine() {
    String list = "symbol,start,end\nAAA,,\nBBB,2024-05-01,2024-04-01\n";

    assertThat(market.upload(LOAD, "members", list).expect(400).text("/detail"))
        .contains("3", "before the start date");
    assertThat(market.now().members(MON)).hasSize(12);
  }

  @Test
  void theSharedMembershipFileLoadsAsItIs() throws IOException {
    byte[] file = Files.readAllBytes(SharedData.file("data/sp500/membership.csv"));

    assertThat(market.upload(LOAD, "members", file).ok().json().path("members").asInt())
        .isBetween(500, 505);
    assertThat(market.isMember("BRK-B", MON)).isTrue();
    assertThat(market.isMember("AAL", LocalDate.parse("2024-09-20"))).isTrue();
    assertThat(market.isMember("AAL", LocalDate.parse("2024-09-23"))).isFalse();
  }

  @Test
  void aChangeOfSymbolKeepsTheHistoryAndFreesTheOldSymbol() {
    market.enter("symbol-change", "AAA", MON, "newSymbol", "ZED");
    market.day(MON, closes("100", "AAA", null, "ZED", "101"));

    PriceHistory history = market.now().history(MON);
    int last = history.dates().size() - 1;
    assertThat(history.history(last, history.asset("ZED"))).isEqualTo(last);
    assertThat(market.now().history(LAST).symbols()).contains("AAA").doesNotContain("ZED");
    assertThat(market.now().instruments().label(market.now().find("AAA", MON), MON))
        .isEqualTo("ZED");
    assertThat(market.isMember("AAA", MON)).isFalse();

    change("add", Map.of("symbols", List.of("AAA"))).ok();
    market.day(TUE, closes("100", "AAA", "7", "ZED", "102"));

    assertThat(market.mark("AAA", TUE)).isEqualTo("7 own");
    assertThat(market.mark("ZED", TUE)).isEqualTo("102 own");
    assertThat(market.mark("AAA", LAST)).isEqualTo("100 own");
  }

  @Test
  void aMergerOrADelistingEndsMembership() {
    market.enter("cash-merger", "AAA", TUE, "cashPerShare", "120");
    market.enter("delisting", "BBB", TUE);

    assertThat(market.now().members(MON)).contains("AAA", "BBB");
    assertThat(
            service.admin().get("/v1/market/instruments?member=false&date=" + TUE).each("symbol"))
        .containsExactly("AAA", "BBB");
  }

  @Test
  void actionsThatMakeNoSenseAreRefused() {
    market.enter("split", "AAA", MON, "newShares", "4", "oldShares", "1");

    market
        .request("split", "AAA", TUE, "newShares", "8", "oldShares", "2")
        .refused(409, "already-recorded");
    market
        .request("split", "AAA", MON, "newShares", "3", "oldShares", "1")
        .refused(409, "conflicting-action");
    market
        .request("split", "BBB", LAST, "newShares", "2", "oldShares", "1")
        .refused(409, "conflicting-action");
    market
        .request("symbol-change", "AAA", MON, "newSymbol", "BBB")
        .refused(409, "conflicting-action");
    market.request("split", "BBB", MON, "newShares", "0", "oldShares", "1").expect(400);
    market.request("delisting", "BBB", MON, "cashPerShare", "1").expect(400);
    market.request("dividend", "NOBODY", MON, "cashPerShare", "1").refused(422, "unknown-symbol");
  }

  @Test
  void anActionCanBeWithdrawnOnlyBeforeItsExDateBegins() {
    market.enter("dividend", "AAA", MON, "cashPerShare", "1");
    market.enter("dividend", "BBB", TUE, "cashPerShare", "2");
    service.clock().set(Instant.parse("2024-03-04T05:00:00Z"));
    String actions = "/v1/market/corporate-actions";

    service.admin().post(actions + "/1/withdraw").refused(409, "already-effective");
    String approval = service.admin().post(actions + "/2/withdraw").expect(200).text("/approvalId");
    assertThat(service.admin().get(actions).each("symbol")).containsExactly("BBB", "AAA");
    service.admin().post("/v1/approvals/" + approval + "/approve").expect(403);
    service.approve(approval);
    market.upload("/v1/market/uploads", "dividends", "date,symbol,amount\n2024-03-05,BBB,2\n").ok();

    assertThat(service.client("reader").get(actions).each("symbol")).containsExactly("AAA");
  }

  @Test
  void instrumentsAreListedInPages() {
    Reply first = service.admin().get("/v1/market/instruments?limit=10");
    Reply rest = service.admin().get("/v1/market/instruments?cursor=" + first.text("/next"));

    assertThat(rest.each("symbol")).containsExactly("KKK", "LLL");
    assertThat(rest.each("price")).containsOnly("100");
  }

  @Test
  void theCutOffFollowsDaylightSavingAndHalfDays() {
    TradingCalendar calendar = service.bean(TradingCalendar.class);
    Instant friday = Instant.parse("2024-03-08T21:00:00Z");

    assertThat(calendar.firstCloseAfter(friday.minusNanos(1))).isEqualTo("2024-03-08");
    assertThat(calendar.firstCloseAfter(friday)).isEqualTo("2024-03-11");
    assertThat(calendar.closeOf(LocalDate.parse("2024-03-11"))).isEqualTo("2024-03-11T20:00:00Z");
    assertThat(
            service
                .anyone()
                .get("/v1/market/calendar?from=2024-11-27&through=2024-11-29")
                .each("closesAt"))
        .containsExactly("2024-11-27T21:00:00Z", "", "2024-11-29T18:00:00Z");
  }

  @Test
  void aCutOffMovesOnlyWithinTheFuture() {
    service.clock().set(Instant.parse("2024-03-05T19:00:00Z"));

    amend(LAST, Map.of("open", false)).refused(409, "already-collected");
    amend(MON, Map.of("closesAt", "15:00")).refused(409, "cut-off-passed");
    amend(TUE, Map.of("closesAt", "18:00")).refused(400, "invalid-field");
    amend(TUE, Map.of("closesAt", "13:00")).refused(409, "cut-off-passed");
    amend(TUE, Map.of("closesAt", "3pm")).expect(400);
    amend(TUE, Map.of("closesAt", "15:00")).ok();
    amend(LocalDate.parse("2024-03-09"), Map.of("open", true)).ok();

    TradingCalendar calendar = service.bean(TradingCalendar.class);
    assertThat(calendar.closeOf(TUE)).isEqualTo("2024-03-05T20:00:00Z");
    assertThat(calendar.next(LocalDate.parse("2024-03-08"))).isEqualTo("2024-03-09");
  }

  @Test
  void aHalfDayThatHasClosedCannotBeShutAndOpenedAgain() {
    LocalDate halfDay = LocalDate.parse("2024-11-29");
    service.clock().set(Instant.parse("2024-11-29T19:00:00Z"));

    amend(halfDay, Map.of("open", false)).ok();

    amend(halfDay, Map.of("closesAt", "16:00")).refused(409, "cut-off-passed");
  }

  private Reply change(String verb, Map<String, Object> body) {
    return service.admin().post("/v1/market/members/" + verb, body);
  }

  private Reply amend(LocalDate date, Map<String, Object> body) {
    return service.admin().put("/v1/market/calendar/" + date, body);
  }
}
