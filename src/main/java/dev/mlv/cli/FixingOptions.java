package dev.mlv.cli;

import dev.mlv.index.BudgetWarnings;
import dev.mlv.index.Budgets;
import dev.mlv.index.Estimator;
import dev.mlv.index.Fixing;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import java.io.PrintWriter;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that needs one day's basket. Use it as a {@code @Mixin}. */
final class FixingOptions {
  @Mixin private AnchorOption anchor;
  @Mixin private BudgetsOption budgets;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The last trading day on or before this date (default: the last with prices).")
  private @Nullable LocalDate date;

  Fixing fix(PriceHistory history, PrintWriter err) {
    Budgets shares = budgets.valueFor(history, err);
    int day = IndexPath.lastDay(history, "--date", date);
    new BudgetWarnings(history, shares).ofPeriod(day, day).forEach(MarketOptions.warningsTo(err));
    return new Estimator(anchor.value(), shares).fix(history, day);
  }
}
