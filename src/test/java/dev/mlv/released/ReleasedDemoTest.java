package dev.mlv.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mlv.testing.Api;
import dev.mlv.testing.Cli;
import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.TestCoin;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Has a released jar make a demo folder, and carries the demo on. A folder holds a Postgres cluster
 * and is too large to keep, so this runs only with {@code -Dreleased.jar=FILE}.
 */
@EnabledIfSystemProperty(named = "released.jar", matches = ".+")
class ReleasedDemoTest {
  private static final String WALLET = "0x" + "ab".repeat(20);
  private static final List<String> PAGES =
      List.of(
          "/v1/account",
          "/v1/account/statement",
          "/v1/mints",
          "/v1/transfers",
          "/v1/reserves",
          "/v1/mlv/fixings");

  @TempDir Path folder;
  private JsonNode info;

  @Test
  void theDemoCarriesOnWithItsOrdersAndItsChain() throws Exception {
    var before = new LinkedHashMap<String, JsonNode>();
    String mint;
    try (var unused =
        start(
            List.of(
                "-jar", Path.of(System.getProperty("released.jar")).toAbsolutePath().toString()))) {
      as("client1").post("/v1/addresses", Map.of("address", WALLET)).ok();
      sendToWallet();
      advance(3);
      as("custodian")
          .post(
              "/v1/deposits",
              Map.of(
                  "account",
                  as("client1").get("/v1/account").id(),
                  "asset",
                  "SYN003",
                  "quantity",
                  "50",
                  "reference",
                  "r1"))
          .ok();
      mint = "/v1/mints/" + as("client1").post("/v1/mints", TestCoin.offer("SYN003", 20)).id();
      PAGES.forEach(page -> before.put(page, as("client1").get(page).ok().json()));
    }
    verify();

    try (var unused = start(MlvProcess.UNPACKAGED)) {
      before.forEach(
          (page, reply) ->
              assertThat(ReplyChanges.between(reply, as("client1").get(page).json()))
                  .as(page)
                  .isEmpty());
      sendToWallet();
      advance(3);
      assertThat(as("client1").get(mint).text("/status")).isEqualTo("settled");
    }
    verify();
  }

  private void sendToWallet() {
    String transfer =
        as("client1").post("/v1/transfers", Map.of("coins", "10", "address", WALLET)).id();
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> as("client1").get("/v1/transfers/" + transfer).text("/status").equals("settled"));
  }

  private void advance(int days) {
    as("admin").post("/v1/demo/advance", Map.of("days", days)).ok();
  }

  private void verify() {
    Cli verified = new MlvProcess(MlvProcess.UNPACKAGED, folder, Map.of(), "verify").ended();
    assertThat(verified.status()).as(verified.toString()).isZero();
  }

  private MlvProcess start(List<String> program) {
    var demo = new MlvProcess(program, folder, Map.of(), "demo", "--port", 0, "--pace", 0);
    demo.until(() -> demo.out().contains("Ctrl-C"));
    info = JsonMapper.shared().readTree(folder.resolve("mlv-demo/demo.json"));
    return demo;
  }

  private Api as(String name) {
    return new Api(
        () -> info.path("url").asString(), info.path("keys").path(name).asString(), null);
  }
}
