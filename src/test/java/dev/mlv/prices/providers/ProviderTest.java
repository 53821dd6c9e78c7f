package dev.mlv.prices.providers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Failure;
import dev.mlv.database.WallClock;
import dev.mlv.market.ActionTerms;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.calendars.EcbRules;
import dev.mlv.prices.providers.FakeServer.Answer;
import dev.mlv.prices.providers.ProviderProperties.AlpacaAccess;
import dev.mlv.prices.providers.ProviderProperties.EcbAccess;
import dev.mlv.prices.providers.ProviderProperties.TiingoAccess;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProviderTest {
  private static final String BARS = "/v2/stocks/bars";
  private static final String ACTIONS = "/v1/corporate-actions";
  private static final LocalDate MON = LocalDate.parse("2024-03-04");
  private static final LocalDate TUE = MON.plusDays(1);
  private static final Instant NOW = Instant.parse("2024-03-05T21:30:00Z");
  private static final Answer NO_ACTIONS =
      Answer.ok("{\"corporate_actions\":{},\"next_page_token\":null}");
  private static final Answer ONE_BAR =
      Answer.ok("{\"bars\":{\"AAA\":[{\"t\":\"2024-03-04T05:00:00Z\",\"c\":10}]}}");

  @AutoClose private final FakeServer server = new FakeServer();
  @TempDir private Path folder;

  private Providers providers() {
    URI url = URI.create(server.url());
    return new Providers(
        new ProviderProperties(
            new AlpacaAccess(url, "the-id", "the-secret", "sip", "iex", 200),
            new TiingoAccess(url, "the-token", 3),
            new EcbAccess(url, false, List.of("eur", "JPY")),
            folder.toString(),
            Duration.ZERO,
            Duration.ZERO,
            Duration.ofSeconds(20),
            Duration.ofMillis(1)),
        new WallClock(Clock.fixed(NOW, ZoneOffset.UTC)),
        written -> TUE,
        (symbol, from, through) ->
            new TreeMap<>(
                Map.of(MON, EcbRules.beforeObservation(MON), TUE, NOW.minusSeconds(300))));
  }

  private PriceDelivery fetch(String provider, LocalDate from, String... symbols) {
    return providers().named(provider).fetch(List.of(symbols), from, TUE);
  }

  @Test
  void alpacaFollowsShortPagesToTheEndAndAsksForRawBars() {
    server.answer(ACTIONS, NO_ACTIONS);
    server.answer(
        BARS,
        Answer.ok(
            """
            {"bars":{"AAA":[{"t":"2024-03-04T05:00:00Z","o":9,"c":10.5,"v":1,"vw":10}]},
             "next_page_token":"QU+B/Q=="}"""),
        Answer.ok("{\"bars\":{},\"next_page_token\":\"third\"}"),
        Answer.ok(
            """
            {"bars":{"AAA":[{"t":"2024-03-05T05:00:00Z","c":0}],
             "BRK.B":[{"t":"2024-03-05T05:00:00Z","c":400.25}]},"next_page_token":null}"""));

    PriceDelivery delivery = fetch("alpaca", MON, "AAA", "BRK-B", "<B>");

    assertThat(delivery.closes(MON, TUE))
        .isEqualTo(Map.of(MON, Map.of("AAA", 10.5), TUE, Map.of("BRK-B", 400.25)));
    assertThat(delivery.notes()).singleElement().asString().contains("AAA on 2024-03-05");
    var second = server.requests(BARS).get(1);
    assertThat(second.headers().getFirst("APCA-API-SECRET-KEY")).isEqualTo("the-secret");
    assertThat(second.query())
        .containsEntry("page_token", "QU+B/Q==")
        .containsEntry("symbols", "AAA,BRK.B")
        .containsEntry("adjustment", "raw")
        .containsEntry("feed", "sip")
        .containsEntry("end", "2024-03-05T21:14:00Z");
  }

  @Test
  void alpacasActionsAreTranslatedAndTheRestReported() {
    server.answer(BARS, ONE_BAR);
    server.answer(
        ACTIONS,
        Answer.ok(
            """
            {"corporate_actions":{
              "reverse_splits":[{"symbol":"AAA","new_rate":1,"old_rate":3,"ex_date":"2024-03-04"}],
              "cash_dividends":[
                {"symbol":"BBB","rate":0.5,"special":false,"ex_date":"2024-03-04","process_date":"2024-04-01"}],
              "spin_offs":[{"source_symbol":"BBB","source_rate":4,"new_symbol":"KID","new_rate":1,"ex_date":"2024-03-05"}],
              "stock_dividends":[{"symbol":"CCC","rate":0.05,"ex_date":"2024-03-04"}],
              "stock_and_cash_mergers":[{"acquiree_symbol":"BBB","acquiree_rate":1,"acquirer_symbol":"AAA",
                "acquirer_rate":0.75,"cash_rate":7.8,"effective_date":"2024-03-05"}],
              "stock_mergers":[
                {"acquiree_symbol":"AAA","acquiree_rate":2,"acquirer_symbol":"X","acquirer_rate":3,"effective_date":"2024-03-05"},
                {"acquiree_symbol":"CCC","acquirer_symbol":"X","effective_date":"2024-03-05"}]},
             "next_page_token":"more"}"""),
        Answer.ok(
            """
            {"corporate_actions":{
              "cash_dividends":[
                {"symbol":"BBB","rate":0.5,"special":false,"ex_date":"2024-03-04","process_date":"2024-04-01"},
                {"symbol":"BBB","rate":2,"special":true,"payable_date":"2024-04-01","ex_date":"2024-03-04","process_date":"2024-04-01"}],
              "cash_mergers":[
                {"acquiree_symbol":"DDD","rate":54.2,"effective_date":"2024-03-05"},
                {"acquiree_symbol":"OTHER","acquirer_symbol":"AAA","rate":9,"effective_date":"2024-03-05"}],
              "name_changes":[
                {"old_symbol":"AAA","new_symbol":"ZED","process_date":"2024-03-05"},
                {"old_symbol":"BBB","new_symbol":"BBB","process_date":"2024-03-05"}]},
             "next_page_token":null}"""));

    PriceDelivery delivery = fetch("alpaca", MON, "AAA", "BBB", "CCC", "DDD");

    assertThat(delivery.actions())
        .containsExactlyInAnyOrder(
            new CorporateAction.Split("AAA", MON, BigDecimal.ONE, new BigDecimal(3)),
            new CorporateAction.Dividend(
                "BBB", MON, new BigDecimal("2.5"), LocalDate.of(2024, 4, 1)),
            new CorporateAction.Split("CCC", MON, new BigDecimal("1.05"), BigDecimal.ONE),
            new CorporateAction.StockMerger(
                "BBB", TUE, "AAA", new BigDecimal("0.75"), BigDecimal.ONE, new BigDecimal("7.8")),
            new CorporateAction.StockMerger(
                "AAA", TUE, "X", new BigDecimal(3), new BigDecimal(2), BigDecimal.ZERO),
            new CorporateAction.SpinOff("BBB", TUE, "KID", BigDecimal.ONE, new BigDecimal(4)),
            new CorporateAction.CashMerger("DDD", TUE, new BigDecimal("54.2")),
            new CorporateAction.SymbolChange("AAA", TUE, "ZED"));
    assertThat(delivery.notes()).singleElement().asString().contains("stock mergers of CCC");
    assertThat(server.requests(ACTIONS).get(0).query().get("end")).isGreaterThan("2024-04-01");
  }

  @Test
  void aSnapshotLeavesOutStaleTrades() {
    server.answer(
        "/v2/stocks/snapshots",
        Answer.ok(
            """
            {"AAA":{"latestTrade":{"t":"2024-03-05T15:00:00.123456789Z","p":10.01},"dailyBar":{"c":9}},
             "BBB":{"latestTrade":{"t":"2024-03-04T20:59:00Z","p":20}},"CCC":null}"""));

    var observed = providers().snapshot(List.of("AAA", "BBB", "CCC")).orElseThrow();

    assertThat(observed.prices()).isEqualTo(Map.of("AAA", new BigDecimal("10.01")));
    assertThat(observed.observedAt()).isEqualTo("2024-03-05T15:00:00.123456789Z");
    assertThat(server.requests("/v2").get(0).query())
        .containsEntry("feed", "iex")
        .containsEntry("symbols", "AAA,BBB,CCC");
  }

  @Test
  void passingFaultsAreRetried() {
    server.answer(ACTIONS, NO_ACTIONS);
    var limited = new Answer(429, "{}", Map.of("X-RateLimit-Reset", "" + NOW.getEpochSecond()));
    server.answer(BARS, Answer.of(0, ""), Answer.of(503, "busy"), limited, ONE_BAR);

    assertThat(fetch("alpaca", MON, "AAA").closes(MON, MON))
        .containsEntry(MON, Map.of("AAA", 10.0));
  }

  @Test
  void lastingFaultsEndInAMessageWithoutTheKey() {
    String inAnHour = Long.toString(NOW.getEpochSecond() + 3600);
    assertFails(Answer.of(500, "down"), 4, "Alpaca answered 500: down");
    assertFails(Answer.of(403, "bad key\n the-secret"), 1, "403: bad key [key]");
    assertFails(new Answer(429, "slow", Map.of("X-RateLimit-Reset", inAnHour)), 1, "429");
    assertFails(new Answer(302, "moved", Map.of("Location", server.url() + BARS)), 1, "302");
    assertFails(Answer.ok("<html>Maintenance</html>"), 1, "Maintenance");
    assertFails(Answer.ok("{\"message\":\"no subscription\"}"), 1, "no subscription");
    assertFails(Answer.ok("{\"bars\":{},\"next_page_token\":\"same\"}"), 2, "pages do not end");
  }

  private void assertFails(Answer answer, int requests, String message) {
    server.reset();
    server.answer(ACTIONS, NO_ACTIONS);
    server.answer(BARS, answer);

    assertThatThrownBy(() -> fetch("alpaca", MON, "AAA"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(message);
    assertThat(server.requests(BARS)).hasSize(requests);
  }

  @Test
  void tiingoGivesRawClosesWithTheirActions() {
    server.answer(
        "/tiingo/daily/BRK-B/prices",
        Answer.ok(
            """
            [{"date":"2024-03-04T00:00:00.000Z","close":10,"adjClose":29,"divCash":0.25,"splitFactor":1.0},
             {"date":"2024-03-05T00:00:00+00:00","close":30,"adjClose":30,"divCash":0.0,"splitFactor":0.333333}]"""));

    PriceDelivery delivery = fetch("tiingo", MON, "BRK.B", "NOBODY");

    assertThat(delivery.closes(MON, TUE))
        .isEqualTo(Map.of(MON, Map.of("BRK.B", 10.0), TUE, Map.of("BRK.B", 30.0)));
    assertThat(delivery.actions())
        .containsExactly(
            new CorporateAction.Dividend("BRK.B", MON, new BigDecimal("0.25")),
            new CorporateAction.Split("BRK.B", TUE, BigDecimal.ONE, new BigDecimal(3)));
    assertThat(delivery.notes()).containsExactly("Tiingo does not know NOBODY.");
    var request = server.requests("/tiingo").get(0);
    assertThat(request.headers().getFirst("Authorization")).isEqualTo("Token the-token");
    assertThat(request.query()).containsEntry("startDate", "2024-03-04");
  }

  @Test
  void tiingosLatestDayComesInOneRequest() {
    server.answer(
        "/tiingo/daily/prices",
        Answer.ok(
            """
            [{"ticker":"s1","date":"2024-03-05","close":1},{"ticker":"s2","date":"2024-03-04","close":2},
             {"ticker":"other","date":"2024-03-05","close":3}]"""));
    String[] symbols = IntStream.range(0, 500).mapToObj(i -> "S" + i).toArray(String[]::new);

    assertThat(fetch("tiingo", TUE, symbols).closes(MON, TUE))
        .isEqualTo(Map.of(TUE, Map.of("S1", 1.0)));
    assertThat(server.requests("/")).hasSize(1);
  }

  @Test
  void whenTiingosQuotaRunsOutWhatCameIsKept() {
    Answer close = Answer.ok("[{\"date\":\"2024-03-04\",\"close\":1}]");
    List.of("A", "B", "C", "D")
        .forEach(s -> server.answer("/tiingo/daily/" + s + "/prices", close));
    server.answer("/tiingo/daily/X/prices", Answer.ok("You have run over your 500 symbol look up"));

    PriceDelivery ours = fetch("tiingo", MON, "A", "B", "C", "D");
    PriceDelivery theirs = fetch("tiingo", MON, "A", "X", "B");

    assertThat(ours.series()).hasSize(3);
    assertThat(ours.faults()).singleElement().asString().contains("quota is used up");
    assertThat(theirs.series()).hasSize(1);
    assertThat(theirs.faults()).singleElement().asString().contains("500 symbol look up");
  }

  @Test
  void theEcbsRatesBecomeDollarPrices() throws IOException {
    server.answer(
        "/eurofxref-daily.xml",
        Answer.ok(
            """
            <gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01"
                xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
              <Cube><Cube time='2024-03-05'>
                <Cube currency='USD' rate='1.10'/><Cube currency='JPY' rate='160'/>
              </Cube></Cube>
            </gesmes:Envelope>"""));
    var zip = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("eurofxref-hist.csv"));
      String csv = "Date,USD,JPY,CYP,\n2024-03-04,1.08,162,N/A,\n2024-03-01,1.07,161,N/A,\n";
      out.write(csv.getBytes(StandardCharsets.UTF_8));
    }
    server.answer("/eurofxref-hist.zip", Answer.ok(zip.toByteArray()));

    assertThat(fetch("ecb", TUE, "EUR", "JPY").closes(MON, TUE))
        .isEqualTo(Map.of(TUE, Map.of("EUR", 1.10, "JPY", 1.10 / 160)));
    assertThat(server.requests("/eurofxref-hist")).isEmpty();

    var both = fetch("ecb", MON, "EUR", "JPY").closes(MON.minusDays(9), TUE);
    assertThat(both).containsOnlyKeys(MON, TUE);
    assertThat(both.get(MON).get("EUR")).isCloseTo(1.08, within(1e-12));
    assertThat(both.get(MON).get("JPY")).isCloseTo(1.08 / 162, within(1e-15));

    server.answer("/eurofxref-daily.xml", Answer.ok("<html><body>Sorry</body></html>"));
    assertThatThrownBy(() -> fetch("ecb", TUE, "EUR")).hasMessageContaining("Sorry");
  }

  @Test
  void tiingosForexTakesNoBarFromBeforeTheTimeNorOneThatIsFormingOrFarTooLate() {
    String bars =
        """
        [{"date":"2024-03-04T12:50:00.000Z","ticker":"x","open":1,"close":140},
         {"date":"2024-03-04T%s:00+00:00","ticker":"x","open":140,"close":160},
         {"date":"2024-03-05T21:25:00.000Z","ticker":"x","open":1,"close":170}]""";
    server.answer("/tiingo/fx/usdjpy/prices", Answer.ok(bars.formatted("13:00")));
    server.answer("/tiingo/fx/xauusd/prices", Answer.ok(bars.formatted("14:10")));
    server.answer("/tiingo/fx/usdisk/prices", Answer.ok("[]"));

    PriceDelivery delivery = fetch("tiingo-fx", MON, "JPY", "XAU", "ISK", "EUR");

    assertThat(delivery.closes(MON, TUE)).isEqualTo(Map.of(MON, Map.of("JPY", 1.0 / 160)));
    assertThat(delivery.notes()).containsExactly("Tiingo has no prices of usdisk for ISK.");
    assertThat(delivery.faults()).singleElement().asString().contains("quota is used up");
    var request = server.requests("/tiingo/fx/usdjpy").get(0);
    assertThat(request.headers().getFirst("Authorization")).isEqualTo("Token the-token");
    assertThat(request.query())
        .isEqualTo(
            Map.of("startDate", "2024-03-04", "endDate", "2024-03-06", "resampleFreq", "10min"));
  }

  @Test
  void theFolderSkipsUnfinishedFilesAndReportsBadOnes() throws IOException {
    drop("first.csv", "date,AAA,BBB\n2024-03-05,1,2\n", 600);
    drop("correction.csv", "date,AAA\n2024-03-05,3\n", 300);
    drop("writing.csv", "date,BBB\n2024-03-05,4\n", 1);
    drop("late.csv.part", "date,BBB\n2024-03-05,5\n", 60);
    drop("bad.csv", "date,CCC\n2024-03-05,-1\n", 60);
    drop("old-and-bad.csv", "rubbish", 9_000_000);
    drop("Dividends.csv", "date,symbol,amount\n2024-03-05,AAA,0.1\n", 9_000_000);
    drop("splits.csv", "date,symbol,ratio\n2024-03-05,BBB,1.5\n", 60);

    PriceDelivery delivery = fetch("folder", TUE, "AAA", "BBB");

    assertThat(delivery.closes(TUE, TUE).get(TUE)).isEqualTo(Map.of("AAA", 3.0, "BBB", 2.0));
    assertThat(delivery.actions())
        .map(ActionTerms::of)
        .map(t -> t.kind().code())
        .containsExactly("dividend", "split");
    assertThat(delivery.faults()).singleElement().asString().contains("bad.csv", "line 2");
  }

  private void drop(String name, String text, int secondsAgo) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    Files.setLastModifiedTime(file, FileTime.from(NOW.minusSeconds(secondsAgo)));
  }
}
