package dev.mlv.cli;

import dev.mlv.common.Refusal;
import dev.mlv.index.Fixing;
import dev.mlv.market.InputFile;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SmallTable;
import dev.mlv.market.SmallTable.Column;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.TooFewCandidates;
import dev.mlv.research.Optimisation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "optimize",
    description = "Finds one day's portfolio with the most dividend yield under a risk limit.")
final class OptimizeCommand implements Runnable {
  private static final Column WEIGHT = Column.required("weight");

  @Spec private CommandSpec spec;
  @Mixin private MarketOptions market;
  @Mixin private InstrumentOptions instruments;
  @Mixin private FixingOptions day;

  @Option(
      names = "--previous",
      paramLabel = "FILE",
      description = "What is held now, as symbol,weight. It is scaled to sum to 1.")
  private @Nullable Path previous;

  @Mixin private PortfolioOptions portfolio;
  @Mixin private ResultOptions result;

  @Override
  public void run() {
    PortfolioRules rules = portfolio.rules(PortfolioRules.builder());
    result.check();
    PrintWriter err = spec.commandLine().getErr();
    PriceHistory history = instruments.load(market, err);
    List<String> warnings = new ArrayList<>(portfolio.check(history));
    Map<String, Double> held = previous == null ? Map.of() : read(previous, history);
    Fixing fixing = day.fix(history, err);
    try {
      Optimisation optimisation = new Optimisation(rules, fixing, held);
      if (!optimisation.limitMet()) {
        warnings.add("No portfolio meets the risk limit. This is the least risky one.");
      }
      result.present(optimisation, warnings, spec.commandLine());
    } catch (TooFewCandidates e) {
      throw Refusal.invalid(e.getMessage());
    }
  }

  private Map<String, Double> read(Path file, PriceHistory history) {
    Map<String, Double> held = new TreeMap<>();
    SmallTable.read(
        InputFile.of(file),
        market.readOptions(),
        List.of(Column.SYMBOL, WEIGHT),
        row -> {
          String symbol = row.symbol(Column.SYMBOL);
          double weight = row.decimal(WEIGHT).doubleValue();
          // A row of totals, or a misspelt stock, would otherwise dilute the other weights.
          if (history.asset(symbol) < 0) {
            throw Refusal.invalid(symbol + " is not in the prices.");
          }
          if (weight < 0) {
            throw Refusal.invalid("The weight of " + symbol + " is negative.");
          }
          if (held.put(symbol, weight) != null) {
            throw Refusal.invalid(symbol + " is listed twice.");
          }
          return symbol;
        });
    return held;
  }
}
