package dev.mlv.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.cycle.DailyCycle;
import dev.mlv.demo.Backends;
import dev.mlv.fixings.BudgetChanges;
import dev.mlv.index.Budgets;
import dev.mlv.market.InputFile;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.NyseRules;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.Replay;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.testing.Api;
import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.SharedData;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/**
 * A released jar runs a coin on real stocks, which then becomes a world coin during 2020. It takes
 * minutes, so it runs only with {@code -Dreleased.jar=FILE}.
 */
@EnabledIfSystemProperty(named = "released.jar", matches = ".+")
class WorldUpgradeTest {

  private static final LocalDate END = LocalDate.of(2020, 12, 31);

  private final Path stocks = SharedData.file("data/sp500/closes.csv").toAbsolutePath();
  private final Path dividends = SharedData.file("data/sp500/dividends.csv").toAbsolutePath();
  private final Path currencies = SharedData.file("data/world/currencies-gold.csv");
  private final Path instruments = SharedData.file("data/world/instruments.csv");

  @TempDir Path folder;

  @Test
  void coverStaysAboveOneAllTheWay() throws IOException {
    LocalDate upgraded = runReleased();
    try (var backends = Backends.of(folder.resolve("mlv-demo"));
        var service = today(upgraded)) {
      var upload =
          service
              .admin()
              .upload(
                  "/v1/market/uploads?asMembers=true",
                  Map.of(
                      "prices",
                      ratesThrough(upgraded),
                      "instruments",
                      Files.readAllBytes(instruments)));
      service.approve(upload.ok().text("/approvalId"));
      service.set("portfolio.cut-back", "1.25");
      service.set("index.budgets", Budgets.WORLD);

      var calendar = service.bean(TradingCalendar.class);
      Map<String, LocalDate> steps = new LinkedHashMap<>();
      NavigableMap<BigDecimal, LocalDate> covers = new TreeMap<>();
      for (LocalDate date = calendar.next(upgraded);
          !date.isAfter(END);
          date = calendar.next(date)) {
        service.clock().set(calendar.closeOf(date).plusSeconds(60));
        assertThat(service.bean(DailyCycle.class).catchUp()).as("%s", date).isTrue();
        steps.putIfAbsent(service.anyone().get("/v1/mlv").json().path("budgets").toString(), date);
        covers.put(service.anyone().get("/v1/reserves").decimal("/cover"), date);
      }

      var byClass = service.anyone().get("/v1/reserves").json().path("byClass");
      System.out.printf(
          "Steps: %s%nLowest cover: %s%nHeld: %s%nAlerts: %s%n",
          steps, covers.firstEntry(), byClass, service.alerts());
      assertThat(covers.firstKey()).isGreaterThan(BigDecimal.ONE);
      assertThat(service.bean(BudgetChanges.class).current().inForce()).isEqualTo(Budgets.WORLD);
      assertThat(service.faults()).isEmpty();
    }
  }

  /** Runs two months with the sample clients, and returns the last day. */
  private LocalDate runReleased() {
    var jar =
        List.of("-jar", Path.of(System.getProperty("released.jar")).toAbsolutePath().toString());
    try (var demo =
        new MlvProcess(
            jar,
            folder,
            Map.of(),
            "demo",
            "--port",
            0,
            "--pace",
            0,
            "--prices",
            stocks,
            "--dividends",
            dividends,
            "--from",
            "2019-10-01")) {
      demo.until(() -> demo.out().contains("Ctrl-C"));
      var info = JsonMapper.shared().readTree(folder.resolve("mlv-demo/demo.json"));
      var admin =
          new Api(() -> info.path("url").asString(), info.at("/keys/admin").asString(), null);
      admin.post("/v1/demo/advance", Map.of("days", 42)).ok();
      return LocalDate.parse(admin.get("/v1/mlv").text("/date"));
    }
  }

  private TestService today(LocalDate upgraded) {
    String database =
        JsonMapper.shared()
            .readTree(folder.resolve("mlv-demo/backends.json"))
            .path("databaseUrl")
            .asString();
    var contents =
        PriceFiles.contents(
            List.of(InputFile.of(stocks), InputFile.of(currencies)),
            List.of(InputFile.of(dividends)),
            List.of(),
            ReadOptions.DEFAULT,
            warning -> {});
    var terms = InstrumentTable.read(InputFile.of(instruments), ReadOptions.DEFAULT);
    var world =
        PriceFiles.history(contents, terms, NyseRules.MIC, ReadOptions.DEFAULT, warning -> {});
    var service =
        new TestService(
            launcher ->
                launcher
                    .set("mlv.database.url", database)
                    .set("mlv.database.user", "postgres")
                    .set("spring.flyway.enabled", true)
                    .set("mlv.portfolio.auto-approve", true)
                    .set("mlv.broker.next-day-fills", true)
                    .bean(Replay.class, new Replay(world)));
    service.clock().set(upgraded.atTime(18, 0).atZone(TradingCalendar.ZONE).toInstant());
    return service.start();
  }

  private String ratesThrough(LocalDate last) throws IOException {
    return Files.readAllLines(currencies).stream()
        .filter(line -> line.startsWith("date") || line.compareTo(last.plusDays(1).toString()) < 0)
        .collect(Collectors.joining("\n"));
  }
}
