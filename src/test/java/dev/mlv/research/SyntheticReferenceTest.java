package dev.mlv.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The commands against an independent statement of the method, on a market that needs no data
 * files.
 *
 * <p>Each expected file is the unedited output of the numpy and scipy reference, reference.py. It
 * was run with the arguments that stand beside the file's name below, on the two files that {@link
 * #writeTheMarket} writes. A change to {@link SyntheticMarket} therefore needs new expected files.
 */
class SyntheticReferenceTest {
  private static final Path EXPECTED = Path.of("src/test/resources/reference");
  private static final String BACKTEST = "backtest --from 2022-01-03 --to 2022-11-29 --refit 5";

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheMarket() throws IOException {
    PriceHistory market = SyntheticMarket.generate(13, 24, LocalDate.of(2020, 1, 1), 760);
    Files.writeString(folder.resolve("closes.csv"), PriceTables.closes(market));
    Files.writeString(folder.resolve("dividends.csv"), PriceTables.dividends(market));
  }

  @ParameterizedTest
  @CsvSource({
    "index.csv, index --from 2022-11-01",
    "index-equal.csv, index --from 2022-11-01 --anchor equal --refit 5",
    "weights.csv, weights --date 2022-06-01"
  })
  void theEstimatorMatchesTheReference(String file, String command) throws IOException {
    List<String> expected = Files.readAllLines(EXPECTED.resolve(file));

    List<String> actual = run(command).lines().toList();

    assertThat(actual).hasSameSizeAs(expected).startsWith(expected.get(0));
    for (int row = 1; row < expected.size(); row++) {
      String[] wanted = expected.get(row).split(",", -1);
      String[] found = actual.get(row).split(",", -1);
      assertThat(found).hasSameSizeAs(wanted).startsWith(wanted[0]);
      for (int column = 1; column < wanted.length; column++) {
        assertThat(Double.parseDouble(found[column]))
            .as(expected.get(row))
            .isCloseTo(Double.parseDouble(wanted[column]), within(1e-8));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "optimize.json, optimize --date 2022-06-01",
    "optimize-usd.json, optimize --date 2022-06-01 --risk-space usd",
    "optimize-volatility.json, optimize --date 2022-06-01 --max-volatility 0.04",
    "backtest-dividend.json, " + BACKTEST + " --strategy dividend --capital 0 --fee 0",
    "backtest-basket.json, " + BACKTEST + " --strategy basket --capital 0.02 --fee 0.001",
    "backtest-protected.json, " + BACKTEST + " --strategy protected --capital 0.02 --fee 0.001"
  })
  void theOptimiserAndTheBacktestMatchTheReference(String file, String command) {
    JsonNode expected = JsonMapper.shared().readTree(EXPECTED.resolve(file));

    String actual = run(command + " --json", "--dividends", folder.resolve("dividends.csv"));

    assertHasFigures(JsonMapper.shared().readTree(actual), expected, "");
  }

  /** The commands print more than the reference does, so only its figures are compared. */
  private static void assertHasFigures(JsonNode actual, JsonNode expected, String at) {
    JsonNode wanted = expected.at(at);
    if (wanted.isObject()) {
      wanted.propertyNames().forEach(name -> assertHasFigures(actual, expected, at + "/" + name));
    } else if (wanted.isNumber()) {
      assertThat(actual.requiredAt(at).asDouble())
          .as(at)
          .isCloseTo(wanted.asDouble(), within(1e-6));
    } else {
      assertThat(actual.at(at)).as(at).isEqualTo(wanted);
    }
  }

  private static String run(String command, Object... more) {
    Object[] prices = {"--prices", folder.resolve("closes.csv")};
    Cli cli =
        Cli.run(
            Stream.<Object[]>of(command.split(" ", -1), prices, more)
                .flatMap(Stream::of)
                .toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    return cli.out();
  }
}
