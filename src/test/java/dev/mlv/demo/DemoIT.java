package dev.mlv.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.index.Anchor;
import dev.mlv.index.Budgets;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.market.SyntheticWorld;
import dev.mlv.testing.Api;
import dev.mlv.testing.Cli;
import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The main job from the packaged jar, on small markets: stocks that crash by a third, and a world.
 */
class DemoIT {
  private static final int BASE_DAY = 520;
  private static final PriceHistory MARKET =
      crashing(SyntheticMarket.generate(11, 30, LocalDate.of(2018, 1, 1), BASE_DAY + 110));
  private static final LocalDate FROM = MARKET.dates().get(BASE_DAY);
  private static final String LATEST_ROUND_DATA = "0xfeaf968c";
  private static final String DECIMALS = "0x313ce567";

  @TempDir Path folder;
  private JsonNode info;

  @Test
  void aCoinIsMintedCarriedThroughACrashAndAKillAndRedeemed() throws Exception {
    Files.writeString(folder.resolve("closes.csv"), PriceTables.closes(MARKET));
    Files.writeString(folder.resolve("dividends.csv"), PriceTables.dividends(MARKET));
    String mint;
    try (var demo =
        start(
            "--prices",
            "closes.csv",
            "--dividends",
            "dividends.csv",
            "--from",
            FROM,
            "--pace",
            0)) {
      assertThat(demo.out()).contains("curl " + info.path("url").asString() + "/v1/mints");
      assertThat(as("client1").get("/v1/mints").each("status")).containsExactly("settled");
      assertThat(as("client2").get("/v1/account").json().path("balances").isEmpty()).isTrue();
      assertThat(as("client2").get("/v1/reserves").decimal("/cover").doubleValue())
          .isCloseTo(1.10, within(1e-4));
      onlyAnAdministratorAdvancesAndOnlyWithinTheData();

      String account = as("client2").get("/v1/account").id();
      as("custodian")
          .post(
              "/v1/deposits",
              Map.of("account", account, "asset", "SYN003", "quantity", "500", "reference", "r1"))
          .expect(201);
      mint = "/v1/mints/" + as("client2").post("/v1/mints", TestCoin.offer("SYN003", 500)).id();
      assertThat(advance(90)).isEqualTo(MARKET.dates().get(BASE_DAY + 90).toString());

      theApiAndTheOracleAgreeWithTheIndex(90);
      assertThat(as("admin").get("/v1/rebalances").each("status"))
          .hasSize(4)
          .containsOnly("completed");
      assertThat(as("admin").get("/v1/reserves/history").each("cover"))
          .hasSize(91)
          .allMatch(cover -> Double.parseDouble(cover) >= 1);
      assertThat(run("demo", "--port", 0).err()).contains("A demo is running in");
      demo.kill();
    }

    try (var demo = start("--pace", 0)) {
      String coins = as("client2").get(mint).text("/coins");
      String redemption =
          "/v1/redemptions/" + as("client2").post("/v1/redemptions", Map.of("coins", coins)).id();
      advance(1);

      assertThat(as("client2").get(redemption).text("/status")).isEqualTo("settled");
      assertThat(as("client2").get("/v1/account").json().path("balances").size()).isGreaterThan(30);
      theApiAndTheOracleAgreeWithTheIndex(91);
      assertThat(demo.err()).doesNotContain("\tat ");
    }
    nothingIsLeftRunning();

    try (var demo = start("--pace", 0.01)) {
      demo.until(() -> demo.err().contains("The prices end on"));
      assertThat(as("admin").get("/v1/mints?status=settled").each("id")).hasSizeGreaterThan(5);
    }
    var verified = run("verify");
    assertThat(verified.status()).as(verified.toString()).isZero();
    assertThat(verified.out()).contains("110 fixings");
    var otherTerms = run("demo", "--strategy", "basket");
    assertThat(otherTerms.status()).isEqualTo(2);
    assertThat(otherTerms.err()).contains("was started with --strategy protected");
    nothingIsLeftRunning();
  }

  @Test
  void theSampleClientsOfAWorldCoinDealInSeveralCurrencies() throws Exception {
    PriceHistory world =
        SyntheticWorld.generate(11, 15, LocalDate.of(2018, 1, 2), BASE_DAY + 60).history();
    Files.writeString(folder.resolve("closes.csv"), PriceTables.closes(world));
    Files.writeString(folder.resolve("dividends.csv"), PriceTables.dividends(world));
    Files.writeString(folder.resolve("instruments.csv"), PriceTables.instruments(world));
    String options =
        "--prices closes.csv --dividends dividends.csv --instruments instruments.csv --pace 0.001 --budgets %s --from %s"
            .formatted(Budgets.WORLD, world.dates().get(BASE_DAY));
    double expected =
        IndexPath.between(
                world, world.dates().get(BASE_DAY), null, Anchor.INVERSE_VARIANCE, Budgets.WORLD, 1)
            .compute(() -> {})
            .get(59)
            .price();

    try (var demo = start((Object[]) options.split(" ", -1))) {
      demo.until(() -> demo.err().contains("The prices end on"));

      Api admin = as("admin");
      assertThat(admin.get("/v1/mlv").decimal("/price").doubleValue())
          .isCloseTo(expected, within(1e-8));
      assertThat(admin.get("/v1/reserves/history").each("cover"))
          .hasSize(60)
          .allMatch(cover -> Double.parseDouble(cover) >= 1);
      assertThat(Set.copyOf(admin.get("/v1/deposits").each("asset"))).hasSizeGreaterThan(3);
      assertThat(Set.copyOf(admin.get("/v1/withdrawals?status=settled").each("asset")))
          .hasSizeGreaterThan(3);
      assertThat(
              Set.copyOf(admin.get("/v1/redemptions?status=settled").json().findValues("currency")))
          .hasSizeGreaterThan(1);
      assertThat(demo.err()).doesNotContain("was refused", "\tat ");
    }
  }

  private void onlyAnAdministratorAdvancesAndOnlyWithinTheData() {
    var oneDay = Map.of("days", 1);
    as("admin").withKey(null).post("/v1/demo/advance", oneDay).expect(401);
    as("client1").post("/v1/demo/advance", oneDay).expect(403);
    as("custodian").post("/v1/demo/advance", oneDay).expect(403);
    for (String role : List.of("auditor", "price-feed")) {
      var opened = as("admin").post("/v1/accounts", Map.of("name", "new " + role, "role", role));
      as("approver").post("/v1/approvals/" + opened.text("/approval/id") + "/approve").ok();
      as("admin").withKey(opened.text("/key/secret")).post("/v1/demo/advance", oneDay).expect(403);
    }
    as("admin").post("/v1/demo/advance", Map.of("days", 1.5)).expect(400);
    as("admin").post("/v1/demo/advance", Map.of("days", 110)).refused(422, "end-of-replay");
  }

  private void theApiAndTheOracleAgreeWithTheIndex(int days) {
    double expected =
        new IndexPath(MARKET, BASE_DAY, BASE_DAY + days, Anchor.INVERSE_VARIANCE, 1)
            .compute(() -> {})
            .get(days)
            .price();
    BigDecimal price = as("client1").get("/v1/mlv").decimal("/price");
    int decimals = new BigInteger(callOracle(DECIMALS), 16).intValue();
    var answer =
        new BigDecimal(
            new BigInteger(callOracle(LATEST_ROUND_DATA).substring(64, 128), 16), decimals);

    assertThat(price.doubleValue()).isLessThan(0.9).isCloseTo(expected, within(1e-8));
    assertThat(answer).isCloseTo(price, within(BigDecimal.ONE.movePointLeft(decimals)));
  }

  private String callOracle(String selector) {
    var call = Map.of("to", info.path("oracle").asString(), "data", selector);
    var request =
        Map.of("jsonrpc", "2.0", "id", 1, "method", "eth_call", "params", List.of(call, "latest"));
    return new Api(() -> info.path("rpcUrl").asString(), null, null)
        .post("/", request)
        .text("/result")
        .substring(2);
  }

  private void nothingIsLeftRunning() {
    assertThat(ProcessHandle.allProcesses().map(process -> process.info().commandLine().orElse("")))
        .noneMatch(line -> line.contains(folder.toString()));
  }

  private MlvProcess start(Object... options) {
    var demo =
        new MlvProcess(
            folder,
            Map.of(),
            Stream.concat(Stream.of("demo", "--port", 0), Stream.of(options)).toArray());
    demo.until(() -> demo.out().contains("Ctrl-C"));
    info = JsonMapper.shared().readTree(folder.resolve("mlv-demo/demo.json"));
    return demo;
  }

  private Cli run(Object... args) {
    return MlvProcess.run(folder, Map.of(), args);
  }

  private Api as(String name) {
    return new Api(
        () -> info.path("url").asString(), info.path("keys").path(name).asString(), null);
  }

  private String advance(int days) {
    return as("admin").post("/v1/demo/advance", Map.of("days", days)).ok().text("/date");
  }

  /** Every stock loses 4% on each of ten days. */
  private static PriceHistory crashing(PriceHistory calm) {
    var closes = new double[calm.dates().size()][calm.symbols().size()];
    var dividends = new double[closes.length][closes[0].length];
    for (int day = 0; day < closes.length; day++) {
      double fall = Math.pow(0.96, Math.max(0, Math.min(10, day - BASE_DAY - 30)));
      closes[day][0] = 1;
      for (int asset = 1; asset < closes[0].length; asset++) {
        closes[day][asset] = Math.round(calm.close(day, asset) * fall * 1e4) / 1e4;
        dividends[day][asset] = calm.dividend(day, asset);
      }
    }
    return new PriceHistory(calm.dates(), calm.symbols(), closes, dividends);
  }
}
