package dev.mlv.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.CorporateAction;
import dev.mlv.prices.providers.FakeServer;
import dev.mlv.prices.providers.FakeServer.Answer;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms that appear only with a certain broker or provider, or once something is wrong. */
class RepairFormsTest {
  private static final String BREAKS = "/console/breaks";
  private static final String CASH = "/console/cash";

  @Test
  void theCustodianUploadsFillsAndAStatementOfPositions() {
    try (var coin =
        new TestCoin(
            launcher ->
                launcher
                    .set("mlv.broker.kind", "manual")
                    .set("mlv.portfolio.strategy", "basket"))) {
      coin.mint(coin.service().client("holder"), "USD", 100_000);
      coin.runDay();
      var custodian = ConsoleClient.signedIn(coin.service(), coin.service().custodian());
      String[] order =
          custodian.get("/console/fills/orders.csv").body().lines().toList().get(1).split(",", -1);
      String desk = custodian.forms(BREAKS, "/desk").get(0);
      String dear =
          "order,filled,price\n%s,0.5,%s\n"
              .formatted(order[0], new BigDecimal(order[6]).multiply(BigDecimal.valueOf(3)));

      assertThat(custodian.upload(desk, "fills", dear).expect(400).text("/detail"))
          .contains("far from the last close");
      assertThat(custodian.upload(desk + "?confirm-prices=true", "fills", dear).text("/message"))
          .isEqualTo(
              "Booked 0 orders. Booked before: 0. Still out: 19. Waiting for another administrator: 1.");
      approvePending(coin);
      var admin = ConsoleClient.signedIn(coin.service(), coin.service().admin());
      admin
          .post(
              admin.forms("/console/fills", "/correct").get(0),
              "filled",
              "0.25",
              "price",
              order[6],
              "reason",
              "Typing error")
          .ok();
      approvePending(coin);

      assertThat(
              custodian
                  .upload(
                      BREAKS + "/statement", "positions", "symbol,quantity\n" + order[3] + ",2\n")
                  .text("/message"))
          .isEqualTo("Compared 1 stock, and found 1 break.");
      assertThat(custodian.read(BREAKS)).contains(order[3] + " broker 0.2500 2.0000 +1.7500");
    }
  }

  @Test
  void theCustodianReconcilesCash() {
    try (var coin = new TestCoin()) {
      coin.deposit(coin.service().client("holder").id(), "USD", 1_000);
      LocalDate day = coin.runDay();
      coin.runDay();
      var custodian = ConsoleClient.signedIn(coin.service(), coin.service().custodian());

      custodian
          .post(
              CASH + "/transfers",
              "fromAccount",
              "bank",
              "toAccount",
              "broker",
              "currency",
              "USD",
              "amount",
              "400",
              "valueDate",
              day.toString(),
              "reference",
              "<I>wire")
          .ok();
      assertThat(
              custodian
                  .upload(
                      CASH + "/statements?cashAccount=bank",
                      "statement",
                      "date,currency,balance\n" + day + ",USD,607.50\n")
                  .text("/message"))
          .startsWith("Compared 1 balance, and found 1 break.");
      custodian
          .post(
              custodian.forms(BREAKS, "/assign").get(0),
              "owner",
              coin.service().admin().caller().name())
          .ok();
      custodian.post(custodian.forms(BREAKS, "/write-off").get(0), "reason", "Nobody knows").ok();
      assertThat(ConsoleClient.signedIn(coin.service(), coin.service().approver()).approve())
          .contains("gain of 7.50");

      assertThat(custodian.read(CASH))
          .contains("bank USD 607.50", "Write off USD +7.50", "<I>wire");
      custodian.post(custodian.forms(CASH, "/reverse").get(0), "reason", "A deposit").ok();
      approvePending(coin);
      assertThat(custodian.read(BREAKS)).contains("USD bank $600.00 $607.50 +$7.50");
    }
  }

  @Test
  void anOrderThatOnlyTheBrokerHasIsFoundAndBooked() {
    try (var alpaca = new FakeServer();
        var coin =
            new TestCoin(
                launcher ->
                    launcher
                        .set("mlv.broker.kind", "alpaca")
                        .set("mlv.broker.alpaca.url", alpaca.url())
                        .set("mlv.broker.alpaca.key-id", "id")
                        .set("mlv.broker.alpaca.secret", "secret"))) {
      alpaca.answer("/v2/positions", Answer.ok("[]"));
      alpaca.answer("/v2/orders", Answer.ok("[]"));
      coin.runDay();
      var admin = ConsoleClient.signedIn(coin.service(), coin.service().admin());
      assertThat(admin.forms(BREAKS, "/lost-orders")).isEmpty();
      alpaca.answer(
          "/v2/orders",
          Answer.ok(
              """
          [{"client_order_id": "mlv_lost", "symbol": "SYN001", "side": "buy", "status": "filled",
            "submitted_at": "2022-01-03T15:00:00Z", "filled_qty": "2", "filled_avg_price": "50"}]"""));

      admin.post(BREAKS + "/check").ok();
      assertThat(admin.read(BREAKS)).contains("mlv_lost SYN001 Buy 2.0000 $100.00");
      admin.post(admin.forms(BREAKS, "/lost-orders").get(0)).ok();

      assertThat(ConsoleClient.signedIn(coin.service(), coin.service().approver()).approve())
          .contains("$100.00 bought");
      assertThat(admin.read(BREAKS)).doesNotContain("mlv_lost");
      assertThat(admin.read("/console/fills")).contains("SYN001 Buy Open");
    }
  }

  @Test
  void aFixingThatCannotBeEstimatedGoesOnWithTheLastWeights() {
    try (var coin = new TestCoin()) {
      LocalDate base = coin.runDay();
      var admin = ConsoleClient.signedIn(coin.service(), coin.service().admin());
      assertThat(admin.forms("/console/days", "/reuse-weights")).isEmpty();
      coin.history()
          .symbols()
          .subList(9, 21)
          .forEach(
              symbol ->
                  coin.replay().action(new CorporateAction.Delisting(symbol, coin.nextDate())));
      LocalDate stuck = coin.passClose();
      assertThat(admin.post("/console/days/retry").text("/message")).contains("still not done");

      admin.post(admin.forms("/console/days", "/reuse-weights").get(0)).ok();
      ConsoleClient.signedIn(coin.service(), coin.service().approver()).approve();

      assertThat(admin.post("/console/days/retry").text("/message")).contains("is complete");
      assertThat(admin.read("/console/fixings/" + stuck))
          .contains("Weights of " + base + " reused.");
    }
  }

  @Test
  void aFetchFromAProviderIsQueuedAndListed(@TempDir Path folder) {
    try (var service =
        new TestService(launcher -> launcher.set("mlv.market.folder", folder)).start()) {
      var admin = ConsoleClient.signedIn(service, service.admin());
      String form = admin.forms("/console/upload", "/backfills").get(0);

      assertThat(
              admin
                  .post(form, "provider", "folder", "from", "2023-12-01", "symbols", "newco")
                  .text("/message"))
          .isEqualTo("Fetching 1 symbol from folder.");

      assertThat(admin.read("/console/upload"))
          .contains("folder Running 2023-12-01 to 2023-12-29 0 of 1");
    }
  }

  private static void approvePending(TestCoin coin) {
    coin.service()
        .approve(coin.service().admin().get("/v1/approvals?status=pending").text("/items/0/id"));
  }
}
