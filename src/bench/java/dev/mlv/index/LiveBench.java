package dev.mlv.index;

import dev.mlv.access.Role;
import dev.mlv.fixings.IndexService;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.fixings.live.SnapshotRequest;
import dev.mlv.market.SyntheticMarket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Posts 500 prices twenty times a second over HTTP, and times each snapshot from when it was due
 * until a second request has read its value. The baseline is a read alone, on the same schedule.
 */
public final class LiveBench {
  private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final int WARM_UP = 600;
  private static final int MEASURED = 1000;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Random random = new Random(1);
  private final IndexService index;
  private final PublishedFixing fixing;
  private final String key;

  private LiveBench(IndexService index) {
    this.index = index;
    this.fixing = index.fixings().requireLatest();
    this.key = index.service.user("feed", Role.PRICE_FEED).key();
  }

  public static void main(String[] args) throws Exception {
    try (var index =
        new IndexService(SyntheticMarket.generate(1, 500, Markets.FIRST_DATE, 1600), 1550)) {
      index.service.clock().advance(Duration.ofMinutes(1));
      new LiveBench(index).run();
    }
    System.exit(0);
  }

  private void run() throws Exception {
    for (int i = 0; i < WARM_UP; i++) {
      postAndRead(snapshot());
    }
    double[] snapshots = new double[MEASURED];
    double[] reads = new double[MEASURED];
    long start = System.nanoTime() + PERIOD_NANOS;
    for (int i = 0; i < MEASURED; i++) {
      String body = snapshot();
      long due = start + i * PERIOD_NANOS;
      TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
      postAndRead(body);
      snapshots[i] = (System.nanoTime() - due) / 1e6;
      long began = System.nanoTime();
      send(request("/v1/mlv/live"));
      reads[i] = (System.nanoTime() - began) / 1e6;
    }
    System.out.println("work,medianMillis,p99Millis,maxMillis");
    print("snapshot until readable", snapshots);
    print("read alone", reads);
  }

  private void postAndRead(String body) throws Exception {
    JsonNode receipt =
        send(
            request("/v1/mlv/snapshots")
                .header("Authorization", "Bearer " + key)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    JsonNode read = send(request("/v1/mlv/live"));
    if (receipt.path("accepted").asInt(0) != 500
        || !read.path("price").equals(receipt.at("/value/price"))) {
      throw new IllegalStateException(receipt + " was followed by " + read);
    }
  }

  private String snapshot() {
    Map<String, String> prices = new HashMap<>();
    for (var member : fixing.members().subList(1, fixing.members().size())) {
      double price = member.close() * Math.exp(0.01 * random.nextGaussian());
      prices.put(member.symbol(), String.format(Locale.ROOT, "%.4f", price));
    }
    return JsonMapper.shared().writeValueAsString(new SnapshotRequest(null, prices));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(index.service.url() + path));
  }

  private JsonNode send(HttpRequest.Builder request) throws Exception {
    return JsonMapper.shared()
        .readTree(http.send(request.build(), HttpResponse.BodyHandlers.ofString()).body());
  }

  private static void print(String work, double[] millis) {
    System.out.printf(
        "%s,%.1f,%.1f,%.1f%n",
        work,
        FixingBench.percentile(millis, 50),
        FixingBench.percentile(millis, 99),
        FixingBench.percentile(millis, 100));
  }
}
