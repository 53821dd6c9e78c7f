package dev.mlv.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.chain.Evm;
import dev.mlv.chain.evm.Call;
import dev.mlv.common.Tokens;
import dev.mlv.demo.Demo;
import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticWorld;
import dev.mlv.testing.Api;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.generated.Bytes32;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The console of a running demo: its replay's controls, and the forms that need a chain. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DemoFormsTest {
  private static final String BURNS = "/console/burns";

  @TempDir static Path folder;
  private static Demo demo;
  private static JsonNode info;
  private static Evm evm;
  private static ConsoleClient admin;
  private static ConsoleClient approver;

  @BeforeAll
  static void start() {
    PriceHistory market = SyntheticWorld.generate(11, 20, LocalDate.of(2018, 1, 1), 560).history();
    demo = new Demo(folder);
    demo.start(
        new Demo.Options(
            market, null, Budgets.WORLD, market.dates().get(520), null, 0, Duration.ZERO),
        progress -> {});
    info = JsonMapper.shared().readTree(folder.resolve("demo.json"));
    evm = Evm.at(info.path("rpcUrl").asString());
    admin = signIn("admin");
    approver = signIn("approver");
  }

  @AfterAll
  static void stop() {
    demo.close();
  }

  @Test
  void ordersFromTheBarSettleOnceTheReplayIsAdvanced() {
    admin.post("/console/demo/mint", "client", "sample1", "amount", "2500").ok();
    assertThat(admin.read("/console/orders?account=sample1")).contains("Mint sample1 Pending");
    String today = advance(1);
    assertThat(admin.read("/console/orders?account=sample1"))
        .contains("Replay paused at " + today, "Mint sample1 Settled " + today, "$2,500.00");

    admin
        .post("/console/demo/redeem", "client", "sample1", "coins", "100", "payout", "in-kind")
        .ok();
    advance(1);
    assertThat(admin.read("/console/orders?account=sample1"))
        .contains("Redemption sample1 Settled");
  }

  @Test
  void theBarMintsWithEurosAndRedeemsInYen() {
    admin
        .post("/console/demo/mint", "client", "client2", "amount", "2500.50", "currency", "EUR")
        .ok();
    advance(1);
    admin
        .post(
            "/console/demo/redeem",
            "client",
            "client2",
            "coins",
            "100",
            "payout",
            "cash",
            "currency",
            "JPY")
        .ok();
    advance(2);

    assertThat(admin.read("/console/clients/" + as("client2").get("/v1/account").id()))
        .contains("EUR +2,500.50")
        .containsPattern("JPY \\+[0-9]{1,2},[0-9]{3} ");
  }

  /** Last, since a day may begin while it plays. */
  @Test
  @Order(Integer.MAX_VALUE)
  void theReplayPlaysAndPauses() {
    assertThat(admin.forms("/console", "/pause")).isEmpty();
    admin.post(admin.forms("/console", "/play").get(0)).ok();
    admin.post(admin.forms("/console", "/pause").get(0)).ok();

    assertThat(admin.read("/console")).contains("Replay paused");
  }

  @ParameterizedTest
  @CsvSource({
    "advance, days=-1, 400, days",
    "advance, days=1.5, 400, days",
    "advance, days=4294967297, 422, days",
    "mint, client=operator&amount=1000, 400, client",
    "mint, client=client2&amount=0, 400, amount",
    "mint, client=client2&amount=5&currency=XAU, 400, currency",
    "redeem, client=client1&coins=1000&payout=gold, 400, payout"
  })
  void theBarNamesTheFieldThatItRefuses(String button, String form, int status, String field) {
    assertThat(
            admin
                .post("/console/demo/" + button, form.split("[&=]", -1))
                .expect(status)
                .text("/field"))
        .isEqualTo(field);
  }

  @Test
  void aParkedBurnIsReleasedToAClientByName() {
    String wallet = evm.wallet(0);
    as("client1").post("/v1/addresses", Map.of("address", wallet)).ok();
    as("client1").post("/v1/transfers", Map.of("coins", "40", "address", wallet)).ok();
    advance(0);
    sendAndBook(wallet, Evm.burn(info.path("coin").asString(), "40", "invoice 77"));
    assertThat(admin.read(BURNS)).contains("40.00 Parked", "naming “invoice 77”");

    admin.post(admin.forms(BURNS, "/release").get(0), "account", "client2").ok();
    approver.approve();

    assertThat(admin.forms(BURNS, "/release")).isEmpty();
    assertThat(as("client2").get("/v1/account").decimal("/balances/MLV"))
        .isEqualByComparingTo("40");
  }

  @Test
  void aMintThatTheBooksLackIsChargedToTheLikelyClient() {
    String wallet = evm.wallet(1);
    as("client1").post("/v1/addresses", Map.of("address", wallet)).ok();
    BigDecimal before = as("client1").get("/v1/account").decimal("/balances/MLV");
    String sender = as("admin").get("/v1/chain/status").text("/sender");
    evm.tell("anvil_impersonateAccount", sender);
    sendAndBook(
        sender,
        Call.of(
            info.path("coin").asString(),
            "mint",
            new Bytes32(Tokens.randomBytes(32)),
            new Address(wallet),
            Evm.coins("60")));

    // The mint's form asks for a client, and that of the nonce which it used up does not.
    assertThat(admin.get(BURNS).body())
        .containsOnlyOnce("name=\"account\" value=\"client1\"")
        .containsOnlyOnce("Whose balance");
    List<String> forms = admin.forms(BURNS, "/book");
    admin.post(forms.get(0), "account", "client1").ok();
    approver.approve();
    admin.post(forms.get(1)).ok();
    approver.approve();
    admin.forms("/console", "").stream()
        .filter(path -> path.contains("/switches/"))
        .forEach(path -> admin.post(path, "on", "true").ok());

    assertThat(admin.forms(BURNS, "/book")).isEmpty();
    assertThat(before.subtract(as("client1").get("/v1/account").decimal("/balances/MLV")))
        .isEqualByComparingTo("60");
  }

  @Test
  void theLogsAreReadAgainFromTheFirstBlockOrAGivenOne() {
    String form = admin.forms("/console/chain", "/reread").get(0);

    assertThat(admin.post(form).ok().text("/message")).endsWith("booked 0 missing logs.");
    assertThat(admin.post(form, "fromBlock", "4").ok().text("/message"))
        .startsWith("Read blocks 4 to ");
    assertThat(admin.post(form, "fromBlock", "-1").expect(400).text("/field"))
        .isEqualTo("fromBlock");
  }

  private static void sendAndBook(String from, Call call) {
    evm.send(from, call);
    evm.mine(5);
    advance(0);
  }

  /** Returns the replay's date, once the chain has caught up with it. */
  private static String advance(int days) {
    return admin
        .post("/console/demo/advance", "days", Integer.toString(days))
        .ok()
        .text("/message")
        .replaceAll("[^0-9-]", "");
  }

  private static ConsoleClient signIn(String name) {
    var visitor = new ConsoleClient(info.path("url").asString());
    visitor.signIn(name, info.at("/signIn/password").asString()).ok();
    visitor.get("/console").ok();
    return visitor;
  }

  private static Api as(String name) {
    return new Api(
        () -> info.path("url").asString(), info.path("keys").path(name).asString(), null);
  }
}
