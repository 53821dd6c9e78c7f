package dev.mlv.portfolio.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.ledger.Holdings;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.portfolio.Weights;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final double DUST = 1;

  private final Map<String, BigDecimal> prices = new HashMap<>();
  private final Set<String> halted = new HashSet<>();
  private final Quotes quotes =
      new Quotes() {
        @Override
        public BigDecimal price(String asset) {
          return asset.equals("USD") ? BigDecimal.ONE : prices.getOrDefault(asset, BigDecimal.TEN);
        }

        @Override
        public boolean isTradable(String asset) {
          return !halted.contains(asset);
        }
      };

  @Test
  void smallInflowGoesToThePositionsFurthestBelowTheirWeight() {
    var pool = pool(Map.of("A", 90, "B", 95, "C", 115, "USD", 150), Map.of());

    var plan =
        FlowPlanner.plan(
            pool,
            Source.BASKET,
            Map.of("A", 1 / 3.0, "B", 1 / 3.0, "C", 1 / 3.0),
            Set.of("USD"),
            DUST);

    assertThat(plan.sales()).as("drift is left alone").isEmpty();
    assertThat(values(plan.purchases())).containsOnlyKeys("A", "B");
    assertThat(values(plan.purchases()).get("A")).isCloseTo(100, within(0.02));
    assertThat(Trade.total(plan.purchases())).isEqualByComparingTo("150");
  }

  @Test
  void sharesThatArrivedAreSoldDownToTheirWeight() {
    var pool = pool(Map.of("A", 200, "B", 100, "X", 20), Map.of("D", 50, "USD", 100));

    var plan =
        FlowPlanner.plan(pool, Source.BASKET, Map.of("A", 0.5, "B", 0.5), Set.of("A", "X"), DUST);

    assertThat(values(plan.sales())).isEqualTo(Map.of("A", 350.0, "X", 200.0));
    assertThat(values(plan.purchases())).isEqualTo(Map.of("B", 650.0));
    assertThat(pool.after(plan).dividend()).isEqualTo(holdings(Map.of("D", 50)));
  }

  @Test
  void sharesChangePartsWithoutATrade() {
    var pool = pool(Map.of("A", 100, "B", 100), Map.of());

    var plan =
        RebalancePlanner.plan(
            pool, new Allocation(Map.of("A", 0.25, "B", 0.5), Map.of("A", 0.25)), DUST);

    assertThat(plan.trades()).isEmpty();
    assertThat(plan.toDividend()).isEqualTo(holdings(Map.of("A", 50)));
  }

  @Test
  void haltedPositionStaysAndTheOthersShareTheRest() {
    halted.add("H");
    var pool = pool(Map.of("H", 100, "USD", 900), Map.of());

    var plan =
        RebalancePlanner.plan(
            pool, new Allocation(Map.of("H", 0.1, "A", 0.6, "B", 0.3), Map.of()), DUST);

    assertThat(values(plan.trades())).containsOnlyKeys("A", "B");
    assertThat(values(plan.trades()).get("A")).isCloseTo(600, within(0.02));
  }

  @Test
  void dustIsSkipped() {
    var pool = pool(Map.of("A", 1001, "B", 999, "C", 1100, "D", 900), Map.of());
    var equal = new Allocation(Map.of("A", 0.25, "B", 0.25, "C", 0.25, "D", 0.25), Map.of());

    assertThat(values(RebalancePlanner.plan(pool, equal, 25).trades()))
        .isEqualTo(Map.of("C", 1000.0, "D", 1000.0));
  }

  @Test
  void cashTooLittleForEveryStockIsStillInvested() {
    var weights = randomWeights(new Random(1), 200, 1);

    var plan =
        FlowPlanner.plan(
            pool(Map.of("USD", 50), Map.of()), Source.BASKET, weights, Set.of("USD"), DUST);

    assertThat(Trade.total(plan.purchases())).isEqualByComparingTo("50");
    assertThat(plan.purchases()).allMatch(trade -> trade.value().doubleValue() >= DUST);
  }

  @Test
  void anyRebalanceReachesItsWeightsWithoutOverdrawingABook() {
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed);
      for (int stock = 0; stock < 20; stock++) {
        prices.put("S" + stock, BigDecimal.valueOf(1 + random.nextInt(5_000_000), 4));
      }
      var pool = pool(randomShares(random), randomShares(random));
      double share = random.nextDouble();
      var basket =
          Weights.plus(
              randomWeights(random, 20, 0.95 * (1 - share)), Map.of("USD", 0.05 * (1 - share)));
      var allocation = new Allocation(basket, randomWeights(random, 6, share));

      var plan = RebalancePlanner.plan(pool, allocation, DUST);
      var after = pool.after(plan);

      for (var part : List.of(Source.BASKET, Source.DIVIDEND)) {
        var wanted = part == Source.BASKET ? allocation.basket() : allocation.dividend();
        var reached = Weights.times(after.values(after.of(part)), 1 / pool.value());
        assertThat(Weights.distance(reached, wanted)).as("seed %d", seed).isLessThan(1e-4);
        assertThat(after.of(part).amounts().values())
            .as("seed %d", seed)
            .allMatch(amount -> amount.signum() > 0);
      }
      assertThat(plan.sales().stream().map(Trade::symbol))
          .as("seed %d", seed)
          .noneMatch(values(plan.purchases())::containsKey);
    }
  }

  private static Map<String, Integer> randomShares(Random random) {
    var shares = new HashMap<>(Map.of("USD", random.nextInt(10_000)));
    for (int stock = 0; stock < 20; stock++) {
      shares.put("S" + stock, random.nextBoolean() ? random.nextInt(1000) : 0);
    }
    return shares;
  }

  private static Map<String, Double> randomWeights(Random random, int stocks, double total) {
    var weights = new HashMap<String, Double>();
    for (int stock = 0; stock < stocks; stock++) {
      weights.put("S" + stock, random.nextDouble());
    }
    return Weights.times(Weights.scaled(weights), total);
  }

  private Pool pool(Map<String, Integer> basket, Map<String, Integer> dividend) {
    return new Pool(holdings(basket), holdings(dividend), quotes);
  }

  private static Holdings holdings(Map<String, Integer> amounts) {
    return Holdings.of(
        amounts.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, e -> BigDecimal.valueOf(e.getValue()))));
  }

  private static Map<String, Double> values(List<Trade> trades) {
    return trades.stream()
        .collect(
            Collectors.toMap(Trade::symbol, trade -> trade.value().doubleValue(), Double::sum));
  }
}
