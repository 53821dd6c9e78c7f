package dev.mlv.market;

import static dev.mlv.market.TestMarket.LAST;
import static dev.mlv.market.TestMarket.MON;
import static dev.mlv.market.TestMarket.TUE;
import static dev.mlv.market.TestMarket.closes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.Reply;
import dev.mlv.testing.TestService;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UploadTest {
  private static final String UPLOADS = "/v1/market/uploads";
  private static final LocalDate THU = LAST.minusDays(1);

  /** A basket means that there has been a fixing. */
  private static final BasketWeights LIVE =
      () -> TestMarket.STOCKS.stream().collect(Collectors.toMap(s -> s, s -> 1.0 / 12));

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
    assertThat(dry.text("/newSymbols/0")).isEqualTo("NEW");
    assertThat(market.mark("NEW", LAST)).isEqualTo("6 own");
    assertThat(market.now().isMember("NEW", LAST)).isFalse();
  }

  @Test
  void aCorrectionIsANewVersionAndTheOldOneStaysReadable() {
    long before = market.now().version();
    String file = "date,AAA\n2024-03-01,101\n";

    market.upload(UPLOADS, "prices", file).ok();
    long after = market.now().version();
    market.upload(UPLOADS, "prices", file).ok();

    MarketArchive archive = service.bean(MarketData.class).archive();
    assertThat(archive.at(after).marks(LAST).find("AAA").orElseThrow().price()).hasToString("101");
    assertThat(archive.at(before).marks(LAST).find("AAA").orElseThrow().price()).hasToString("100");
    assertThat(market.now().version()).isEqualTo(after);
  }

  @Test
  void oneBadFileStoresNothingFromAny() {
    long version = market.now().version();

    Reply refused =
        market.upload(
            UPLOADS,
            "dividends",
            "date,symbol,amount\n2024-02-29,AAA,1\n",
            "prices",
            "date,AAA\n2024-02-28,101\n2024-02-29,0\n2024-03-01,oops\n");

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
    Reply reply = market.upload(UPLOADS, "prices", "date,AAA\n2024-02-29,200\n").ok();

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

    market.upload(UPLOADS, "prices", "date,AAA\n2024-03-04,99\n").ok();

    assertThat(market.mark("AAA", MON)).isEqualTo("99 own");
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void rawAndAdjustedFilesOfOneSplitAreStoredAlike() {
    market
        .upload(
            UPLOADS + "?asMembers=true",
            "prices",
            "date,RAW,ADJ\n2024-02-28,396,99\n2024-02-29,400,100\n2024-03-01,101,101\n",
            "dividends",
            "date,symbol,amount\n2024-02-29,RAW,2\n2024-02-29,ADJ,0.5\n",
            "splits",
            "date,symbol,ratio\n2024-03-01,RAW,4\n2024-03-01,ADJ,4\n")
        .ok();

    PriceHistory history = market.now().history(LAST);
    for (String symbol : new String[] {"RAW", "ADJ"}) {
      assertThat(market.mark(symbol, THU)).isEqualTo("400 own");
      assertThat(market.adjusted(symbol, THU, LAST)).isEqualTo(100);
      assertThat(history.dividend(history.dayOnOrBefore(THU), history.asset(symbol)))
          .isEqualTo(0.5);
    }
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
    assertThat(market.now().splitRatio("AAA", LAST.minusMonths(1), TUE)).isEqualTo(1);
  }

  @Test
  void aFirstUploadSetsTheMembersAndTheCalendar() {
    market.clear();

    market.upload(UPLOADS, "prices", "date,AAA\n2024-02-17,1\n2024-02-19,1\n2024-02-21,1\n").ok();

    assertThat(market.now().members(LAST)).containsExactly("AAA");
    assertThat(service.bean(TradingCalendar.class).next(LocalDate.parse("2024-02-17")))
        .isEqualTo("2024-02-19");
  }
}
