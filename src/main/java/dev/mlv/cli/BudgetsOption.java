package dev.mlv.cli;

import dev.mlv.index.BudgetWarnings;
import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that can give classes their shares. Use it as a {@code @Mixin}. */
final class BudgetsOption {
  @Option(
      names = "--budgets",
      paramLabel = "CLASS=SHARE,...",
      description =
          "Each class's share of the basket. The world coin's are currency=0.8,equity=0.1,metal=0.1.")
  private @Nullable String budgets;

  /** Whether the user gave any, for a command whose default is not none. */
  boolean isGiven() {
    return budgets != null;
  }

  Budgets value() {
    return budgets == null ? Budgets.NONE : Budgets.parse("--budgets", budgets);
  }

  /** Also prints the warnings on how they fit the history's classes. */
  Budgets valueFor(PriceHistory history, PrintWriter err) {
    Budgets value = value();
    new BudgetWarnings(history, value).ofClasses().forEach(MarketOptions.warningsTo(err));
    return value;
  }
}
