package dev.mlv.cli;

import dev.mlv.index.Estimator;
import dev.mlv.index.Fixing;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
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

  Fixing fix(PriceHistory history) {
    return new Estimator(anchor.value(), budgets.value())
        .fix(history, IndexPath.lastDay(history, "--date", date));
  }
}
