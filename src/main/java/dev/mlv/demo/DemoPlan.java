package dev.mlv.demo;

import dev.mlv.index.Anchor;
import dev.mlv.index.IndexPath;
import dev.mlv.index.Window;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.portfolio.Strategy;
import java.time.LocalDate;
import java.util.Objects;

/**
 * What a demo replays. Its presence as a bean is what turns the demo's parts on.
 *
 * @param from the base date
 */
record DemoPlan(PriceHistory history, LocalDate from, Strategy strategy, boolean synthetic) {
  private static final long SEED = 2026;
  private static final int STOCKS = 500;
  private static final int DAYS = 4_100;
  private static final LocalDate FIRST_DAY = LocalDate.of(2010, 1, 4);

  /** Six years on, the synthetic market has the full window of three returns a member. */
  private static final LocalDate SYNTHETIC_BASE = FIRST_DAY.plusYears(6);

  /** Fills in what the user left open, and refuses a market that the coin cannot start on. */
  static DemoPlan of(Demo.Options options) {
    PriceHistory given = options.history();
    PriceHistory history =
        given == null ? SyntheticMarket.generate(SEED, STOCKS, FIRST_DAY, DAYS) : given;
    LocalDate wanted =
        given == null ? Objects.requireNonNullElse(options.from(), SYNTHETIC_BASE) : options.from();
    int first = IndexPath.between(history, wanted, null, Anchor.INVERSE_VARIANCE, 1).firstDay();
    Strategy strategy = Objects.requireNonNullElse(options.strategy(), Strategy.PROTECTED);
    return new DemoPlan(history, Window.ending(history, first).date(), strategy, given == null);
  }

  LocalDate lastDate() {
    return history.dates().get(history.dates().size() - 1);
  }

  /** How many trading days are left to replay after the date. */
  int daysAfter(LocalDate date) {
    return history.dates().size() - 1 - history.dayOnOrBefore(date);
  }
}
