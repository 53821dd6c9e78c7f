package dev.mlv.fixings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.mlv.access.Role;
import dev.mlv.fixings.live.SnapshotRequest;
import dev.mlv.prices.providers.PricesObserved;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveValueTest {
  private static final String SNAPSHOTS = "/v1/mlv/snapshots";

  @AutoClose private static final IndexService INDEX = new IndexService();

  private final TestService service = INDEX.service;
  private final Api feed = service.user("feed", Role.PRICE_FEED);
  private PublishedFixing fixing;

  @BeforeEach
  void openTheNextDay() {
    fixing = INDEX.fixNext();
    service.clock().advance(Duration.ofHours(20));
  }

  @Test
  void isTheFixingUntilASnapshotComesAndAgainAfterTheClose() {
    Reply before = live();
    post(feed, Map.of("S1", 1.1));
    PublishedFixing next = INDEX.fixNext();

    assertThat(before.decimal("/price")).isEqualTo(fixing.price());
    assertThat(before.text("/observedAt")).isEqualTo(fixing.observedAt().toString());
    assertThat(live().decimal("/price")).isEqualTo(next.price());
    assertThat(live().text("/intraday")).isEqualTo("false");
  }

  @Test
  void partialSnapshotsAddUpAndOldPricesStopBeingFresh() {
    post(feed, Map.of("S1", 1.1, "S2", 0.9));
    service.clock().advance(Duration.ofMinutes(6));
    Reply receipt = post(feed, Map.of("S2", 0.95, "S3", 1.02));

    assertThat(receipt.text("/accepted")).isEqualTo("2");
    assertValue(Map.of("S1", 1.1, "S2", 0.95, "S3", 1.02));
    assertThat(live().text("/observedAt")).isEqualTo(service.clock().instant().toString());
    assertThat(live().decimal("/freshWeight").doubleValue())
        .isCloseTo(weight("USD") + weight("S2") + weight("S3"), within(1e-11));
  }

  @Test
  void ignoresStrangersAndPricesThatComeOutOfOrder() {
    post(feed, Map.of("S1", 1.1));
    String earlier = service.clock().instant().minusSeconds(1).toString();

    Reply receipt =
        feed.post(
            SNAPSHOTS, new SnapshotRequest(earlier, Map.of("s1", "1", "USD", "2", "NOPE", "3")));

    assertThat(receipt.ok().json().path("ignored").toString())
        .isEqualTo("[\"NOPE\",\"S1\",\"USD\"]");
    assertValue(Map.of("S1", 1.1));
  }

  @Test
  void splitThatTakesEffectThatDayIsNoMove() {
    INDEX.enterSplit("S19", INDEX.date(1));
    INDEX.replay.scale(INDEX.date(1), "S19", 0.25);

    post(feed, Map.of("S19", 1.04 / 4));

    assertValue(Map.of("S19", 1.04));
  }

  @Test
  void wildPriceIsHeldUntilAPlausibleOneFollows() {
    Reply receipt = post(feed, Map.of("S1", 99.0, "S2", 1.01));
    post(feed, Map.of("S1", 99.0));

    assertThat(receipt.text("/held/0/symbol")).isEqualTo("S1");
    assertValue(Map.of("S2", 1.01));
    assertThat(service.alerts()).containsExactly("live-prices-held");

    post(feed, Map.of("S1", 1.02));
    assertValue(Map.of("S1", 1.02, "S2", 1.01));
    assertThat(service.alerts()).isEmpty();
  }

  @Test
  void wholeFeedInCentsIsHeldButACrashIsNot() {
    Map<String, Double> moves = new HashMap<>();
    IntStream.range(1, 20).forEach(s -> moves.put("S" + s, 100.0));
    assertThat(post(feed, moves).text("/accepted")).isEqualTo("0");
    assertValue(Map.of());

    moves.replaceAll((symbol, move) -> symbol.equals("S1") ? 0.6 : 0.8);
    post(feed, moves);
    assertValue(moves);
  }

  @Test
  void secondSourceOrAdministratorConfirmsAFallWhichThenGoesOn() {
    post(feed, Map.of("S1", 0.5, "S2", 0.4, "S3", 0.3));

    post(service.user("other feed", Role.PRICE_FEED), Map.of("S1", 0.51, "S3", 0.5));
    service.admin().post("/v1/mlv/live/held/S2/release").ok();
    post(feed, Map.of("S1", 0.49, "S2", 0.004));

    assertValue(Map.of("S1", 0.49, "S2", 0.4));
    service.admin().post("/v1/mlv/live/held/S4/release").refused(404, "not-found");
  }

  @Test
  void providersSnapshotsCountUnlessUntimely() {
    Map<String, BigDecimal> prices = Map.of("S1", BigDecimal.valueOf(1.1 * close("S1")));

    service.context().publishEvent(new PricesObserved("alpaca", Instant.EPOCH, prices));
    assertValue(Map.of());
    service.context().publishEvent(new PricesObserved("alpaca", service.clock().instant(), prices));
    assertValue(Map.of("S1", 1.1));
  }

  @Test
  void refusesSnapshotsFromBeforeTheFixingTheFutureOrAnUnfixedClose() {
    Instant now = service.clock().instant();
    for (Instant time : List.of(fixing.observedAt().minusSeconds(1), now.plusSeconds(60))) {
      feed.post(SNAPSHOTS, new SnapshotRequest(time.toString(), Map.of("S1", "11")))
          .refused(422, "untimely-snapshot");
    }
    service.clock().advance(Duration.ofHours(4));
    feed.post(SNAPSHOTS, new SnapshotRequest(null, Map.of("S1", "11")))
        .refused(422, "untimely-snapshot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                             | prices
          {"prices": {}}                                 | prices
          {"prices": {"S2": "21", "S1": "0"}}            | prices.S1
          {"prices": {"S1": null}}                       | prices.S1
          {"prices": {"S1": "NaN"}}                      | prices.S1
          {"prices": {"S1": "11", "s1": "12"}}           | prices.S1
          {"prices": {"S1": "11"}, "observedAt": "noon"} | observedAt
          """)
  void refusesAMalformedSnapshotWhole(String body, String field) {
    assertThat(feed.post(SNAPSHOTS, body).expect(400).text("/field")).isEqualTo(field);
    assertValue(Map.of());
  }

  @Test
  void anotherReplicaStreamsEachNewValue() throws Exception {
    List<String> events = new CopyOnWriteArrayList<>();
    Thread reader;
    try (var replica = service.replica()) {
      var request =
          HttpRequest.newBuilder(URI.create(replica.url() + "/v1/mlv/live/stream"))
              .header("Authorization", "Bearer " + service.client("alice").key())
              .build();
      var lines = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofLines());
      reader =
          new Thread(() -> lines.body().filter(l -> l.startsWith("data:")).forEach(events::add));
      reader.start();
      await().until(() -> events.size() == 1);

      post(feed, Map.of("S1", 1.1));

      await().until(() -> events.size() == 2);
      assertThat(lines.headers().firstValue("Content-Type")).contains("text/event-stream");
    }
    assertThat(events.get(0)).contains(fixing.price().toPlainString());
    assertThat(events.get(1)).endsWith(live().body());
    await().until(() -> !reader.isAlive());
  }

  /** Posts each symbol at a multiple of its close. */
  private Reply post(Api source, Map<String, Double> moves) {
    Map<String, String> prices = new HashMap<>();
    moves.forEach((s, move) -> prices.put(s, BigDecimal.valueOf(move * close(s)).toPlainString()));
    return source.post(SNAPSHOTS, new SnapshotRequest(null, prices)).ok();
  }

  private void assertValue(Map<String, Double> moves) {
    double expected = fixing.price().doubleValue();
    for (var move : moves.entrySet()) {
      expected *= Math.pow(move.getValue(), weight(move.getKey()));
    }
    assertThat(live().decimal("/price").doubleValue()).isCloseTo(expected, within(1e-11));
  }

  private Reply live() {
    return service.anyone().get("/v1/mlv/live").ok();
  }

  private double weight(String symbol) {
    return fixing.weights().get(symbol);
  }

  private double close(String symbol) {
    return fixing.members().get(INDEX.history.asset(symbol)).close();
  }
}
