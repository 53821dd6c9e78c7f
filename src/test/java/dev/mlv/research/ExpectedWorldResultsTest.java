package dev.mlv.research;

import dev.mlv.index.Budgets;
import dev.mlv.testing.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** The world coin against the numpy reference's answers, on real prices. */
class ExpectedWorldResultsTest {
  private static final String[] US_STOCKS = {"sp500/closes.csv", "world/currencies-gold.csv"};

  @Test
  void theWeightsMatchTheReference() throws IOException {
    String weights = run("weights --date 2025-12-31", US_STOCKS);

    ReferenceOutput.assertSameTable(weights, expected("world-weights-2025-12-31.csv"));
  }

  @Test
  void theIndexOnThreeExchangesMatchesTheReference() throws IOException {
    String index =
        run(
            "index --from 2019-01-02 --to 2019-12-31",
            "world/currencies-gold.csv",
            "world/tokyo-closes.csv",
            "world/london-closes.csv",
            "world/euro-closes.csv");

    ReferenceOutput.assertSameTable(index, expected("exchanges-index-2019.csv"));
  }

  @Test
  @EnabledIfSystemProperty(named = "slow", matches = "true", disabledReason = "run it with -Dslow")
  void theIndexMatchesTheReferenceThroughTheCrashOf2020() throws IOException {
    String index = run("index --from 2020-01-02 --to 2020-06-30", US_STOCKS);

    ReferenceOutput.assertSameTable(index, expected("world-index-2020.csv"));
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "slow", matches = "true", disabledReason = "run it with -Dslow")
  @CsvSource({
    "dividend, dividend",
    "basket, basket",
    "protected, protected",
    "protected-cut-back-1.25, protected --cut-back 1.25"
  })
  void theBacktestsMatchTheReference(String key, String strategy) {
    String figures =
        run(
            "backtest --from 2019-06-03 --to 2025-12-31 --refit 60 --capital 0.02 --fee 0.001 --json --strategy "
                + strategy,
            US_STOCKS);

    ReferenceOutput.assertHasFigures(
        figures, JsonMapper.shared().readTree(expected("world-backtests.json")).required(key));
  }

  private static Path expected(String name) {
    return SharedData.file("expected/" + name);
  }

  private static String run(String command, String... prices) {
    List<Object> files = new ArrayList<>();
    files.addAll(List.of("--instruments", SharedData.file("data/world/instruments.csv")));
    for (String file : prices) {
      files.addAll(List.of("--prices", SharedData.file("data/" + file)));
    }
    if (command.startsWith("backtest")) {
      files.addAll(List.of("--dividends", SharedData.file("data/sp500/dividends.csv")));
    }
    return ReferenceOutput.run(command + " --budgets " + Budgets.WORLD, files.toArray());
  }
}
