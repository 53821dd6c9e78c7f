package dev.mlv.operations;

import static org.awaitility.Awaitility.await;

import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

/** A client that keeps ordering from either replica, and repeats a request until one answers. */
final class SteadyOrders {
  private static final int ORDERS_MAX = 100_000;

  private final List<Api> replicas;
  private final Random random;
  private final List<String> acknowledged = new ArrayList<>();
  private final CompletableFuture<Void> work;
  private volatile boolean stopping;

  SteadyOrders(List<Api> replicas, long seed) {
    this.replicas = replicas;
    this.random = new Random(seed);
    this.work = CompletableFuture.runAsync(this::order, task -> new Thread(task).start());
  }

  /** Returns the ids of the orders that were acknowledged. */
  List<String> stop() {
    stopping = true;
    work.join();
    return acknowledged;
  }

  private void order() {
    for (int i = 0; i < ORDERS_MAX && !stopping; i++) {
      boolean mint = random.nextInt(3) > 0;
      Object body =
          mint
              ? TestCoin.offer("USD", 1 + random.nextInt(100))
              : Map.of("coins", "20", "payout", random.nextBoolean() ? "cash" : "in-kind");
      String key = "order-" + i;
      var reply =
          await()
              .pollInSameThread()
              .pollDelay(Duration.ofMillis(200))
              .atMost(Duration.ofMinutes(3))
              .ignoreException(UncheckedIOException.class)
              .until(
                  () ->
                      replicas
                          .get(random.nextInt(2))
                          .send(
                              "POST",
                              mint ? "/v1/mints" : "/v1/redemptions",
                              body,
                              "Idempotency-Key",
                              key),
                  answer ->
                      answer.status() != 503 && !answer.body().contains("request-in-progress"));
      acknowledged.add(reply.expect(202).id());
    }
  }
}
