package dev.mlv.research.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.index.Budgets;
import dev.mlv.market.NyseRules;
import dev.mlv.testing.Cli;
import dev.mlv.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A world whose answers can be worked out by hand. In logs and each month, dollar prices rise by
 * 0.002 and euro prices by 0.001, the euro gains 0.003 and gold 0.01. So the euro area's basket
 * costs 0.004 more in dollars. A coin on gold and the dollar alike gains 0.005.
 */
class StabilityTest {
  private static final YearMonth START = YearMonth.of(2020, 1);

  @TempDir private Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    writePrices(date -> true);
    Files.writeString(
        folder.resolve("instruments.csv"), "symbol,class\nEUR,foreign\nXAU,metal\nCOP,equity\n");
    Files.writeString(
        folder.resolve("cpi.csv"),
        IntStream.range(0, 30)
            .mapToObj(
                month ->
                    "%s,%s,%s,100\n"
                        .formatted(
                            START.plusMonths(month),
                            100 * Math.exp(0.002 * month),
                            month == 9 ? "" : 80 * Math.exp(0.001 * month)))
            .collect(Collectors.joining("", "date,USD,EUR,COP\n", "")));
  }

  @Test
  void eachUnitsErrorIsItsDriftAgainstTheBaskets() {
    Cli run = run("--json");
    JsonNode result = JsonMapper.shared().readTree(run.out());

    assertThat(result.get("countries").toString()).isEqualTo("[\"USD\",\"EUR\"]");
    assertThat(result.get("units").propertyNames())
        .containsExactly("MLV", "floor", "USD", "EUR", "XAU");
    Map.of("MLV", 0.005, "floor", 0.003, "USD", 0.0, "EUR", 0.003, "XAU", 0.01)
        .forEach(
            (unit, gain) -> {
              JsonNode errors = result.get("units").get(unit);
              double monthly = Math.hypot(gain - 0.002, gain - 0.004) / Math.sqrt(2);
              assertThat(errors.propertyNames()).containsExactly("1", "12");
              assertThat(errors.get("1").asDouble()).as(unit).isCloseTo(monthly, within(1e-9));
              assertThat(errors.get("12").asDouble())
                  .as(unit)
                  .isCloseTo(12 * monthly, within(1e-9));
            });
    assertThat(run.err())
        .contains("no exchange rate for COP", "EUR has no price index for 2020-10");
  }

  @Test
  void aRateThatHasStoppedIsNotCarriedOn() throws IOException {
    writePrices(date -> date.isBefore(LocalDate.of(2022, 1, 1)));

    Cli run = run("--json");

    assertThat(JsonMapper.shared().readTree(run.out()).at("/units/floor/1").asDouble())
        .isCloseTo(0.001, within(1e-9));
    assertThat(run.err())
        .contains("EUR has no exchange rate for 6 months between 2022-01 and 2022-06");
  }

  @Test
  void theTableRanksTheUnitsAndTheReportPlotsThreeOfThem() throws IOException {
    Path page = folder.resolve("report.html");

    Cli run = run("--countries", "usd", "--report", page);

    assertThat(run.out().replaceAll(" +", " "))
        .containsSubsequence(
            "The floor 0.0% 0.0%",
            "EUR 0.1% 1.2%",
            "Dollar 0.2% 2.4%",
            "The coin 0.3% 3.6%",
            "Gold 0.8% 9.6%",
            "USD 3.6% 2.4% 9.6% 2.4%");
    // Over the 24 months gold comes to buy exp(0.008 * 24) times as much.
    assertThat(Files.readString(page)).contains("What each buys", "121.167");
  }

  @Test
  void aCountryThatCannotBeMeasuredIsRefused() {
    assertThat(run("--countries", "USD,COP"))
        .returns(2, Cli::status)
        .extracting(Cli::err)
        .asString()
        .contains("no exchange rate for COP");
    assertThat(run("--countries", "JPY").err()).contains("names JPY, for which --cpi has no index");
    assertThat(run("--countries", "US").err())
        .contains("--countries must name each country by its currency");
    assertThat(run("--to", "2020-06-30").err()).contains("no two month ends in a row");
  }

  @Test
  void aRateWithoutAClassIsStillItsCountrysOwnCurrency() throws IOException {
    Files.writeString(folder.resolve("instruments.csv"), "symbol,class\nCOP,equity\n");

    Cli run = runWith("equity=1", "--countries", "EUR");

    assertThat(run.out().replaceAll(" +", " ")).contains("EUR 0.1% 1.2%").doesNotContain("n/a");
  }

  @Test
  void aShortPeriodAndAnUnknownColumnAreWarnedOf() {
    assertThat(run("--to=2021-09-30", "--column", "cpi.csv=Level").err())
        .contains("over 1 year say little", "there is no column \"Level\"")
        .doesNotContain("over 1 month");
  }

  @Test
  @EnabledIfSystemProperty(named = "slow", matches = "true")
  void theWorldCoinMatchesTheReference() {
    JsonNode expected =
        JsonMapper.shared().readTree(SharedData.file("expected/world-stability.json"));

    Cli run =
        Cli.run(
            "stability",
            "--prices",
            SharedData.file("data/sp500/closes.csv"),
            SharedData.file("data/world/currencies-gold.csv"),
            "--instruments",
            SharedData.file("data/world/instruments.csv"),
            "--budgets",
            Budgets.WORLD,
            "--cpi",
            SharedData.file("data/macro/cpi-world-monthly.csv"),
            "--from=2013-01-02",
            "--to=2025-12-31",
            "--refit=60",
            "--json");

    JsonNode result = JsonMapper.shared().readTree(run.out());
    assertThat(result.get("countries")).isEqualTo(expected.get("countries"));
    assertThat(result.get("units").propertyNames())
        .containsExactlyInAnyOrderElementsOf(expected.get("units").propertyNames());
    for (var unit : expected.get("units").properties()) {
      for (var error : unit.getValue().properties()) {
        assertThat(result.get("units").get(unit.getKey()).get(error.getKey()).asDouble())
            .as(unit.getKey())
            .isCloseTo(error.getValue().asDouble(), within(1e-6));
      }
    }
  }

  /** Prices move evenly within each month, and reach that month's level on its last trading day. */
  private void writePrices(Predicate<LocalDate> hasEuro) throws IOException {
    var text = new StringBuilder("date,EUR,XAU,COP\n");
    for (int month = 0; month < 30; month++) {
      LocalDate first = START.plusMonths(month).atDay(1);
      List<LocalDate> days =
          first.datesUntil(first.plusMonths(1)).filter(NyseRules::isOpen).toList();
      for (int day = 0; day < days.size(); day++) {
        double time = month - 1 + (day + 1.0) / days.size();
        Object euro = hasEuro.test(days.get(day)) ? 1.1 * Math.exp(0.003 * time) : "";
        text.append("%s,%s,%s,50\n".formatted(days.get(day), euro, 1500 * Math.exp(0.01 * time)));
      }
    }
    Files.writeString(folder.resolve("prices.csv"), text);
  }

  private Cli run(Object... more) {
    return runWith("currency=0.5,metal=0.5", more);
  }

  private Cli runWith(String budgets, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "stability",
            "--prices",
            folder.resolve("prices.csv"),
            "--instruments",
            folder.resolve("instruments.csv"),
            "--cpi",
            folder.resolve("cpi.csv"),
            "--budgets=" + budgets,
            "--anchor=equal",
            "--from=2020-06-01",
            "--refit=100");
    return Cli.run(Stream.concat(usual, Stream.of(more)).toArray());
  }
}
