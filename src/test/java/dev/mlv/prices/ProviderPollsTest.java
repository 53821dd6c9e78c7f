package dev.mlv.prices;

import static dev.mlv.prices.TestMarket.LAST;
import static dev.mlv.prices.TestMarket.MON;
import static dev.mlv.prices.TestMarket.STOCKS;
import static dev.mlv.prices.TestMarket.TUE;
import static dev.mlv.prices.TestMarket.WED;
import static dev.mlv.prices.TestMarket.closes;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.prices.announcements.ActionConfirmations;
import dev.mlv.prices.imports.Backfills;
import dev.mlv.prices.providers.FakeServer;
import dev.mlv.prices.providers.FakeServer.Answer;
import dev.mlv.prices.providers.FakeServer.Request;
import dev.mlv.prices.providers.PricesObserved;
import dev.mlv.testing.TestService;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.context.PayloadApplicationEvent;

class ProviderPollsTest {
  private static final String BARS = "/v2/stocks/bars";
  private static final String LATEST = "/tiingo/daily/prices";
  private static final String ACTIONS = "/v1/corporate-actions";

  @AutoClose private static final FakeServer server = new FakeServer();

  @RegisterExtension
  static final TestService service =
      new TestService(
          launcher ->
              launcher
                  .set("mlv.market.alpaca.url", server.url())
                  .set("mlv.market.alpaca.key-id", "the-id")
                  .set("mlv.market.alpaca.secret", "the-secret")
                  .set("mlv.market.alpaca.snapshot-feed", "iex")
                  .set("mlv.market.tiingo.url", server.url())
                  .set("mlv.market.tiingo.token", "the-token")
                  .set("mlv.market.tiingo.requests-per-hour", 5000)
                  .set("mlv.market.retry-delay", "1ms"));

  @RegisterExtension final TestMarket market = new TestMarket(service);

  /** What both providers have, and Tiingo's split factors by symbol and date. */
  private final NavigableMap<LocalDate, Map<String, String>> truth = new TreeMap<>();

  private final Map<String, Integer> splits = new HashMap<>();

  @BeforeEach
  void serve() {
    server.reset();
    actions("");
    server.on(BARS, this::bars);
    server.on(LATEST, request -> latest());
    Stream.concat(STOCKS.stream(), Stream.of("ZED"))
        .forEach(
            symbol ->
                server.on(
                    "/tiingo/daily/" + symbol + "/prices",
                    r -> rows(List.of(symbol), date(r, "startDate"), date(r, "endDate"))));
  }

  @Test
  void afterDowntimeEachMissedDayIsFetchedOnceAndCollectedInOrder() {
    truth.put(MON, closes("101", "LLL", null));
    truth.put(TUE, closes("102"));
    truth.put(WED, closes("103"));
    // Wednesday closed five minutes ago, so its bars are not final.
    service.clock().set(Instant.parse("2024-03-06T21:05:00Z"));

    poll();
    int requests = server.requests("/").size();
    poll();
    market.collect(MON);
    market.collect(TUE);

    assertThat(server.requests("/")).hasSize(requests);
    assertThat(market.mark("BRK-B", MON)).isEqualTo("101 own");
    assertThat(market.mark("LLL", MON)).isEqualTo("100 carried");
    assertThat(market.mark("LLL", TUE)).isEqualTo("102 own");
    assertThatThrownBy(() -> market.collect(WED)).hasMessageContaining("its first close");
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void withOneSourceDownTwoThatDifferAThousandfoldAreNotAveraged() {
    truth.put(MON, closes("100", "AAA", "100000"));
    server.answer(LATEST, Answer.of(503, "Down for maintenance"));
    market.afterClose(MON);

    poll();
    market.post("one", MON, closes("100")).ok();
    assertThatThrownBy(() -> market.collect(MON)).hasMessageContaining("closes from tiingo");
    service.clock().advance(Duration.ofHours(2));
    market.collect(MON);

    assertThat(market.mark("AAA", MON)).isEqualTo("100 held");
    assertThat(market.alert("price-held")).contains("alpaca says 100000, posted:one says 100");
    assertThat(market.alert("provider-down")).contains("Tiingo answered 503");

    truth.put(MON, closes("100"));
    server.on(LATEST, request -> latest());
    poll();

    assertThat(market.mark("AAA", MON)).isEqualTo("100 own");
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void aMissingCloseIsAskedForAgainButNotForEver() {
    truth.put(MON, closes("100", "AAA", null, "BBB", null));
    market.afterClose(MON);
    poll();
    service.clock().advance(Duration.ofHours(2));
    market.collect(MON);

    truth.put(MON, closes("100", "AAA", "101", "BBB", null));
    poll();
    int requests = server.requests("/").size();
    service.clock().advance(Duration.ofHours(10));
    poll();

    assertThat(market.mark("AAA", MON)).isEqualTo("101 own");
    assertThat(server.requests("/")).hasSize(requests);
  }

  @Test
  void aSplitThatIsDeliveredAgainAndAgainAppliesOnce() {
    String split = "{\"symbol\":\"AAA\",\"new_rate\":4,\"old_rate\":1,\"ex_date\":\"%s\"}";
    actions("\"forward_splits\":[" + split.formatted(MON) + "," + split.formatted(TUE) + "]");
    splits.put("AAA" + MON, 4);
    for (LocalDate date : List.of(MON, TUE)) {
      truth.put(date, closes("100", "AAA", "25"));
      market.afterClose(date);
      poll();
      market.collect(date);
    }

    assertThat(market.splitRatio("AAA", LAST, WED)).isEqualTo(4);
    assertThat(market.adjusted("AAA", LAST, TUE)).isEqualTo(25);
    assertThat(market.mark("AAA", LAST)).isEqualTo("100 own");
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void aProviderConfirmsTheDividendsOfOtherSourcesButNotItsOwn() {
    market.enter("dividend", "AAA", MON, "cashPerShare", "30");
    String dividend = "{\"symbol\":\"%s\",\"rate\":30,\"ex_date\":\"2024-03-04\"}";
    actions(
        "\"cash_dividends\":[" + dividend.formatted("AAA") + "," + dividend.formatted("BBB") + "]");
    for (LocalDate date : List.of(MON, TUE)) {
      truth.put(date, closes("100"));
      market.afterClose(date);
      poll();
    }

    var confirmations = service.bean(ActionConfirmations.class);
    assertThat(confirmations.of(1)).contains("alpaca");
    assertThat(confirmations.of(2)).isEmpty();
  }

  @Test
  void aStockIsFollowedToItsNewSymbol() {
    actions(
        """
        "name_changes":[{"old_symbol":"AAA","new_symbol":"ZED","process_date":"2024-03-04"}]""");
    truth.put(MON, closes("100", "AAA", null, "ZED", "101"));
    market.afterClose(MON);

    poll();
    poll();
    market.collect(MON);

    assertThat(market.mark("ZED", MON)).isEqualTo("101 own");
    assertThat(market.adjusted("ZED", LAST, MON)).isEqualTo(100);
  }

  @Test
  void whatAnOperatorMustEnterIsSaidOnce() {
    actions("\"stock_mergers\":[{\"acquiree_symbol\":\"AAA\",\"effective_date\":\"2024-03-05\"}]");
    truth.put(MON, closes("100", "AAA", null));
    market.afterClose(MON);

    poll();
    assertThat(market.alert("market-notice")).contains("stock mergers of AAA");
    service.jdbc().sql("delete from alert").update();
    poll();

    assertThat(server.requests(ACTIONS)).hasSize(2);
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void aBackfillResumesWhereItFailedAndTakesNoOldMerger() {
    List<String> symbols = IntStream.range(0, 25).mapToObj(i -> "N" + i).toList();
    actions(
        """
        "cash_mergers":[{"acquiree_symbol":"N24","rate":5,"effective_date":"2024-02-29"}],
        "forward_splits":[{"symbol":"N24","new_rate":2,"old_rate":1,"ex_date":"2024-03-01"}]""");
    truth.put(LAST.minusDays(1), Map.of("N0", "10", "N24", "40"));
    truth.put(LAST, Map.of("N0", "11", "N24", "20"));
    server.on(
        BARS, r -> r.query().get("symbols").contains("N24") ? Answer.of(500, "oops") : bars(r));
    var request = Map.of("provider", "alpaca", "symbols", symbols, "from", "2024-02-01");
    service.admin().post("/v1/market/backfills", request).expect(202);

    service.bean(Backfills.class).work();
    var stuck = service.admin().get("/v1/market/backfills");
    server.on(BARS, this::bars);
    service.bean(Backfills.class).work();

    assertThat(stuck.text("/items/0/symbolsDone")).isEqualTo("20");
    assertThat(stuck.text("/items/0/fault")).contains("500");
    assertThat(service.admin().get("/v1/market/backfills").each("status")).containsExactly("done");
    assertThat(server.requests(BARS))
        .filteredOn(r -> r.query().get("symbols").contains("N0"))
        .hasSize(1);
    assertThat(market.mark("N24", LAST.minusDays(1))).isEqualTo("40 own");
    assertThat(service.admin().get("/v1/market/corporate-actions").each("kind"))
        .containsExactly("split");
    service
        .admin()
        .post("/v1/market/backfills", Map.of("provider", "ecb", "from", "2024-02-01"))
        .refused(400, "invalid-field");
  }

  @Test
  void aBackfillLeavesACloseThatAnOperatorHasSettled() {
    market.afterClose(MON);
    market.post("one", MON, closes("100", "AAA", "40")).ok();
    service.clock().advance(Duration.ofHours(2));
    market.collect(MON);
    String release = "/v1/market/held-prices/" + market.held().text("/items/0/id") + "/release";
    service.admin().post(release).ok();
    truth.put(MON, closes("100", "BBB", "101"));

    service
        .admin()
        .post("/v1/market/backfills", Map.of("provider", "alpaca", "from", MON.toString()))
        .expect(202);
    service.bean(Backfills.class).work();

    assertThat(market.mark("AAA", MON)).isEqualTo("40 own");
    assertThat(market.mark("BBB", MON)).isEqualTo("101 own");
    assertThat(service.admin().get("/v1/market/backfills").each("closes")).containsExactly("1");
  }

  @Test
  void snapshotsAreHandedOnOnlyWhileTheExchangeIsOpen() {
    List<PricesObserved> seen = new ArrayList<>();
    service
        .context()
        .addApplicationListener(
            event -> {
              if (event instanceof PayloadApplicationEvent<?> payload
                  && payload.getPayload() instanceof PricesObserved observed) {
                seen.add(observed);
              }
            });
    server.answer(
        "/v2/stocks/snapshots",
        Answer.ok("{\"AAA\":{\"latestTrade\":{\"t\":\"2024-03-04T14:59:59Z\",\"p\":100.5}}}"));

    for (String time : List.of("04T14:00", "04T15:00", "04T21:00", "05T14:30", "09T15:00")) {
      service.clock().set(Instant.parse("2024-03-" + time + ":00Z"));
      service.bean(ProviderPolls.class).pollSnapshot();
    }

    assertThat(seen).singleElement().extracting(o -> o.prices().get("AAA")).hasToString("100.5");
    assertThat(server.requests("/v2")).hasSize(2);
  }

  private static void poll() {
    service.bean(ProviderPolls.class).pollCloses();
  }

  private static void actions(String arrays) {
    server.answer(ACTIONS, Answer.ok("{\"corporate_actions\":{" + arrays + "}}"));
  }

  private static LocalDate date(Request request, String name) {
    return LocalDate.parse(request.query().get(name).substring(0, 10));
  }

  private Answer bars(Request request) {
    var days = truth.subMap(date(request, "start"), true, date(request, "end"), true);
    return Answer.ok(
        Arrays.stream(request.query().get("symbols").split(",", -1))
            .map(symbol -> "\"" + symbol + "\":" + barsOf(symbol.replace('.', '-'), days))
            .collect(joining(",", "{\"bars\":{", "},\"next_page_token\":null}")));
  }

  private static String barsOf(String symbol, Map<LocalDate, Map<String, String>> days) {
    return days.keySet().stream()
        .filter(date -> days.get(date).containsKey(symbol))
        .map(
            date -> "{\"t\":\"%sT05:00:00Z\",\"c\":%s}".formatted(date, days.get(date).get(symbol)))
        .collect(joining(",", "[", "]"));
  }

  private Answer latest() {
    return rows(STOCKS, truth.lastKey(), truth.lastKey());
  }

  private Answer rows(List<String> symbols, LocalDate from, LocalDate through) {
    List<String> rows = new ArrayList<>();
    truth
        .subMap(from, true, through, true)
        .forEach(
            (date, closes) ->
                symbols.stream()
                    .filter(closes::containsKey)
                    .map(
                        s ->
                            "{\"ticker\":\"%s\",\"date\":\"%sT00:00:00.000Z\",\"close\":%s,\"splitFactor\":%d}"
                                .formatted(
                                    s, date, closes.get(s), splits.getOrDefault(s + date, 1)))
                    .forEach(rows::add));
    return Answer.ok("[" + String.join(",", rows) + "]");
  }
}
