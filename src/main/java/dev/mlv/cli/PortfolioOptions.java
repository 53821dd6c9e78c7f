package dev.mlv.cli;

import static dev.mlv.portfolio.PortfolioRules.DEFAULTS;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.RiskSpace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs the optimiser. Use it as a {@code @Mixin}. */
final class PortfolioOptions {
  private static final String DEFAULT = " (default: ${DEFAULT-VALUE}).";

  @Option(
      names = "--risk-space",
      paramLabel = "UNIT",
      description = "Limit the risk in mlv or in usd" + DEFAULT)
  private String riskSpace = DEFAULTS.riskSpace().code();

  @Option(
      names = "--max-tail-loss",
      paramLabel = "X",
      description = "The CVaR limit: the most the worst weeks may lose on average (default: 0.04).")
  private @Nullable Double maxTailLoss;

  @Option(
      names = "--max-volatility",
      paramLabel = "X",
      description = "Limit the annual volatility instead, such as to 0.05.")
  private @Nullable Double maxVolatility;

  @Option(names = "--weeks", paramLabel = "N", description = "Weeks behind the CVaR" + DEFAULT)
  private int weeks = DEFAULTS.weeks();

  @Option(names = "--tail-weeks", paramLabel = "N", description = "Weeks in its tail" + DEFAULT)
  private int tailWeeks = DEFAULTS.tailWeeks();

  @Option(
      names = "--risk-slack",
      paramLabel = "X",
      description = "Added to the least possible risk if the limit cannot be met" + DEFAULT)
  private double riskSlack = DEFAULTS.riskSlack();

  @Option(names = "--max-weight", paramLabel = "X", description = "The cap on one stock" + DEFAULT)
  private double maxWeight = DEFAULTS.maxWeight();

  @Option(
      names = "--trading-cost",
      paramLabel = "C",
      description = "The optimiser's penalty for each unit of weight traded" + DEFAULT)
  private double tradingCost = DEFAULTS.tradingCost();

  @Option(
      names = "--candidates",
      paramLabel = "N",
      description = "How many of the highest yields to consider" + DEFAULT)
  private int candidates = DEFAULTS.candidates();

  @Option(
      names = "--yield-days",
      paramLabel = "N",
      description = "Calendar days of dividends in a yield" + DEFAULT)
  private int yieldDays = DEFAULTS.yieldDays();

  @Option(
      names = "--max-payout",
      paramLabel = "X",
      description = "A payment above this share of the price is not yield" + DEFAULT)
  private double maxPayout = DEFAULTS.maxPayout();

  @Option(
      names = "--avoid",
      split = ",",
      paramLabel = "SYMBOL",
      description = "Stocks to keep out of the dividend portfolio. They stay in the basket.")
  private List<String> avoided = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "How long one optimisation may take" + DEFAULT)
  private int timeLimit = (int) DEFAULTS.timeLimit().toSeconds();

  /** The rules, with whatever else a command has set in the builder. */
  PortfolioRules rules(PortfolioRules.Builder builder) {
    if (maxTailLoss != null && maxVolatility != null) {
      throw Refusal.invalid("Give --max-tail-loss or --max-volatility, not both.");
    }
    builder
        .riskSpace(Fields.choice("--risk-space", riskSpace, RiskSpace.class))
        .maxTailLoss(maxTailLoss == null ? DEFAULTS.maxTailLoss() : maxTailLoss)
        .maxVolatility(maxVolatility)
        .weeks(weeks)
        .tailWeeks(tailWeeks)
        .riskSlack(riskSlack)
        .maxWeight(maxWeight)
        .tradingCost(tradingCost)
        .candidates(candidates)
        .yieldDays(yieldDays)
        .maxPayout(maxPayout)
        .excluded(avoidedSymbols())
        .timeLimit(Duration.ofSeconds(timeLimit));
    try {
      return builder.build();
    } catch (Refusal namingTheRule) {
      throw Refusal.invalid("--" + namingTheRule.getMessage());
    }
  }

  /** Refuses a misspelt stock, which would otherwise be held after all, and gives any warnings. */
  List<String> check(PriceHistory history) {
    for (String symbol : avoidedSymbols()) {
      if (history.asset(symbol) < 0) {
        throw Refusal.invalid("--avoid", "names " + symbol + ", which is not in the prices.");
      }
    }
    return paysDividends(history)
        ? List.of()
        : List.of("No dividends were read, so every yield is 0. Name them with --dividends.");
  }

  private List<String> avoidedSymbols() {
    return avoided.stream().map(symbol -> symbol.strip().toUpperCase(Locale.ROOT)).toList();
  }

  private static boolean paysDividends(PriceHistory history) {
    int assets = history.symbols().size();
    return IntStream.range(0, history.dates().size())
        .anyMatch(day -> IntStream.range(0, assets).anyMatch(a -> history.dividend(day, a) > 0));
  }
}
