package dev.mlv.prices;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Role;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.calendars.EcbRules;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.imports.Backfills;
import dev.mlv.prices.providers.FakeServer;
import dev.mlv.prices.providers.FakeServer.Answer;
import dev.mlv.prices.providers.FakeServer.Request;
import dev.mlv.testing.TestCoin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A world coin that is fed by stand-ins for the ECB and Tiingo, from the week before Easter. */
class WorldSourcesTest {
  private static final List<String> CURRENCIES =
      List.of("EUR", "JPY", "GBP", "CHF", "CAD", "AUD", "NZD", "SEK", "NOK");
  private static final List<String> PAIRS =
      List.of(
          "eurusd", "usdjpy", "gbpusd", "usdchf", "usdcad", "audusd", "nzdusd", "usdsek", "usdnok",
          "xauusd");
  private static final LocalDate BASE = LocalDate.parse("2022-04-11");
  private static final LocalDate THURSDAY = LocalDate.parse("2022-04-14");
  private static final LocalDate EASTER_MONDAY = LocalDate.parse("2022-04-18");

  @AutoClose private final FakeServer server = new FakeServer();
  @AutoClose private TestCoin coin;

  private void start(Budgets budgets, Map<String, Object> settings) {
    coin =
        TestCoin.liveWorld(
            budgets,
            launcher -> {
              settings.forEach(launcher::set);
              launcher
                  .set("mlv.market.ecb.url", server.url())
                  .set("mlv.market.alpaca.url", server.url())
                  .set("mlv.market.tiingo.url", server.url())
                  .set("mlv.market.tiingo.token", "the-token")
                  .set("mlv.market.tiingo.requests-per-hour", 5000);
            });
    server.on("/eurofxref-daily.xml", request -> ecbLatest());
    server.on("/tiingo/daily/prices", request -> stocks());
    PAIRS.forEach(
        pair -> server.on("/tiingo/fx/" + pair + "/prices", request -> bars(pair, request)));
    coin.runDay();
  }

  @Test
  void eachClassComesFromItsSourceAndAnEcbHolidayIsNoGap() throws IOException {
    start(Budgets.WORLD, Map.of("mlv.market.ecb.enabled", true));
    for (int day = 0; day < 3; day++) {
      runDay();
    }

    assertMark("NOK", THURSDAY, truth("NOK", THURSDAY), Mark.Kind.OWN);
    assertMark("XAU", THURSDAY, quote("XAU", Instant.parse("2022-04-14T20:00:00Z")), Mark.Kind.OWN);
    assertMark("SYN001", THURSDAY, truth("SYN001", THURSDAY), Mark.Kind.OWN);
    assertThat(server.requests("/tiingo/daily/NOK")).isEmpty();

    int ecbRequests = server.requests("/eurofxref").size();
    int yenRequests = server.requests("/tiingo/fx/usdjpy").size();
    assertThat(runDay()).isEqualTo(EASTER_MONDAY);
    poll();

    assertMark("JPY", EASTER_MONDAY, truth("JPY", THURSDAY), Mark.Kind.SHUT);
    assertThat(mark("XAU", EASTER_MONDAY).kind()).isEqualTo(Mark.Kind.OWN);
    assertThat(server.requests("/eurofxref")).hasSize(ecbRequests);
    assertThat(server.requests("/tiingo/fx/usdjpy")).hasSize(yenRequests);
    assertThat(coin.service().alerts()).isEmpty();

    LocalDate tuesday = runDay();
    assertMark("JPY", tuesday, truth("JPY", tuesday), Mark.Kind.OWN);
    assertThat(coin.service().alerts()).isEmpty();

    backfillsReplaceTheHistory(tuesday);
  }

  private void backfillsReplaceTheHistory(LocalDate last) throws IOException {
    LocalDate summer = LocalDate.parse("2021-07-01");
    LocalDate winter = LocalDate.parse("2022-02-01");
    var zip = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("eurofxref-hist.csv"));
      out.write(
          "Date,USD,NOK,\n2022-02-01,1.1,10,\n2022-01-31,1.1,N/A,\n"
              .getBytes(StandardCharsets.UTF_8));
    }
    server.answer("/eurofxref-hist.zip", Answer.ok(zip.toByteArray()));
    int before = server.requests("/tiingo/fx/xauusd").size();

    backfill("ecb", "2022-01-31", "NOK", "SYN001");
    backfill("tiingo-fx", "2021-06-01", "XAU", "JPY", "SYN001");

    assertMark("NOK", winter, 0.11, Mark.Kind.OWN);
    assertMark("NOK", winter.minusDays(1), truth("NOK", winter.minusDays(1)), Mark.Kind.OWN);
    assertMark("JPY", summer, quote("JPY", Instant.parse("2021-07-01T12:00:00Z")), Mark.Kind.OWN);
    assertMark("JPY", winter, quote("JPY", Instant.parse("2022-02-01T13:00:00Z")), Mark.Kind.OWN);
    assertMark(
        "XAU",
        LocalDate.parse("2021-11-26"),
        quote("XAU", Instant.parse("2021-11-26T18:00:00Z")),
        Mark.Kind.OWN);
    assertMark("XAU", last, quote("XAU", Instant.parse("2022-04-19T20:00:00Z")), Mark.Kind.OWN);
    assertThat(mark("JPY", EASTER_MONDAY).kind()).isEqualTo(Mark.Kind.SHUT);
    assertThat(server.requests("/tiingo/fx/xauusd")).hasSize(before + 2);
    assertThat(coin.service().admin().get("/v1/market/backfills").each("status"))
        .containsExactly("done", "done");
  }

  @Test
  void withNewYorksCutOffOnlyACurrencyThatTheOperatorNamedTakesTheEcbsRate() {
    start(
        Budgets.NONE,
        Map.of(
            "mlv.market.ecb.currencies",
            "eur, SYN020",
            "mlv.market.alpaca.key-id",
            "the-id",
            "mlv.market.alpaca.secret",
            "the-secret",
            "mlv.market.alpaca.snapshot-feed",
            "iex"));
    coin.service().set("market.wait-minutes", 0);
    server.on(
        "/eurofxref-daily.xml", request -> ecb(BASE.plusDays(1), List.of("EUR", "JPY", "SYN020")));

    LocalDate date = runDay();

    assertMark("EUR", date, truth("EUR", date), Mark.Kind.OWN);
    assertMark("JPY", date, quote("JPY", Instant.parse("2022-04-12T20:00:00Z")), Mark.Kind.OWN);
    var client = coin.service().user("carol", Role.CLIENT);
    coin.deposit(client.id(), "SYN020", 10);
    assertThat(client.post("/v1/mints", TestCoin.offer("SYN020", 10)).text("/code"))
        .isEqualTo("asset-not-accepted");

    coin.service().clock().set(Instant.parse("2022-04-13T15:00:00Z"));
    coin.bean(ProviderPolls.class).pollSnapshot();
    assertThat(server.requests("/v2/stocks/snapshots").get(0).query().get("symbols").split(","))
        .hasSize(19)
        .doesNotContain("SYN020", "NOK", "XAU");
  }

  /** One poll must be enough: the day is run long before it would give up waiting. */
  private LocalDate runDay() {
    LocalDate date = coin.passClose();
    coin.service().clock().advance(Duration.ofMinutes(20));
    poll();
    var cycle = coin.bean(DailyCycle.class);
    assertThat(cycle.catchUp()).as(() -> cycle.latest().toString()).isTrue();
    return date;
  }

  private void poll() {
    coin.bean(ProviderPolls.class).pollCloses();
  }

  private void backfill(String provider, String from, String... symbols) {
    var request = Map.of("provider", provider, "from", from, "symbols", List.of(symbols));
    coin.service().admin().post("/v1/market/backfills", request).expect(202);
    coin.bean(Backfills.class).work();
  }

  private Mark mark(String symbol, LocalDate date) {
    return coin.bean(MarketData.class)
        .snapshot()
        .marks(date)
        .find(coin.asset(symbol))
        .orElseThrow();
  }

  private void assertMark(String symbol, LocalDate date, double price, Mark.Kind kind) {
    assertThat(mark(symbol, date).price().doubleValue() / price)
        .as(symbol)
        .isCloseTo(1, within(1e-10));
    assertThat(mark(symbol, date).kind()).as(symbol).isEqualTo(kind);
  }

  private double truth(String symbol, LocalDate date) {
    PriceHistory history = coin.history();
    return history.close(history.dayOnOrBefore(date), history.asset(symbol));
  }

  /** Near the day's true price, and different for each bar, so that a wrong one shows. */
  private double quote(String symbol, Instant barStart) {
    var time = barStart.atOffset(ZoneOffset.UTC);
    return truth(symbol, time.toLocalDate()) * (1 + 1e-8 * time.toLocalTime().toSecondOfDay());
  }

  private LocalDate today() {
    return TradingCalendar.dateAtExchange(coin.service().clock().instant());
  }

  private Answer ecbLatest() {
    return ecb(EcbRules.isOpen(today()) ? today() : THURSDAY, CURRENCIES);
  }

  private Answer ecb(LocalDate date, List<String> symbols) {
    double euro = truth("EUR", date);
    String rates =
        symbols.stream()
            .skip(1)
            .map(
                symbol ->
                    "<Cube currency='%s' rate='%s'/>".formatted(symbol, euro / truth(symbol, date)))
            .collect(joining());
    return Answer.ok(
        """
        <Envelope xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
          <Cube><Cube time='%s'><Cube currency='USD' rate='%s'/>%s</Cube></Cube>
        </Envelope>"""
            .formatted(date, euro, rates));
  }

  /** The whole market's latest day, with Nokia in it. */
  private Answer stocks() {
    String row = "{\"ticker\":\"%s\",\"date\":\"" + today() + "\",\"close\":%s}";
    return Answer.ok(
        coin.history().symbols().stream()
            .filter(symbol -> symbol.startsWith("SYN"))
            .map(symbol -> row.formatted(symbol, truth(symbol, today())))
            .collect(joining(",", "[" + row.formatted("nok", 5.25) + ",", "]")));
  }

  private Answer bars(String pair, Request request) {
    String symbol = pair.replace("usd", "").toUpperCase(Locale.ROOT);
    Duration length =
        Duration.ofMinutes(request.query().get("resampleFreq").equals("10min") ? 10 : 60);
    Instant start = Instant.parse(request.query().get("startDate") + "T00:00:00Z");
    Instant end = Instant.parse(request.query().get("endDate") + "T00:00:00Z");
    return Answer.ok(
        Stream.iterate(start, end::isAfter, time -> time.plus(length))
            .map(
                time ->
                    "{\"date\":\"%s\",\"close\":%s}"
                        .formatted(
                            time,
                            pair.startsWith("usd") ? 1 / quote(symbol, time) : quote(symbol, time)))
            .collect(joining(",", "[", "]")));
  }
}
