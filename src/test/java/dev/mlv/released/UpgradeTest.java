package dev.mlv.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.access.Role;
import dev.mlv.accounting.BookChecks;
import dev.mlv.controls.Alert;
import dev.mlv.controls.Alerts;
import dev.mlv.testing.Api;
import dev.mlv.testing.Cli;
import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/**
 * Opens databases in which 0.1.0 went through changes of ticker, and uses them over HTTP. The
 * README beside them tells what happened in each.
 */
class UpgradeTest {
  @Test
  void renamedStocksReadAsBefore() throws IOException {
    try (var database = new ReleasedDatabase("renames")) {
      assertThat(database.changedRepeats()).isEmpty();
      assertThat(database.changedReads())
          .containsExactlyInAnyOrder(
              // The delisted stock is no longer mistaken for the company that took its ticker.
              "carol /v1/account /balances/SYN004: 30.000000000 -> absent",
              "carol /v1/account /balances/SYN004.OLD: absent -> 30.000000000",
              // A rename no longer restates a withdrawal, so its quantity reads as it was typed.
              "admin /v1/withdrawals /items/1/quantity: 7.000000000 -> 7",
              "admin /v1/withdrawals /items/4/quantity: 8.000000000 -> 8",
              // SYN008 had escaped the list by its rename.
              "admin /v1/settings /items/portfolio.excluded: SYN004, syn006;NOPE SYN008"
                  + " -> SYN004, SYN006;NOPE DDD");
      assertThat(database.service.faults()).isEmpty();
      assertThat(database.service.alerts()).containsOnly("limit-recommended");

      var byTicker =
          database
              .service
              .jdbc()
              .sql("insert into ledger_entry (kind, reference, at) values ('deposit', '1', now())");
      assertThatThrownBy(byTicker::update)
          .as("what a replica of 0.1.0 would book")
          .hasMessageContaining("by_asset_code");
    }
  }

  @Test
  void whatWasPendingAcrossARenameSettles() throws IOException {
    try (var database = new ReleasedDatabase("renames")) {
      var service = database.service;
      var admin = service.admin();
      var carol = service.client("carol");
      BigDecimal cover = admin.get("/v1/reserves").decimal("/cover");

      runDay(service, "2022-03-10");
      runDay(service, "2022-03-11");

      assertThat(admin.get("/v1/mints?status=pending").each("id")).isEmpty();
      var mints = service.client("bob").get("/v1/mints");
      assertThat(mints.each("status")).startsWith("settled", "settled");
      assertThat(mints.text("/items/0/assets/0/asset")).isEqualTo("SYN009");
      assertThat(mints.text("/items/1/assets/0/asset")).isEqualTo("DDD");
      assertThat(admin.get("/v1/redemptions").each("status")).containsOnly("settled");
      assertThat(admin.get("/v1/broker/orders?limit=200").each("status"))
          .doesNotContain("rejected", "expired");
      assertThat(admin.get("/v1/reserves").decimal("/cover"))
          .isBetween(cover.subtract(new BigDecimal("0.005")), cover.add(new BigDecimal("0.005")));

      var withdrawals = carol.get("/v1/withdrawals?status=pending");
      assertThat(withdrawals.each("asset")).containsExactly("EEE", "DDD", "CCC");
      for (JsonNode withdrawal : withdrawals.json().path("items")) {
        service
            .custodian()
            .post(
                "/v1/withdrawals/" + withdrawal.path("id").asString() + "/confirm",
                Map.of("reference", "sent", "quantity", withdrawal.path("quantity")))
            .ok();
      }
      assertThat(carol.get("/v1/account").json().path("held")).isEmpty();
      assertThat(carol.get("/v1/account").decimal("/balances/EEE")).isEqualByComparingTo("10");

      // A request expires by the real clock.
      service.jdbc().sql("update approval set expires_at = now() + interval '1 day'").update();
      admin.get("/v1/approvals?status=pending").each("id").forEach(service::approve);
      assertThat(
              service
                  .jdbc()
                  .sql(
                      """
                  select i.symbol || ' ' || trim_scale(amount)
                  from ledger_posting join ledger_entry e on e.id = entry join instruments i on asset = '#' || i.id
                  where e.kind = 'adjustment' and book = 'basket'
                  """)
                  .query(String.class)
                  .list())
          .containsExactly("SYN008 1.5");
      assertThat(setting(admin, "issuance.refused-assets")).isEqualTo("SYN011,USD");
      assertThat(service.faults()).isEmpty();
      assertThat(service.alerts()).containsOnly("limit-recommended");
    }
  }

  @Test
  void theBooksOpenWithTheFirstDayAfterTheUpgrade() throws IOException {
    try (var database = new ReleasedDatabase("renames")) {
      var admin = database.service.admin();
      runDay(database.service, "2022-03-10");
      runDay(database.service, "2022-03-11");

      assertThat(admin.get("/v1/reports/journal?to=2022-03-10").each("activity"))
          .containsOnly("opening-balances");
      BookChecks.assertTrialBalanceAgrees(admin, "2022-03-10");
      BookChecks.assertTrialBalanceAgrees(admin, "2022-03-11");
      BookChecks.assertCausesExplain(admin, "2022-03-10", "2022-03-11");
      for (String report :
          List.of("trial-balance?date=", "journal?from=", "income?from=", "attribution?from=")) {
        admin.get("/v1/reports/" + report + "2022-03-09").refused(409, "before-opening-balances");
      }
      assertThat(admin.get("/v1/reports/reserves/2022-03").json().findValuesAsString("date"))
          .containsAll(admin.get("/v1/reserves/history").each("date"))
          .contains("2022-03-09");
    }
  }

  @Test
  void mergedPositionsKeepTheirBalancesAndRaiseAlerts() throws IOException {
    try (var database = new ReleasedDatabase("merged-positions")) {
      var service = database.service;
      assertThat(database.changedRepeats()).isEmpty();
      assertThat(database.changedReads())
          .containsExactlyInAnyOrder(
              "carol /v1/account /balances/SYN003: 30.000000000 -> absent",
              "carol /v1/account /balances/SYN003.OLD: absent -> 30.000000000");

      // The pool holds the delisted stock, which no longer borrows the newcomer's price.
      var fairValue =
          Map.of(
              "symbol",
              "SYN003.OLD",
              "from",
              "2022-03-07",
              "through",
              "2022-03-31",
              "price",
              "50",
              "reason",
              "Delisted");
      service.approve(service.admin().post("/v1/market/fair-values", fairValue).id());
      runDay(service, "2022-03-07");

      var alerts =
          service.bean(Alerts.class).open().stream()
              .filter(alert -> !alert.kind().equals("limit-recommended"))
              .toList();
      assertThat(alerts).extracting(Alert::kind).containsOnly("merged-positions");
      assertThat(alerts).extracting(alert -> alert.severity().code()).containsOnly("critical");
      assertThat(alerts)
          .extracting(Alert::subject)
          .containsExactlyInAnyOrder(
              "NEW and SYN001", "FOUR and SYN004", "the former SYN003 and SYN003");
      assertThat(service.client("carol").get("/v1/account").decimal("/balances/SYN001"))
          .isEqualByComparingTo("107");
      assertThat(service.faults()).isEmpty();
    }
  }

  @Test
  void verifyLeavesTheUpgradeOfADatabaseToTheService(@TempDir Path folder) throws IOException {
    String url = ReleasedDatabase.restore(ReleasedDatabase.FOLDER.resolve("renames.sql.gz"));

    Cli verified =
        new MlvProcess(MlvProcess.UNPACKAGED, folder, Map.of("MLV_DATABASE_URL", url), "verify")
            .ended();

    assertThat(verified.status()).as(verified.toString()).isEqualTo(2);
    assertThat(verified.err()).startsWith("mlv: The database is of an earlier release.");
    assertThat(
            JdbcClient.create(new DriverManagerDataSource(url))
                .sql("select max(version::int) from flyway_schema_history")
                .query(Integer.class)
                .single())
        .isEqualTo(13);
  }

  /** Runs a winter's trading day on which no price moves. */
  private static void runDay(TestService service, String date) {
    var admin = service.admin();
    service.clock().set(Instant.parse(date + "T21:01:00Z"));
    var closes = new TreeMap<String, String>();
    for (JsonNode stock :
        admin.get("/v1/market/instruments?member=true&date=" + date).ok().json().path("items")) {
      closes.put(stock.path("symbol").asString(), stock.path("price").asString());
    }
    service
        .user("feed", Role.PRICE_FEED)
        .post("/v1/market/closes", Map.of("date", date, "closes", closes, "complete", true))
        .ok();
    admin.post("/v1/days/retry").ok();
    assertThat(admin.get("/v1/reserves").text("/date"))
        .as(admin.get("/v1/days?limit=1").body())
        .isEqualTo(date);
  }

  private static String setting(Api admin, String name) {
    var settings = admin.get("/v1/settings");
    return settings.each("value").get(settings.each("name").indexOf(name));
  }
}
