package dev.mlv.research;

import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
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
    ReferenceOutput.assertSameTable(run(command), EXPECTED.resolve(file));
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

    ReferenceOutput.assertHasFigures(actual, expected);
  }

  private static String run(String command, Object... more) {
    Object[] prices = {"--prices", folder.resolve("closes.csv")};
    return ReferenceOutput.run(command, Stream.of(prices, more).flatMap(Stream::of).toArray());
  }
}
