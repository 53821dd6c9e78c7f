package dev.mlv.prices;

import static dev.mlv.prices.TestMarket.LAST;
import static dev.mlv.prices.TestMarket.MON;
import static dev.mlv.prices.TestMarket.TUE;
import static dev.mlv.prices.TestMarket.closes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.common.Asset;
import dev.mlv.common.InstrumentId;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.MarketArchive;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.BasketWeights;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestService;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UploadTest {
  private static final String UPLOADS = "/v1/market/uploads";
  private static final LocalDate THU = LAST.minusDays(1);

  private static final LocalDate BASE = LocalDate.parse("2024-02-20");

  private static final BasketWeights LIVE =
      new BasketWeights() {
        @Override
        public Map<Asset, Double> latest(MarketSnapshot market) {
          return TestMarket.STOCKS.stream()
              .filter(market.instruments()::isKnown)
              .collect(
                  Collectors.toMap(s -> new InstrumentId(market.find(s, LAST)), s -> 1.0 / 12));
        }

        @Override
        public Optional<LocalDate> baseDate() {
          return Optional.of(BASE);
        }
      };

  @RegisterExtension
  static final TestService service =
      new TestService(launcher -> launcher.bean(BasketWeights.class, LIVE));

  @RegisterExtension final TestMarket market = new TestMarket(service);

  @Test
  void aDryRunSaysWhatTheUploadWillDoAndStoresNothing() {
    String file = "date,AAA,NEW\n2024-02-29,100,5\n2024-03-01,101,6\n";
    long version = market.now().version();

    Reply dry = market.upload(UPLOADS + "?dryRun=true", "prices", file).ok();
    assertThat(market.now().version()).isEqualTo(version);
    Reply real = market.upload(UPLOADS, "prices", file).ok();

    assertThat(dry.json().path("closes"))
        .isEqualTo(real.json().path("closes"))
        .hasToString("{\"added\":2,\"corrected\":1,\"unchanged\":1,\"guarded\":0,\"leftOut\":0}");
    assertThat(dry.text("/needApproval")).isEqualTo("1");
    assertThat(service.admin().get("/v1/approvals?status=pending").each("id"))
        .containsExactly(real.text("/approvalId"));
    assertThat(dry.text("/newSymbols/0")).isEqualTo("NEW");
    assertThat(market.mark("NEW", LAST)).isEqualTo("6 own");
    assertThat(market.isMember("NEW", LAST)).isFalse();
  }

  @Test
  void aCorrectionIsANewVersionAndTheOldOneStaysReadable() {
    long before = market.now().version();
    String file = "date,AAA\n2024-03-01,101\n";

    approve(market.upload(UPLOADS, "prices", file));
    long after = market.now().version();
    market.upload(UPLOADS, "prices", file).ok();

    MarketArchive archive = service.bean(MarketData.class).archive();
    assertThat(archive.at(after).mark(market.now().find("AAA", LAST), LAST).orElseThrow().price())
        .hasToString("101");
    assertThat(archive.at(before).mark(market.now().find("AAA", LAST), LAST).orElseThrow().price())
        .hasToString("100");
    assertThat(market.now().version()).isEqualTo(after);
  }

  @Test
  void oneBadFileStoresNothingFromAny() {
    long version = market.now().version();

    Reply refused =
        upload(
            Map.of(
                "dividends",
                "date,symbol,amount\n2024-02-29,AAA,1\n",
                "prices",
                "date,AAA\n2024-02-28,101\n2024-02-29,0\n2024-03-01,oops\n"));

    assertThat(refused.expect(400).text("/detail")).contains("prices.csv", "line 3", "line 4");
    assertThat(market.now().version()).isEqualTo(version);
  }

  @Test
  void aMisspeltRequestIsRefusedRatherThanGuessedAt() {
    String file = "date,AAA\n2024-03-01,101\n";

    market.upload(UPLOADS + "?dry_run=true", "prices", file).refused(400, "invalid-field");
    market.upload(UPLOADS, "price", file).refused(400, "invalid-input");
    market.upload(UPLOADS + "?currency=EUR", "prices", file).refused(400, "invalid-input");
    service.admin().post(UPLOADS, Map.of()).refused(400, "invalid-input");

    assertThat(market.mark("AAA", LAST)).isEqualTo("100 own");
  }

  @Test
  void aJumpInHistoryIsOnlyAWarning() {
    Reply reply = market.upload(UPLOADS, "prices", "date,AAA\n2024-02-29,200\n");
    approve(reply);

    assertThat(reply.json().path("warnings").toString())
        .contains("from 100 on 2024-02-28 to 200", "from 200 on 2024-02-29 to 100");
    assertThat(market.mark("AAA", THU)).isEqualTo("200 own");
  }

  @Test
  void newDaysGoThroughTheGuardsAndOpenOrShutDaysAreLeftOut() {
    market.afterClose(MON);
    String file = "date,AAA,BBB\n2024-03-02,1,1\n2024-03-04,900,101\n2024-03-05,100,100\n";

    Reply reply = market.upload(UPLOADS, "prices", file).ok();
    assertThat(market.now().lastDate()).contains(LAST);
    market.day(MON, closes("100", "AAA", null, "BBB", null));

    assertThat(reply.text("/closes/guarded")).isEqualTo("2");
    assertThat(reply.text("/closes/leftOut")).isEqualTo("4");
    assertThat(market.mark("AAA", MON)).isEqualTo("100 held");
    assertThat(market.mark("BBB", MON)).isEqualTo("101 own");
  }

  @Test
  void anUploadedCorrectionSettlesAHeldPrice() {
    market.day(MON, closes("100", "AAA", "9900"));

    Reply reply = market.upload(UPLOADS, "prices", "date,AAA\n2024-03-04,99\n");
    assertThat(market.mark("AAA", MON)).isEqualTo("100 held");
    approve(reply);

    assertThat(market.mark("AAA", MON)).isEqualTo("99 own");
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void rawAndAdjustedFilesOfOneSplitAreStoredAlike() {
    service
        .admin()
        .upload(
            UPLOADS + "?asMembers=true",
            Map.of(
                "prices",
                "date,RAW,ADJ\n2024-02-28,396,99\n2024-02-29,400,100\n2024-03-01,101,101\n",
                "dividends",
                "date,symbol,amount\n2024-02-29,RAW,2\n2024-02-29,ADJ,0.5\n",
                "splits",
                "date,symbol,ratio\n2024-03-01,RAW,4\n2024-03-01,ADJ,4\n"))
        .ok();
    service.approve(service.admin().get("/v1/approvals?status=pending").text("/items/0/id"));

    PriceHistory history = market.now().history(LAST);
    for (String symbol : new String[] {"RAW", "ADJ"}) {
      assertThat(market.mark(symbol, THU)).isEqualTo("400 own");
      assertThat(market.adjusted(symbol, THU, LAST)).isEqualTo(100);
      assertThat(history.dividend(history.dayOnOrBefore(THU), history.asset(symbol)))
          .isEqualTo(0.5);
    }
  }

  @Test
  void aSmallSplitIsJudgedAsTheReportSays() {
    Reply reply =
        upload(
            Map.of(
                "prices",
                "date,NEW\n2024-02-29,50\n2024-03-01,50\n",
                "splits",
                "date,symbol,ratio\n2024-03-01,NEW,6:5\n"));

    assertThat(reply.ok().json().path("warnings").toString()).contains("already in them");
    assertThat(market.mark("NEW", THU)).isEqualTo("60 own");
  }

  @Test
  void adjustedClosesAreNotAdjustedAgainForAStoredSplit() {
    market.enter("split", "AAA", MON, "newShares", "4", "oldShares", "1");
    market.day(MON, closes("100", "AAA", "25"));

    Reply reply = market.upload(UPLOADS, "prices", "date,AAA\n2024-03-01,25\n2024-03-04,25\n").ok();

    assertThat(reply.text("/closes/unchanged")).isEqualTo("2");
  }

  @Test
  void aSplitThatTheStoredClosesAlreadyAllowForIsLeftOut() {
    Reply reply = market.upload(UPLOADS, "splits", "date,symbol,ratio\n2024-02-15,AAA,2\n").ok();

    assertThat(reply.json().path("warnings").toString()).contains("already adjusted");
    assertThat(market.splitRatio("AAA", LAST.minusMonths(1), TUE)).isEqualTo(1);
  }

  @Test
  void aFirstUploadSetsTheMembersAndTheCalendar() {
    market.clear();

    market.upload(UPLOADS, "prices", "date,AAA\n2024-02-17,1\n2024-02-19,1\n2024-02-21,1\n").ok();

    assertThat(market.now().members(LAST)).containsExactly("AAA");
    assertThat(service.bean(TradingCalendar.class).next(LocalDate.parse("2024-02-17")))
        .isEqualTo("2024-02-19");
  }

  @Test
  void aCollectedCloseChangesOnlyWithASecondAdministrator() {
    market.day(MON, closes("100", "DDD", null));
    String file = "date,AAA,BBB,DDD\n2024-02-02,101,,\n2024-03-04,,120,99\n";

    String id = market.upload(UPLOADS, "prices", file).ok().text("/approvalId");
    service.admin().post("/v1/approvals/" + id + "/approve").refused(403, "own-request");

    assertThat(market.mark("AAA", LocalDate.parse("2024-02-02"))).isEqualTo("100 own");
    assertThat(market.mark("BBB", MON)).isEqualTo("100 own");
    assertThat(market.mark("DDD", MON)).isEqualTo("100 carried");
    assertThat(service.approver().get("/v1/approvals").text("/items/0/summary"))
        .endsWith(
            "DDD on 2024-03-04 from none to $99; BBB on 2024-03-04 from $100 to $120;"
                + " AAA on 2024-02-02 from $100 to $101.");

    service.approve(id);
    market.post("one", MON, Map.of("BBB", "100")).ok();

    assertThat(market.mark("BBB", MON)).isEqualTo("120 own");
    assertThat(market.mark("DDD", MON)).isEqualTo("99 own");
  }

  @Test
  void anApprovalDoesNotOverruleACloseThatCameSince() {
    market.day(MON, closes("100"));
    Reply reply = market.upload(UPLOADS, "prices", "date,AAA\n2024-03-04,110\n").ok();
    market.post("one", MON, Map.of("AAA", "105")).ok();

    service
        .approver()
        .post("/v1/approvals/" + reply.text("/approvalId") + "/approve")
        .refused(409, "close-changed");

    assertThat(market.mark("AAA", MON)).isEqualTo("105 own");
  }

  @Test
  void newHistoryIsStoredAtOnceAndConfirmedLater() {
    service.admin().post("/v1/market/members/add", Map.of("symbols", List.of("ADDED"))).ok();

    Reply reply =
        upload(
            Map.of(
                "prices",
                "date,AAA,ADDED,NEW\n2024-01-31,98,,\n2024-02-29,100,7,5\n2024-03-01,100,8,6\n",
                "dividends",
                "date,symbol,amount\n2024-02-20,AAA,1\n2024-03-01,NEW,0.1\n"));

    assertThat(reply.ok().text("/needApproval")).isEqualTo("0");
    assertThat(market.now().history(MON).symbols()).contains("AAA").doesNotContain("ADDED");
    assertThat(market.mark("AAA", LocalDate.parse("2024-01-31"))).isEqualTo("98 own");
    assertThat(market.mark("ADDED", LAST)).isEqualTo("8 own");
    assertThat(market.now().actions().all()).hasSize(2);
  }

  @Test
  void anActionThatCouldReachTheBooksWaitsLikeOneEnteredByHand() {
    Reply reply =
        upload(
            Map.of(
                "dividends",
                "date,symbol,amount\n2024-02-15,DDD,1\n2024-02-21,AAA,1000\n",
                "splits",
                "date,symbol,ratio\n2024-03-04,BBB,10\n"));

    assertThat(market.now().actions().all())
        .map(one -> one.action().symbol())
        .containsExactly("DDD");
    assertThat(service.approver().get("/v1/approvals").text("/items/0/summary"))
        .contains("dividend of AAA on 2024-02-21: $1000", "split of BBB on 2024-03-04: 10 for 1");

    approve(reply);

    assertThat(market.now().actions().all()).hasSize(3);
    assertThat(market.splitRatio("BBB", LAST, MON)).isEqualTo(10);
  }

  @Test
  void anApprovalHoldsAThousandChangesAtMost() {
    String header = IntStream.range(0, 1001).mapToObj(i -> ",N" + i).collect(Collectors.joining());
    market.upload(UPLOADS, "prices", "date" + header + "\n2024-03-01" + ",5".repeat(1001)).ok();
    String file = "date" + header + "\n2024-03-01" + ",6".repeat(1000);

    market.upload(UPLOADS, "prices", file + ",6").refused(413, "too-large");
    approve(market.upload(UPLOADS, "prices", file + ",5"));

    assertThat(market.mark("N999", LAST)).isEqualTo("6 own");
  }

  private static Reply upload(Map<String, String> files) {
    return service.admin().upload(UPLOADS, files);
  }

  private static void approve(Reply upload) {
    service.approve(upload.ok().text("/approvalId"));
  }
}
