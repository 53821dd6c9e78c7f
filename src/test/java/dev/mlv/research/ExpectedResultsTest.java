package dev.mlv.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlv.testing.Cli;
import dev.mlv.testing.SharedData;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The commands against the numpy reference's answers, on real prices. */
class ExpectedResultsTest {
  private static final String BACKTEST = "backtest --from 2019-06-03 --to 2026-01-30 --compare";
  private static final String COSTS = " --capital 0.02 --fee 0.001";

  @ParameterizedTest
  @CsvSource({
    "optimize-2023-03-01.json, --date 2023-03-01, cvar",
    "optimize-2020-08-07-usd.json, --date 2020-08-07 --risk-space usd, cvar",
    "optimize-2023-03-01-volatility.json, --date 2023-03-01 --max-volatility 0.05, volatility"
  })
  void optimizeMatchesTheReference(String file, String options, String risk) {
    JsonNode expected = expected(file);

    JsonNode actual = run("optimize " + options);

    assertClose(actual, expected, "/objective", 1e-8);
    assertClose(actual, expected, "/" + risk, 1e-8);
    assertThat(actual.get("limitMet")).isEqualTo(expected.get("limitMet"));
    for (String symbol : expected.get("weights").propertyNames()) {
      assertClose(actual, expected, "/weights/" + symbol, 1e-5);
    }
  }

  @Test
  void theWholePeriodMatchesTheReferenceUnderTheEqualAnchor() {
    assertRiskSpacesMatch("--anchor equal");
  }

  @Test
  @EnabledIfSystemProperty(
      named = "slow",
      matches = "true",
      disabledReason = "estimates 1,676 fixings twice; run it with -Dslow")
  void theWholePeriodAndItsLaunchesMatchTheReferenceUnderTheDefaultAnchor() {
    assertRiskSpacesMatch("--anchor inverse-variance");

    JsonNode strategies = run(BACKTEST + COSTS + " --launches").get("strategies");

    for (String strategy : List.of("dividend", "basket", "protected")) {
      assertMatches(
          strategies.get(strategy),
          "--anchor inverse-variance --risk-space mlv --strategy " + strategy + COSTS);
    }
    assertThat(strategies.findValues("count")).extracting(JsonNode::asInt).containsOnly(28);
    assertThat(strategies.findValues("fellShort"))
        .extracting(JsonNode::asInt)
        .containsExactly(22, 0, 0);
  }

  private static void assertRiskSpacesMatch(String anchor) {
    JsonNode riskSpaces = run(BACKTEST + " " + anchor).get("riskSpaces");
    for (String space : List.of("usd", "mlv")) {
      assertMatches(
          riskSpaces.get(space), anchor + " --risk-space " + space + " --strategy dividend");
    }
  }

  private static void assertMatches(JsonNode actual, String options) {
    JsonNode expected = expected("backtests.json").get(options);
    for (String unit : List.of("/usd/", "/mlv/")) {
      for (String figure : List.of("annualReturn", "annualVolatility", "maxDrawdown")) {
        assertClose(actual, expected, unit + figure, 1e-6);
      }
      assertThat(actual.at(unit + "sharpe").asDouble())
          .isCloseTo(expected.at(unit + "sharpe").asDouble(), withinPercentage(0.01));
    }
    for (String figure : List.of("/turnover", "/rebalances", "/limitMissed", "/lowestCover")) {
      assertClose(actual, expected, figure, 1e-6);
    }
  }

  private static void assertClose(JsonNode actual, JsonNode expected, String at, double tolerance) {
    assertThat(actual.requiredAt(at).asDouble())
        .as(at)
        .isCloseTo(expected.requiredAt(at).asDouble(), within(tolerance));
  }

  private static JsonNode expected(String name) {
    return JsonMapper.shared().readTree(SharedData.file("expected/" + name));
  }

  private static JsonNode run(String command) {
    Stream<Object> rest =
        Stream.of(
            "--json",
            "--prices",
            SharedData.file("data/sp500/closes.csv"),
            "--dividends",
            SharedData.file("data/sp500/dividends.csv"));
    Cli cli = Cli.run(Stream.concat(Stream.of(command.split(" ", -1)), rest).toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    return JsonMapper.shared().readTree(cli.out());
  }
}
