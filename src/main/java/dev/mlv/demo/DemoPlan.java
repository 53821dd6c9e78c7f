package dev.mlv.demo;

import dev.mlv.index.Anchor;
import dev.mlv.index.Budgets;
import dev.mlv.index.IndexPath;
import dev.mlv.index.Window;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.Strategy;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a demo replays. Its presence as a bean is what turns the demo's parts on.
 *
 * @param market the synthetic market that the history is, or null for the user's own
 * @param budgets those that the coin started with
 * @param from the base date
 */
record DemoPlan(
    PriceHistory history,
    @Nullable DemoMarket market,
    Budgets budgets,
    LocalDate from,
    Strategy strategy) {
  /** Fills in what the user left open, and refuses a market that the coin cannot start on. */
  static DemoPlan of(Demo.Options options) {
    PriceHistory history = options.history();
    DemoMarket market = null;
    LocalDate from = options.from();
    if (history == null) {
      market = Objects.requireNonNullElse(options.market(), DemoMarket.WORLD);
      history = market.generate();
      from = Objects.requireNonNullElse(from, DemoMarket.BASE_DATE);
    }
    Budgets budgets =
        Objects.requireNonNullElse(
            options.budgets(), market == null ? Budgets.NONE : market.budgets());
    int first =
        IndexPath.between(history, from, null, Anchor.INVERSE_VARIANCE, budgets, 1).firstDay();
    Strategy strategy = Objects.requireNonNullElse(options.strategy(), Strategy.PROTECTED);
    return new DemoPlan(
        history, market, budgets, Window.ending(history, first, budgets).date(), strategy);
  }

  boolean synthetic() {
    return market != null;
  }

  LocalDate lastDate() {
    return history.dates().get(history.dates().size() - 1);
  }

  /** How many trading days are left to replay after the date. */
  int daysAfter(LocalDate date) {
    return history.dates().size() - 1 - history.dayOnOrBefore(date);
  }
}
