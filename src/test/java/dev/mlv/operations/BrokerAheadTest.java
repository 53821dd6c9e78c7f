package dev.mlv.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Currency;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.testing.InstalledPostgres;
import dev.mlv.testing.TestCoin;
import dev.mlv.trading.LocalAlpaca;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Restores a pg_dump after the broker has moved on. */
class BrokerAheadTest {
  @TempDir Path folder;

  @Test
  void businessWaitsUntilTheForgottenTradesAreBookedAndNoneIsRepeated() throws Exception {
    var restored = new AtomicReference<String>();
    try (var postgres = new InstalledPostgres(folder.resolve("postgres"));
        var broker = new LocalAlpaca();
        var coin =
            new TestCoin(
                launcher ->
                    broker.configure(
                        launcher
                            .set(
                                "mlv.database.url",
                                Objects.requireNonNullElse(
                                    restored.get(), postgres.url("postgres")))
                            .set("spring.flyway.enabled", true)))) {
      var service = coin.service();
      var alice = service.client("alice");
      broker.fillAtOnce(coin.history(), service.clock());
      coin.mint(alice, "USD", 100_000);
      coin.addCapital(10_000);
      coin.runDay();
      String mint = coin.mint(alice, "USD", 50_000);
      Path dump = postgres.dump();
      int known = broker.orderIds().size();
      coin.runDay();
      var placed = broker.orderIds();
      double spent = spentOnShares(coin);

      restored.set(postgres.restore(dump));
      service.restart();
      coin.bean(DailyCycle.class).catchUp();

      assertThat(service.alerts()).contains("broker-ahead");
      assertThat(service.admin().get("/v1/broker/differences").json().path("lostOrders"))
          .hasSize(placed.size() - known)
          .isNotEmpty();
      assertThat(alice.get(mint).text("/status")).isEqualTo("pending");
      alice.post("/v1/redemptions", Map.of("coins", "1")).refused(409, "redemptions-paused");
      assertThat(broker.orderIds()).isEqualTo(placed);

      service.approve(service.admin().post("/v1/broker/lost-orders/book").id());
      service.set("switch.mints", true);
      service.set("switch.redemptions", true);
      coin.runDays(3);

      assertThat(alice.get(mint).text("/status")).isEqualTo("settled");

      assertThat(service.admin().post("/v1/broker/reconcile").ok().json().at("/positions/breaks"))
          .isEmpty();
      assertThat(spentOnShares(coin)).isCloseTo(spent, within(1_000.0));
      assertThat(service.alerts()).isEmpty();
      assertThat(service.faults()).isEmpty();
    }
  }

  private static double spentOnShares(TestCoin coin) {
    return coin.bean(Balances.class).of(Book.MARKET).get(Currency.USD).doubleValue();
  }
}
