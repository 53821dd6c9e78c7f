package dev.mlv.demo;

import dev.mlv.common.Coded;
import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.market.SyntheticWorld;
import java.time.LocalDate;

/** The synthetic markets that a demo can run on. Both have the stocks SYN001 to SYN500. */
public enum DemoMarket implements Coded {
  /** Currencies and gold beside the stocks, under the world coin's budgets. */
  WORLD,
  /** Stocks alone, with no budgets. */
  STOCKS;

  private static final long SEED = 2026;
  private static final int STOCK_COUNT = 500;
  private static final int DAYS = 4_100;
  private static final LocalDate FIRST_DAY = LocalDate.of(2010, 1, 4);

  /** Six years on, the window has about its full length of three returns a member. */
  static final LocalDate BASE_DATE = FIRST_DAY.plusYears(6);

  PriceHistory generate() {
    return switch (this) {
      case WORLD -> SyntheticWorld.generate(SEED, STOCK_COUNT, FIRST_DAY, DAYS).history();
      case STOCKS -> SyntheticMarket.generate(SEED, STOCK_COUNT, FIRST_DAY, DAYS);
    };
  }

  Budgets budgets() {
    return this == WORLD ? Budgets.WORLD : Budgets.NONE;
  }
}
