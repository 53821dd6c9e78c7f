package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.chain.sync.ChainService;
import dev.mlv.testing.Api;
import dev.mlv.testing.InstalledPostgres;
import dev.mlv.testing.TestCoin;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Backs a working coin up with pg_dump, and restores it after the chain has moved on.
 *
 * <p>With {@code -Drelease=VERSION} it also saves the dump for {@code ReleasedDatabasesTest}.
 */
class BackupTest {
  private static final String WALLET = "0x" + "ab".repeat(20);
  private static final List<String> PAGES =
      List.of(
          "/v1/mlv/fixings",
          "/v1/reserves",
          "/v1/mints",
          "/v1/redemptions",
          "/v1/distributions",
          "/v1/rebalances",
          "/v1/audit");

  @TempDir Path folder;

  @Test
  void aRestoredDatabaseIsWholeAndSpendsNoCoinThatLeftSince() throws Exception {
    var restored = new AtomicReference<String>();
    try (var postgres = new InstalledPostgres(folder.resolve("postgres"));
        var chain =
            LocalChain.start(folder.resolve("chain"), Instant.parse("2022-01-01T00:00:00Z"));
        var coin =
            new TestCoin(
                launcher -> {
                  chain.settings().forEach(launcher::set);
                  launcher
                      .set(
                          "mlv.database.url",
                          Objects.requireNonNullElse(restored.get(), postgres.url("postgres")))
                      .set("spring.flyway.enabled", true);
                })) {
      var service = coin.service();
      var alice = service.client("alice");
      doBusiness(coin, alice);
      var before = PAGES.stream().map(page -> service.admin().get(page).body()).toList();
      BigDecimal coins = coin.balance(alice, "MLV");

      Path dump = postgres.dump();
      saveIfReleasing(postgres);
      send(coin, alice, "60");
      restored.set(postgres.restore(dump));
      service.restart();

      assertThat(PAGES.stream().map(page -> service.admin().get(page).body())).isEqualTo(before);
      coin.bean(ChainService.class).checkAtStart();
      alice
          .post("/v1/redemptions", Map.of("coins", coins.toPlainString()))
          .refused(409, "redemptions-paused");

      var open = service.admin().get("/v1/chain/differences?status=open");
      assertThat(open.each("kind")).containsExactly("unknown-mint", "unknown-nonce");
      service.approve(
          service
              .admin()
              .post(
                  "/v1/chain/differences/" + open.text("/items/0/id") + "/book",
                  Map.of("account", alice.id()))
              .id());
      service.approve(
          service
              .admin()
              .post("/v1/chain/differences/" + open.text("/items/1/id") + "/book", Map.of())
              .id());
      service.set("switch.redemptions", true);
      coin.runDay();
      coin.bean(ChainService.class).catchUp();

      assertThat(coin.balance(alice, "MLV"))
          .isEqualByComparingTo(coins.subtract(new BigDecimal(60)));
      assertThat(service.faults()).isEmpty();
    }
  }

  /**
   * Five weeks, so that there is a distribution and a second rebalance; and an order still open.
   */
  private static void doBusiness(TestCoin coin, Api alice) {
    coin.mint(alice, "USD", 100_000);
    coin.mint(coin.service().client("bob"), "SYN001", 10);
    coin.addCapital(10_000);
    coin.runDay();
    coin.replay().split(coin.nextDate(), "SYN002", 4, 1);
    coin.redeem(alice, 100, "in-kind");
    coin.redeem(alice, 100, "cash");
    coin.runDays(25);
    alice.post("/v1/addresses", Map.of("address", WALLET)).expect(201);
    send(coin, alice, "10");
    coin.mint(coin.service().client("bob"), "USD", 7);
  }

  private static void send(TestCoin coin, Api client, String coins) {
    String transfer = client.post("/v1/transfers", Map.of("coins", coins, "address", WALLET)).id();
    coin.bean(ChainService.class).catchUp();
    assertThat(client.get("/v1/transfers/" + transfer).text("/status")).isEqualTo("settled");
  }

  private void saveIfReleasing(InstalledPostgres postgres) throws IOException {
    String release = System.getProperty("release");
    if (release != null) {
      var script = folder.resolve("release.sql");
      postgres.run(
          "pg_dump", "--no-owner", "--rows-per-insert=500", "--file=" + script, "postgres");
      try (var out =
          new GZIPOutputStream(
              Files.newOutputStream(Path.of("src/test/resources/releases", release + ".sql.gz")))) {
        // Lines that start with a backslash are for psql alone.
        out.write(
            Files.readString(script)
                .replaceAll("(?m)^\\\\.*$", "")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
