package dev.mlv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.mlv.chain.LocalChain;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.testing.Api;
import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.Ports;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestDatabases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** Installs the service as an operator would, and runs it on what the Helm chart renders. */
class ServeIT {
  private static final PriceHistory MARKET =
      SyntheticMarket.generate(3, 12, LocalDate.of(2023, 1, 2), 101);
  private static final LocalDate BASE = MARKET.dates().get(100);

  @TempDir Path folder;

  @Test
  void serveNamesEverySettingThatIsMissing() {
    var refused = MlvProcess.run(folder, Map.of(), "serve");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err().lines())
        .singleElement()
        .asString()
        .contains("MLV_DATABASE_URL", "MLV_CHAIN_RPC_URLS", "MLV_BROKER_KIND");
  }

  @Test
  void aDatabaseIsPreparedOnceAndThenServedOnTheChartsSettings() throws Exception {
    Files.writeString(folder.resolve("closes.csv"), PriceTables.closes(MARKET));
    try (var chain =
        LocalChain.start(folder.resolve("chain"), Instant.parse("2024-01-01T00:00:00Z"))) {
      int port = Ports.free();
      int managementPort = Ports.free();
      var chart = render(chain, port, managementPort);
      var environment = chart.environment();
      // What Kubernetes would supply from the two Secrets.
      environment.put("MLV_CHAIN_RPC_URLS", chain.rpcUrl());
      environment.put(
          "MLV_CHAIN_KEYSTORE_PASSWORD", chain.settings().get("mlv.chain.keystore-password"));
      environment.replace("MLV_CHAIN_KEYSTORE", chain.settings().get("mlv.chain.keystore"));

      assertThat(MlvProcess.run(folder, environment, "serve").err())
          .contains("run 'mlv init' first");
      var init = MlvProcess.run(folder, environment, "init", "--prices", "closes.csv");
      assertThat(init.status()).as(init.err()).isZero();
      assertThat(MlvProcess.run(folder, environment, "init", "--prices", "closes.csv").err())
          .contains("prepared already");

      String key = JsonMapper.shared().readTree(init.out()).at("/administrators/0/key").asString();
      var admin = new Api(() -> "http://127.0.0.1:" + port, key, null);
      var management = new Api(() -> "http://127.0.0.1:" + managementPort, null, null);
      var serve = new MlvProcess(folder, environment, chart.container().at("/args/0").asText());
      try (serve) {
        for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
          serve.until(
              () ->
                  management
                          .get(chart.container().at("/" + probe + "/httpGet/path").asText())
                          .status()
                      == 200);
        }
        aPostedDayIsFixed(serve, admin);
        theRulesAndTheDashboardUseOnlyMetricsThatExist(serve, management);
        admin.get("/actuator/prometheus").expect(404);
        admin.send("POST", "/v1/demo/advance", "{}", "X-Request-Id", "trace-7").expect(404);
        aRequestUnderWayOutlivesSigterm(serve, admin, environment.get("MLV_DATABASE_URL"));
      }

      assertThat(serve.err()).doesNotContain(key, environment.get("MLV_CHAIN_KEYSTORE_PASSWORD"));
      assertThat(
              serve
                  .err()
                  .lines()
                  .map(JsonMapper.shared()::readTree)
                  .filter(line -> line.path("requestId").asString().equals("trace-7")))
          .extracting(line -> line.path("message").asString())
          .containsExactly("POST /v1/demo/advance 404");
    }
  }

  private static void aPostedDayIsFixed(MlvProcess serve, Api admin) {
    var closes = new HashMap<String, String>();
    for (int asset = 1; asset < MARKET.symbols().size(); asset++) {
      closes.put(
          MARKET.symbols().get(asset),
          String.format(Locale.ROOT, "%.4f", MARKET.close(100, asset) * 1.01));
    }
    String next = BASE.plusDays(1).toString();

    admin.post("/v1/market/closes", Map.of("date", next, "closes", closes)).ok();

    serve.until(() -> admin.get("/v1/reserves").text("/date").equals(next));
    assertThat(admin.get("/v1/mlv").decimal("/price").doubleValue()).isBetween(1.005, 1.01);
  }

  private static void theRulesAndTheDashboardUseOnlyMetricsThatExist(
      MlvProcess serve, Api management) throws IOException {
    serve.until(() -> management.get("/actuator/prometheus").body().contains("\nmlv_price 1.00"));
    String queries =
        Files.readString(Path.of("helm/files/alerts.yaml"))
            + Files.readString(Path.of("helm/files/dashboard.json"));
    var used =
        Pattern.compile("\\b(mlv|http|jvm)_\\w+")
            .matcher(queries)
            .results()
            .map(found -> "\n" + found.group())
            .toList();

    assertThat(used).hasSizeGreaterThan(10);
    assertThat(management.get("/actuator/prometheus").body()).contains(used);
  }

  private static void aRequestUnderWayOutlivesSigterm(MlvProcess serve, Api admin, String database)
      throws Exception {
    CompletableFuture<Reply> reply;
    try (var holder = DriverManager.getConnection(database);
        var statement = holder.createStatement()) {
      holder.setAutoCommit(false);
      statement.execute("lock table deposit");
      reply =
          CompletableFuture.supplyAsync(
              () -> admin.get("/v1/deposits"), task -> new Thread(task).start());
      serve.until(
          () ->
              statement
                  .executeQuery(
                      "select from pg_locks where relation = 'deposit'::regclass and not granted")
                  .next());

      serve.terminate();
      await()
          .untilAsserted(
              () ->
                  assertThatThrownBy(() -> admin.get("/v1/mlv"))
                      .isInstanceOf(UncheckedIOException.class));
      assertThat(reply).isNotDone();
    }
    reply.get().ok();
  }

  private HelmChart render(LocalChain chain, int port, int managementPort) throws IOException {
    var contracts = chain.contracts();
    return HelmChart.render(
        folder,
        """
        secret: mlv-secrets
        broker: simulated
        database: { url: "%s", user: postgres }
        chain: { id: %d, firstBlock: %d, oracle: "%s", reserveFeed: "%s", coin: "%s", keystoreSecret: key }
        env: { SERVER_ADDRESS: 127.0.0.1, MLV_PORT: "%d", MANAGEMENT_SERVER_ADDRESS: 127.0.0.1, MANAGEMENT_SERVER_PORT: "%d" }
        """
            .formatted(
                TestDatabases.empty(),
                contracts.chainId(),
                contracts.firstBlock(),
                contracts.oracle(),
                contracts.reserveFeed(),
                contracts.coin(),
                port,
                managementPort));
  }
}
