package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.index.Anchor;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.Strategy;
import dev.mlv.research.Backtest;
import dev.mlv.testing.TestCoin;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public class CoverTest {
  private static final int BASE_DAY = 520;
  private static final String DOOMED = "SYN005";

  @Test
  void serviceEndsWithinHalfAPercentOfTheBacktest() {
    try (var fund = new Fund().open()) {
      var base = fund.date();
      var end = fund.coin.runDays(55);

      assertThat(
              fund.coin.cover().doubleValue()
                  / backtestCover(fund.coin.history(), base, end, Strategy.PROTECTED))
          .isCloseTo(1, within(0.005));
      assertThat(fund.admin.get("/v1/rebalances").each("status"))
          .containsExactly("completed", "completed", "completed");
    }
  }

  /** In ten days the market loses a third, its payers of dividends more, and one stock over 80%. */
  @ParameterizedTest
  @EnumSource
  void coverStaysAboveOneThroughALargeOrderAndACrash(Shock shock) {
    var market = new EditedMarket(7, 40, BASE_DAY + 14);
    for (int day = BASE_DAY + 4; day < BASE_DAY + 14; day++) {
      for (int asset = 1; asset <= 40; asset++) {
        market.scale(asset, day, asset == 5 ? 0.84 : asset % 5 == 0 ? 0.97 : 0.955);
      }
    }
    var dates = market.history().dates();
    for (boolean nextDay : List.of(false, true)) {
      try (var fund =
          new Fund(
                  new TestCoin(
                      market.history(),
                      dates.get(BASE_DAY),
                      launcher -> launcher.set("mlv.broker.next-day-fills", nextDay)))
              .open()) {
        assertThat(
                shock.lowestCover(fund, dates.get(BASE_DAY + 3), DOOMED, dates.get(BASE_DAY + 13)))
            .isGreaterThan(1.02);
      }
    }
  }

  /** With the capital and the trading cost of a {@link Fund}. */
  public static double backtestCover(
      PriceHistory history, LocalDate from, LocalDate to, Strategy strategy) {
    var path = IndexPath.between(history, from, to, Anchor.INVERSE_VARIANCE, 1).compute(() -> {});
    return new Backtest(strategy, PortfolioRules.DEFAULTS, 0.1, 0.0005).run(path).finalCover();
  }
}
