package dev.mlv.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.index.Anchor;
import dev.mlv.index.IndexPath;
import dev.mlv.index.IndexPath.Point;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.RiskSpace;
import dev.mlv.portfolio.Strategy;
import dev.mlv.research.Launches.Launch;
import dev.mlv.research.Outcome.Day;
import dev.mlv.research.Outcome.Rebalance;
import dev.mlv.trading.EditedMarket;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BacktestTest {
  private static final int FIRST = 505;
  private static final int DAYS = 640;
  private static final int NEVER = Integer.MAX_VALUE;
  private static final PortfolioRules RULES = PortfolioRules.DEFAULTS;

  static LongStream seeds() {
    return LongStream.range(0, 12);
  }

  /** There are no dividends and no capital to hide a shortfall, and there are crashes. */
  @ParameterizedTest
  @MethodSource("seeds")
  void withFixedWeightsAndNoCostsTheBasketNeverFallsBelowTheCoin(long seed) {
    Random random = new Random(seed);
    int stocks = 12 + random.nextInt(29);
    EditedMarket market = new EditedMarket(seed, stocks, DAYS).withoutDividends();
    for (int shock = 0; shock < 10; shock++) {
      double factor = Math.exp(2 * random.nextGaussian());
      market.scale(1 + random.nextInt(stocks), 101 + random.nextInt(DAYS - 101), factor);
    }
    PortfolioRules rules = PortfolioRules.builder().rebalanceDays(1 + random.nextInt(90)).build();

    Outcome outcome = new Backtest(Strategy.BASKET, rules, 0, 0).run(path(market, 100, NEVER));

    assertThat(outcome.days().get(0).cover()).isEqualTo(1);
    assertThat(outcome.lowestCover()).isGreaterThan(1 - 1e-12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void laterDataNeverChangesAnEarlierDecision(long seed) {
    Random random = new Random(seed);
    PortfolioRules rules =
        PortfolioRules.builder()
            .riskSpace(seed % 2 == 0 ? RiskSpace.MLV : RiskSpace.USD)
            .maxVolatility(seed % 3 == 0 ? 0.1 : null)
            .candidates(15)
            .build();
    Backtest backtest = new Backtest(Strategy.PROTECTED, rules, 0.2, 0.001);
    // The change begins right after a rebalance, where peeking a single day ahead would show.
    int kept = 25 * (1 + random.nextInt(3)) + 1;
    EditedMarket changed = new EditedMarket(seed, 24, DAYS);
    for (int asset = 1; asset <= 24; asset++) {
      changed.scale(asset, FIRST + kept, 0.5 + random.nextDouble());
      changed.pay(asset, FIRST + kept, 0.1 * random.nextDouble());
    }
    changed.unlist(1 + random.nextInt(24), FIRST + kept, DAYS);

    Outcome before = backtest.run(path(new EditedMarket(seed, 24, DAYS), FIRST, 1));
    Outcome after = backtest.run(path(changed, FIRST, 1));

    assertThat(after.rebalances())
        .extracting(Rebalance::date)
        .contains(after.dates().get(kept - 1));
    assertThat(after.days().subList(0, kept)).isEqualTo(before.days().subList(0, kept));
    assertThat(after.days().get(kept)).isNotEqualTo(before.days().get(kept));
  }

  @Test
  void eachRebalanceButTheFirstCostsTheFeeTimesItsTurnover() {
    List<Point> path = path(new EditedMarket(1, 20, DAYS), FIRST, 1);
    Outcome free = new Backtest(Strategy.DIVIDEND, RULES, 0, 0).run(path);

    Outcome charged = new Backtest(Strategy.DIVIDEND, RULES, 0, 0.01).run(path);

    double kept =
        free.rebalances().stream()
            .skip(1)
            .mapToDouble(rebalance -> 1 - 0.01 * rebalance.turnover())
            .reduce(1, (a, b) -> a * b);
    assertThat(kept).isLessThan(0.999);
    assertThat(charged.finalCover()).isCloseTo(free.finalCover() * kept, within(1e-9));
  }

  @Test
  void anUnlistedHoldingKeepsItsValueUntilTheNextRebalanceSellsIt() {
    EditedMarket market = new EditedMarket(1, 20, DAYS).pay(3, FIRST, 0.1);
    market.unlist(3, FIRST + 2, DAYS);
    PortfolioRules loose = PortfolioRules.builder().maxTailLoss(1).build();

    List<Day> days =
        new Backtest(Strategy.DIVIDEND, loose, 0, 0).run(path(market, FIRST, 1)).days();

    assertThat(days.get(24).dividendPart().get("SYN003") * days.get(24).value())
        .isCloseTo(0.1 * market.closes[FIRST + 1][3] / market.closes[FIRST][3], within(1e-12));
    assertThat(days.get(25).dividendPart()).doesNotContainKey("SYN003");
  }

  @Test
  void aLaunchIsABacktestThatStartsOnItsDate() {
    EditedMarket market = new EditedMarket(2, 20, DAYS);
    Backtest backtest = new Backtest(Strategy.PROTECTED, RULES, 0.05, 0.001);

    List<Launch> launches =
        Launches.run(backtest, new LaunchSchedule(42, 50), path(market, FIRST, 1), () -> {}).all();

    Outcome last = backtest.run(path(market, FIRST + 84, 1));
    assertThat(launches).hasSize(3);
    assertThat(launches.get(2).date()).isEqualTo(last.dates().get(0));
    assertThat(launches.get(2).finalCover()).isCloseTo(last.finalCover(), within(1e-7));
  }

  @Test
  void summarisesValuesAsWorkedByHand() {
    Performance performance = Performance.of(new double[] {100, 110, 88, 100.1});

    assertThat(performance.annualReturn()).isCloseTo(Math.pow(1.001, 84) - 1, within(1e-12));
    assertThat(performance.annualVolatility()).isCloseTo(2.936516, within(1e-6));
    assertThat(performance.maxDrawdown()).isCloseTo(-0.2, within(1e-12));
  }

  private static List<Point> path(EditedMarket market, int first, int refit) {
    PriceHistory history = market.history();
    return new IndexPath(history, first, DAYS - 1, Anchor.INVERSE_VARIANCE, refit)
        .compute(() -> {});
  }
}
