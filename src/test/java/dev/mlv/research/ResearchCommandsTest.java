package dev.mlv.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.testing.Cli;
import dev.mlv.trading.EditedMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The market has 16 stocks, and runs from 2020-01-06 to 2022-04-22. */
class ResearchCommandsTest {
  @TempDir private static Path folder;
  private static Path prices;
  private static Path dividends;

  @BeforeAll
  static void writeMarket() throws IOException {
    EditedMarket market = new EditedMarket(3, 16, 600);
    prices = market.writeCloses(folder.resolve("closes.csv"));
    dividends = market.writeDividends(folder.resolve("dividends.csv"));
  }

  @Test
  void holdingTheOptimumAlreadyCostsNothing() throws IOException {
    JsonNode first = json(run("optimize --json"));
    StringBuilder held = new StringBuilder("symbol,weight\n");
    first.get("weights").forEachEntry((s, w) -> held.append(s + "," + 100 * w.asDouble() + "\n"));

    JsonNode second = json(run("optimize --json --previous", previous(held.toString())));

    assertThat(second.get("objective").asDouble())
        .isCloseTo(first.get("objective").asDouble() + 0.01, within(1e-9));
  }

  @Test
  void optimizeSaysWhenTheLimitIsOutOfReach() {
    Cli cli = run("optimize --max-tail-loss 0.0001");

    assertThat(cli.status()).isZero();
    assertThat(cli.out()).contains("On 2022-04-22").containsPattern("Limit met\n.* no\n");
    assertThat(cli.err()).contains("No portfolio meets the risk limit");
  }

  @Test
  void withoutDividendsItWarnsAndTakesTheLeastRisk() {
    Cli loose = Cli.run("optimize", "--json", "--prices", prices, "--max-volatility", 0.9);
    Cli tight = Cli.run("optimize", "--json", "--prices", prices, "--max-volatility", 0.001);

    assertThat(loose.err()).contains("No dividends were read");
    assertThat(json(loose).get("weights")).isEqualTo(json(tight).get("weights"));
  }

  @Test
  void anAvoidedStockIsNotHeld() {
    String favourite =
        json(run("optimize --json")).get("weights").propertyNames().iterator().next();

    assertThat(json(run("optimize --json --avoid", favourite)).get("weights").has(favourite))
        .isFalse();
  }

  @Test
  void aBacktestStartsByDefaultAsSoonAsItsStrategyCan() {
    Cli dividend = run("backtest --json");
    Cli basket = run("backtest --json --strategy basket");

    assertThat(json(dividend).get("from").asString()).isEqualTo("2021-12-06");
    assertThat(json(basket).get("from").asString()).isEqualTo("2020-03-30");
    assertThat(dividend.err()).contains("today's index members flatters");
  }

  @Test
  void aComparisonHoldsWhatTheSingleRunsGive() {
    JsonNode compared = json(run("backtest --json --capital 0.1 --compare"));

    assertThat(compared.at("/strategies/protected"))
        .isEqualTo(json(run("backtest --json --capital 0.1 --strategy protected")));
    assertThat(compared.at("/riskSpaces/usd"))
        .isEqualTo(json(run("backtest --json --capital 0.1 --risk-space usd")));
  }

  @Test
  void printsThePapersFourRowsAndTheLaunches() {
    String out = run("backtest --compare --launch-every 20 --launch-days 50").out();

    assertThat(out)
        .containsPattern("Turnover\n +USD +USD .*\n +MLV +USD .*\n +USD +MLV .*\n +MLV +MLV .*\n")
        .containsPattern("Worst cover\n +dividend +3 .*\n +basket +3 .*\n +protected +3 ");
  }

  @Test
  void turnoverIsUndefinedUntilASecondRebalance() {
    assertThat(json(run("backtest --json --from 2022-04-18")).get("turnover").isNull()).isTrue();
    assertThat(run("backtest --from 2022-04-18").out()).contains("n/a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          optimize --date 2021-01-04             | needs 10 stocks that have 100 weeks of history
          optimize --max-weight 0.05             | needs 20 stocks that have 100 weeks of history, and there are 16
          optimize --candidates 9                | --candidates must be at least 10
          optimize --max-volatility 5            | --max-volatility must be between 0 and 1
          optimize --max-tail-loss NaN           | --max-tail-loss must be between 0 and 1
          optimize --weeks 4                     | --tail-weeks must be between 1 and 4
          optimize --risk-space gold             | --risk-space must be one of: mlv, usd
          optimize --avoid SYN1                  | --avoid names SYN1, which is not in the prices
          backtest --from 2021-01-04             | Too few candidates on 2021-01-04
          backtest --to 2021-01-04               | Too few candidates on 2021-01-04
          backtest --from 2022-04-21             | at least 3 trading days, and from 2022-04-21 there are 2
          backtest --launches                    | needs more than 500 trading days, and the period has 100
          backtest --fee -0.1                    | --fee must be between 0 and 0.1
          backtest --capital -1                  | --capital must be above -1
          backtest --rebalance-days 0            | --rebalance-days must be between 1 and
          backtest --compare --strategy basket   | leave out --strategy
          backtest --report closes.csv           | --report must name an .html file
          """)
  void refusesBadInputInOneLine(String command, String message) {
    Cli cli = run(command);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(message).hasLineCount(1);
  }

  @Test
  void refusesEveryBadRowOfThePreviousHoldings() throws IOException {
    Path file = previous("symbol,weight\nSYN001,0.5\nSYN002,-0.1\nSYN001,0.6\nTotal,1\n");

    Cli cli = run("optimize --previous", file);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err())
        .containsPattern("3.*SYN002 is negative")
        .containsPattern("4.*twice")
        .containsPattern("5.*TOTAL is not in the prices");
  }

  private static Path previous(String text) throws IOException {
    return Files.writeString(folder.resolve("previous.csv"), text);
  }

  private static JsonNode json(Cli cli) {
    assertThat(cli.status()).as(cli.err()).isZero();
    return JsonMapper.shared().readTree(cli.out());
  }

  private static Cli run(String command, Object... more) {
    Object[] market = {"--prices", prices, "--dividends", dividends};
    return Cli.run(Stream.of(command.split(" ", -1), more, market).flatMap(Stream::of).toArray());
  }
}
