package dev.mlv.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Failure;
import dev.mlv.index.Anchor;
import dev.mlv.index.Estimator;
import dev.mlv.index.Fixing;
import dev.mlv.portfolio.optimiser.StubSolver;
import dev.mlv.trading.EditedMarket;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OptimiserTest {
  private static final int DAY = 549;
  private static final Map<String, Double> NOTHING = Map.of();
  private static final Optimiser OPTIMISER = new Optimiser(PortfolioRules.DEFAULTS);
  private static final Fixing FIXING = fix(market(30));

  static Stream<PortfolioRules> limits() {
    return Stream.of(RiskSpace.values())
        .map(space -> PortfolioRules.builder().riskSpace(space))
        .flatMap(rules -> Stream.of(rules.build(), rules.maxVolatility(0.12).build()));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void assessesItsOwnAnswerAsItReportedIt(PortfolioRules rules) {
    Optimiser optimiser = new Optimiser(rules);
    DividendPortfolio portfolio = optimiser.optimise(FIXING, DAY, NOTHING);

    assertThat(optimiser.dividendYield(FIXING, DAY, portfolio.weights()))
        .isCloseTo(portfolio.dividendYield(), within(1e-12));
    assertThat(optimiser.risk(FIXING, DAY, portfolio.weights()))
        .isCloseTo(portfolio.risk(), within(1e-12));
    assertThat(portfolio.objective()).isCloseTo(portfolio.dividendYield() - 0.01, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void aThousandDollarsAndABillionGetTheSameWeights(PortfolioRules rules) {
    Map<String, Double> held = Map.of("SYN001", 0.5, "SYN002", 0.45, "SYN005", 0.05);
    Optimiser optimiser = new Optimiser(rules);

    var small = optimiser.optimise(FIXING, DAY, Weights.times(held, 1e3)).weights();
    var large = optimiser.optimise(FIXING, DAY, Weights.times(held, 1e9)).weights();

    assertThat(Weights.distance(small, large)).isLessThan(1e-8);
  }

  @Test
  void aYieldSumsOneYearAndLeavesOutAReturnOfCapital() {
    int yearAgo = DAY - 261;
    EditedMarket market = market(12).withoutDividends();
    market.pay(1, yearAgo, 0.04).pay(1, yearAgo + 1, 0.01).pay(1, 400, 0.11).pay(1, DAY, 0.02);

    double dividendYield = OPTIMISER.dividendYield(fix(market), DAY, Map.of("SYN001", 1.0));

    assertThat(dividendYield).isCloseTo(0.03, within(1e-15));
  }

  @Test
  void theDollarIsRiskyOnlyAgainstTheCoin() {
    Map<String, Double> cash = Map.of("USD", 1.0);
    Optimiser inDollars = new Optimiser(PortfolioRules.builder().riskSpace(RiskSpace.USD).build());

    assertThat(inDollars.risk(FIXING, DAY, cash)).isCloseTo(0, within(1e-15));
    assertThat(OPTIMISER.risk(FIXING, DAY, cash)).isGreaterThan(0.01);
  }

  @Test
  void assessesAroundHoldingsThatHaveNoHistory() {
    Double alone = OPTIMISER.risk(FIXING, DAY, Map.of("SYN001", 1.0));

    assertThat(OPTIMISER.risk(FIXING, DAY, Map.of("SYN001", 1.0, "NEW", 3.0))).isEqualTo(alone);
    assertThat(OPTIMISER.risk(FIXING, DAY, Map.of("NEW", 1.0))).isNull();
    assertThat(OPTIMISER.risk(FIXING, DAY, NOTHING)).isNull();
  }

  @Test
  void aYoungStockIsACandidateOnlyUnderTheVarianceLimit() {
    Fixing fixing = fix(market(20).unlist(3, 0, 300).pay(3, DAY, 0.1));
    Optimiser variance = new Optimiser(PortfolioRules.builder().maxVolatility(0.5).build());

    assertThat(OPTIMISER.optimise(fixing, DAY, NOTHING).weights()).doesNotContainKey("SYN003");
    assertThat(variance.optimise(fixing, DAY, NOTHING).weights()).containsKey("SYN003");
  }

  @Test
  void aHeldStockStaysACandidateHoweverLittleItYields() {
    var rules = PortfolioRules.builder().candidates(10).tradingCost(1).maxTailLoss(1).build();

    var weights = new Optimiser(rules).optimise(FIXING, DAY, Map.of("SYN005", 1.0)).weights();

    assertThat(weights.get("SYN005")).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void anExcludedStockLeavesTheDividendPartButNotTheBasket() {
    Map<String, Double> held = OPTIMISER.optimise(FIXING, DAY, NOTHING).weights();
    Optimiser optimiser = new Optimiser(PortfolioRules.builder().excluded(held.keySet()).build());

    Target target = optimiser.target(Strategy.PROTECTED, 1.1, FIXING, DAY, held);

    assertThat(target.dividendPart().keySet()).isNotEmpty().noneMatch(held::containsKey);
    assertThat(target.basketPart().keySet()).containsAll(held.keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "DIVIDEND, 0.5, 1",
    "BASKET, 2, 0",
    "PROTECTED, 0, 0",
    "PROTECTED, 1, 0",
    "PROTECTED, 1.2, 0.5",
    "PROTECTED, 1.6, 1",
    "PROTECTED, Infinity, 1"
  })
  void theStrategySplitsTheCollateral(Strategy strategy, double cover, double share) {
    Target target = OPTIMISER.target(strategy, cover, FIXING, DAY, NOTHING);

    assertThat(Weights.total(target.dividendPart())).isCloseTo(share, within(1e-12));
    assertThat(Weights.total(target.weights())).isCloseTo(1, within(1e-12));
    assertThat(target.basketPart().getOrDefault("USD", 0.0))
        .isCloseTo((1 - share) * FIXING.weight(0), within(1e-12));
  }

  @Test
  void aSolverThatBreaksTheCapYieldsNoTarget() {
    Optimiser broken = new Optimiser(PortfolioRules.DEFAULTS, StubSolver.breakingTheCap());

    assertThatThrownBy(() -> broken.target(Strategy.DIVIDEND, 1, FIXING, DAY, NOTHING))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("a weight of 1.000000000 is not between 0 and 0.1");
  }

  @Test
  void tenStocksFillThePortfolioAndNineDoNot() {
    assertThat(OPTIMISER.optimise(fix(market(10)), DAY, NOTHING).weights()).hasSize(10);
    assertThatThrownBy(() -> OPTIMISER.optimise(fix(market(9)), DAY, NOTHING))
        .isInstanceOf(TooFewCandidates.class)
        .hasMessageContaining("needs 10 stocks that have 100 weeks of history, and there are 9");
  }

  @Test
  void theBasketNeedsNoCandidates() {
    Target target = OPTIMISER.target(Strategy.BASKET, 1.1, fix(market(9)), DAY, NOTHING);

    assertThat(target.weights()).hasSize(10);
    assertThat(target.limitMet()).isTrue();
  }

  private static EditedMarket market(int stocks) {
    return new EditedMarket(1, stocks, DAY + 1);
  }

  private static Fixing fix(EditedMarket market) {
    return new Estimator(Anchor.INVERSE_VARIANCE).fix(market.history(), DAY);
  }
}
