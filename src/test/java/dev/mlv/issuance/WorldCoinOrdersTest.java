package dev.mlv.issuance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.fixings.CutOffs;
import dev.mlv.index.Budgets;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorldCoinOrdersTest {

  @Test
  void currenciesMintAtTheirRateAndToTheirOwnPlaces() {
    try (var coin = TestCoin.world()) {
      var client = coin.service().client("client");
      coin.runDay();
      var euros = coin.mint(client, "EUR", "1000.50");
      coin.deposit(client.id(), "JPY", 1000);
      assertThat(client.post("/v1/mints", TestCoin.offer("JPY", "0.5")).expect(400).body())
          .contains("assets[0].quantity");
      LocalDate date = coin.runDay();

      var settled = client.get(euros);
      var history = coin.history();
      var rate =
          BigDecimal.valueOf(history.close(history.dayOnOrBefore(date), history.asset("EUR")));
      assertThat(settled.decimal("/coins"))
          .isEqualByComparingTo(
              new BigDecimal("999.4995")
                  .multiply(rate)
                  .divide(settled.decimal("/price"), 18, RoundingMode.DOWN));

      var settlementDates =
          coin.service()
              .jdbc()
              .sql(
                  "select distinct settles_on from ledger_entry join ledger_posting on entry = id where kind = 'trade' and asset = ?");
      assertThat(settlementDates.param("CHF").query(LocalDate.class).list())
          .containsExactly(date.plusDays(2));

      var inYen =
          client.post("/v1/redemptions", Map.of("coins", "10", "currency", "jpy")).expect(202);
      assertThat(inYen.text("/payout")).isEqualTo("cash");
      assertThat(inYen.text("/currency")).isEqualTo("JPY");
      for (String other : List.of("BRL", "XAU", "SYN001", "MLV")) {
        client
            .post("/v1/redemptions", Map.of("coins", "10", "currency", other))
            .refused(422, "asset-not-accepted");
      }
      client
          .post("/v1/redemptions", Map.of("coins", "10", "currency", "JPY", "payout", "in-kind"))
          .refused(400, "invalid-field");
    }
  }

  @Test
  void theCutOffComesBeforeTheEcbsRatesAndSkipsItsHolidays() {
    try (var coin =
        TestCoin.world(
            Budgets.WORLD, launcher -> launcher.set("mlv.portfolio.rebalance-days", 7))) {
      var service = coin.service();
      var client = service.client("client");
      coin.addCapital(1000);
      coin.runDays(3);
      var thursdaysCutOff = Instant.parse("2022-04-14T12:00:00Z");

      service.clock().set(thursdaysCutOff.minusSeconds(1));
      assertThat(service.anyone().get("/v1/mlv/rules").text("/nextCutOff"))
          .isEqualTo(thursdaysCutOff.toString());
      var inTime = coin.mint(client, "EUR", 100);
      var admin = service.admin();
      service.approve(admin.post("/v1/capital/releases", Map.of("value", "10")).text("/id"));
      String thursday = "/v1/market/calendar/2022-04-14";
      admin.put(thursday, Map.of("open", false)).ok();
      service.clock().set(thursdaysCutOff);
      var reopening = admin.put(thursday, Map.of("open", true)).ok();
      assertThat(coin.bean(TradingCalendar.class).isTradingDay(LocalDate.of(2022, 4, 14)))
          .as("One administrator cannot open a day whose rates are known")
          .isFalse();
      service.approve(reopening.text("/approvalId"));
      var late = coin.mint(client, "EUR", 100);
      client.post(inTime + "/cancel").refused(409, "past-cut-off");
      assertThat(service.anyone().get("/v1/mlv/rules").text("/nextCutOff"))
          .isEqualTo("2022-04-19T12:00:00Z");

      assertThat(coin.runDays(2)).as("Easter Monday").isEqualTo("2022-04-18");
      assertThat(service.anyone().get("/v1/mlv").text("/date")).isEqualTo("2022-04-18");
      assertThat(client.get(inTime).text("/date")).isEqualTo("2022-04-14");
      assertThat(client.get(late).text("/status")).isEqualTo("pending");
      assertThat(admin.get("/v1/capital").each("status")).containsExactly("pending", "settled");
      coin.runDay();
      assertThat(client.get(late).text("/status")).isEqualTo("settled");
      assertThat(service.faults()).isEmpty();
    }
  }

  @Test
  void aDayWithoutDealingDoesNotCountTowardAnOrdersFive() {
    try (var coin = TestCoin.world()) {
      var client = coin.service().client("client");
      coin.runDay();
      var mint = coin.mint(client, "EUR", 100);
      coin.service().set("switch.mints", false);

      assertThat(coin.runDays(5)).isEqualTo("2022-04-19");
      assertThat(client.get(mint).text("/status")).isEqualTo("pending");
      coin.runDay();
      assertThat(client.get(mint).text("/status")).isEqualTo("rejected");
    }
  }

  @Test
  void announcedBudgetsShutTheEcbsHolidaysBeforeTheirFirstStep() {
    try (var coin =
        TestCoin.world(
            Budgets.parse("budgets", "equity=1"),
            launcher -> launcher.set("mlv.portfolio.rebalance-days", 5))) {
      var client = coin.service().client("client");
      var cutOffs = coin.bean(CutOffs.class);
      var easterMonday = LocalDate.of(2022, 4, 18);
      coin.runDay();
      assertThat(cutOffs.isDealingDay(easterMonday)).isTrue();

      coin.service().set("index.budgets", Budgets.WORLD);
      coin.runDay();
      assertThat(cutOffs.isDealingDay(easterMonday)).isFalse();
      coin.deposit(client.id(), "EUR", 10);
      client.post("/v1/mints", TestCoin.offer("EUR", 10)).refused(422, "asset-not-accepted");
    }
  }

  @Test
  void aClassWithoutABudgetIsNotAccepted() {
    try (var coin =
        TestCoin.world(Budgets.parse("budgets", "currency=0.9,equity=0.1"), launcher -> {})) {
      var client = coin.service().client("client");
      coin.deposit(client.id(), "XAU", 1);
      assertThat(
              client
                  .post("/v1/mints", TestCoin.offer("XAU", 1))
                  .refused(422, "asset-not-accepted")
                  .text("/detail"))
          .isEqualTo("XAU is not accepted. Its class has no weight in the basket.");
    }
  }
}
