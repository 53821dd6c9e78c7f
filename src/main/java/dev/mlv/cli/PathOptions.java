package dev.mlv.cli;

import dev.mlv.common.Progress;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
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

  IndexPath path(PriceHistory history) {
    return IndexPath.between(history, from, to, anchor.value(), budgets.value(), refit);
  }

  /** Computes the path, with a progress bar on a terminal. */
  static List<IndexPath.Point> compute(IndexPath path) {
    try (Progress progress = Progress.start("Fixing", path.days())) {
      return path.compute(progress::step);
    }
  }
}
