package dev.mlv.research;

import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.market.SyntheticWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/**
 * The world coin against the numpy reference, on a {@link SyntheticWorld} to which are added stocks
 * in yen and in pence that keep their own holidays.
 *
 * <p>Each expected file is the unedited output of reference.py, run with the arguments of {@link
 * #run} on the files that {@link #writeTheMarket} writes.
 */
class SyntheticWorldReferenceTest {
  private static final Path EXPECTED = Path.of("src/test/resources/reference/world");
  private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 2);
  private static final String BACKTEST =
      "backtest --from 2022-02-01 --to 2022-11-29 --refit 5 --capital 0.02 --fee 0.001";

  /** Eight weekdays, which is longer than a close is carried while its exchange is open. */
  private static final String TOKYO_HOLIDAYS = "2022-05-(0[2-9]|1[01])";

  private static final String LONDON_HOLIDAYS = "202.-(05-0[1-3]|06-0[23]|12-2[5-8])";

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheMarket() throws IOException {
    PriceHistory world = SyntheticWorld.generate(13, 24, FIRST_DAY, 740).history();
    Files.writeString(folder.resolve("closes.csv"), PriceTables.closes(world));
    Files.writeString(folder.resolve("dividends.csv"), PriceTables.dividends(world));
    Files.writeString(folder.resolve("instruments.csv"), PriceTables.instruments(world));
    addExchange(14, "XTKS", "JPY", TOKYO_HOLIDAYS);
    addExchange(15, "XLON", "GBX", LONDON_HOLIDAYS);
  }

  @ParameterizedTest
  @CsvSource({
    "index.csv, index --from 2022-04-25 --to 2022-06-07",
    "index-equal.csv, index --from 2022-11-01 --anchor equal --refit 5",
    "weights.csv, weights --date 2022-05-11"
  })
  void theEstimatorMatchesTheReference(String file, String command) throws IOException {
    ReferenceOutput.assertSameTable(run(command), EXPECTED.resolve(file));
  }

  @ParameterizedTest
  @CsvSource({
    "optimize.json, optimize --date 2022-06-01",
    "backtest-basket.json, " + BACKTEST + " --strategy basket",
    "backtest-protected.json, " + BACKTEST + " --strategy protected",
    "backtest-cut-back.json, " + BACKTEST + " --strategy protected --cut-back 1.05"
  })
  void theOptimiserAndTheBacktestMatchTheReference(String file, String command) {
    ReferenceOutput.assertHasFigures(
        run(command + " --json"), JsonMapper.shared().readTree(EXPECTED.resolve(file)));
  }

  /** Adds four stocks that are named after their exchange. */
  private static void addExchange(long seed, String mic, String currency, String holidays)
      throws IOException {
    PriceHistory stocks = SyntheticMarket.generate(seed, 4, FIRST_DAY, 770);
    Function<String, Stream<String>> onOpenDays =
        table -> table.replace("SYN", mic).lines().filter(row -> !row.matches(holidays + ",.*"));
    Files.write(
        folder.resolve(mic + ".csv"), onOpenDays.apply(PriceTables.closes(stocks)).toList());
    append("dividends.csv", onOpenDays.apply(PriceTables.dividends(stocks)).skip(1));
    append(
        "instruments.csv",
        stocks.symbols().stream()
            .skip(1)
            .map(symbol -> String.join(",", symbol.replace("SYN", mic), "equity", currency, mic)));
  }

  private static void append(String file, Stream<String> rows) throws IOException {
    Files.write(folder.resolve(file), rows.toList(), StandardOpenOption.APPEND);
  }

  private static String run(String command) {
    return ReferenceOutput.run(
        command + " --budgets currency=0.8,equity=0.1,metal=0.1",
        "--prices",
        folder.resolve("closes.csv"),
        folder.resolve("XTKS.csv"),
        folder.resolve("XLON.csv"),
        "--dividends",
        folder.resolve("dividends.csv"),
        "--instruments",
        folder.resolve("instruments.csv"));
  }
}
