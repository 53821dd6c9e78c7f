package dev.mlv.cli;

import dev.mlv.common.Progress;
import dev.mlv.index.BudgetWarnings;
import dev.mlv.index.Budgets;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that follows the coin's price. Use it as a {@code @Mixin}. */
final class PathOptions {
  @Mixin private AnchorOption anchor;
  @Mixin private BudgetsOption budgets;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description =
          "The base date, when the coin costs 1 (default: the first with enough history).")
  private @Nullable LocalDate from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The last date (default: the last with prices).")
  private @Nullable LocalDate to;

  @Option(
      names = "--refit",
      paramLabel = "K",
      description = "Estimate the weights on every K-th day only (default: 1).")
  private int refit = 1;

  IndexPath path(PriceHistory history, PrintWriter err) {
    Budgets shares = budgets.valueFor(history, err);
    IndexPath path = IndexPath.between(history, from, to, anchor.value(), shares, refit);
    new BudgetWarnings(history, shares)
        .ofPeriod(path.firstDay(), path.lastDay())
        .forEach(MarketOptions.warningsTo(err));
    return path;
  }

  /** Computes the path, with a progress bar on a terminal. */
  static List<IndexPath.Point> compute(IndexPath path) {
    try (Progress progress = Progress.start("Fixing", path.days())) {
      return path.compute(progress::step);
    }
  }
}
