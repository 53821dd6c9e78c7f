package dev.mlv.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurplusTest {
  private static final SplitFractions STANDARD = SplitFractions.parse("0.2,0.7,0.1");
  private static final BigDecimal TARGET = new BigDecimal("1.05");
  private static final Map<String, Integer> ONE_HOLDER = Map.of("ann", 1);

  @Test
  void sharesTheWorkedExample() {
    // $1,400,000 at a price of 1.25.
    var allocation = share(surplus(1_120_000, 1_000_000, 50_000), STANDARD, ONE_HOLDER);

    assertThat(allocation.outcome()).isEqualTo(DistributionOutcome.IN_FULL);
    assertThat(allocation.holders()).isEqualByComparingTo("35000");
    assertThat(allocation.operator()).isEqualByComparingTo("5000");
    assertThat(allocation.portfolio()).isEqualByComparingTo("10000");
    assertThat(
            coins(1_120_000).divide(paid(allocation).add(coins(1_000_000)), 6, RoundingMode.DOWN))
        .isEqualByComparingTo("1.076923");
  }

  @Test
  void stopsAtTheTargetCover() {
    var allocation = share(surplus(1_071_000, 1_000_000, 50_000), STANDARD, ONE_HOLDER);

    assertThat(allocation.outcome()).isEqualTo(DistributionOutcome.DOWN_TO_TARGET);
    assertThat(allocation.shared()).isEqualByComparingTo("25000");
    assertThat(paid(allocation)).isEqualByComparingTo("20000");
  }

  @Test
  void sharesNothingWithoutAReturnOrRoomOrHolders() {
    assertSharesNothing(surplus(1200, 1000, -5), ONE_HOLDER, DistributionOutcome.NO_RETURN);
    assertSharesNothing(surplus(1050, 1000, 50), ONE_HOLDER, DistributionOutcome.BELOW_TARGET);
    assertSharesNothing(surplus(1200, 0, 50), Map.of(), DistributionOutcome.NO_HOLDERS);
    assertSharesNothing(surplus(1200, 1000, 50), Map.of("", 7), DistributionOutcome.NO_HOLDERS);
  }

  @Test
  void theOldestPeriodIsPaidFirstAndALossUsesUpTheNewest() {
    var periods = List.of(period(1, 30), period(2, 40), period(3, 20), period(4, 0));
    // A loss of 25 leaves 65 of the 90 held back, and there is room to share 50.
    var split = surplus(1092, 1000, 65).share(STANDARD, TARGET, periods, SurplusTest::ownHolder);

    assertThat(split.periods())
        .extracting(p -> p.earned().intValueExact())
        .containsExactly(0, -5, -20, 0);
    assertThat(split.periods())
        .extracting(p -> p.carriedForward().intValueExact())
        .containsExactly(0, 15, 0, 0);
    assertThat(payments(split)).containsExactly("holder1 21", "holder2 14");
  }

  @Test
  void theReturnOfAPeriodWithoutHoldersPassesToTheNext() {
    var periods = List.of(period(1, 30), period(2, 40), period(3, 0));
    var split =
        surplus(2000, 1000, 80)
            .share(
                STANDARD,
                TARGET,
                periods,
                period -> period.end().getEpochSecond() == 1 ? new TreeMap<>() : ownHolder(period));

    assertThat(split.outcome()).isEqualTo(DistributionOutcome.IN_FULL);
    assertThat(payments(split)).containsExactly("holder2 49", "holder3 7");
  }

  @Test
  void aPortfolioShareOfAllKeepsTheReturnAndPaysNothing() {
    var allocation = share(surplus(1200, 1000, 50), SplitFractions.parse("1 0 0"), ONE_HOLDER);

    assertThat(allocation.portfolio()).isEqualByComparingTo("50");
    assertThat(paid(allocation)).isZero();
    assertThat(allocation.payments()).isEmpty();
  }

  @Test
  void whatCoinsWithoutAnOwnerEarnStaysInThePortfolio() {
    var allocation = share(surplus(2000, 1000, 100), STANDARD, Map.of("", 2, "ann", 1, "bob", 4));

    assertThat(payments(allocation)).containsExactly("ann 10", "bob 40");
    assertThat(allocation.portfolio()).isEqualByComparingTo("40");
  }

  @Test
  void neitherCapitalNorWhatWasKeptCountsAsReturn() {
    assertThat(Surplus.of(coins(1200), coins(1000), coins(150), coins(20)).unshared())
        .isEqualByComparingTo("30");
  }

  @Test
  void noHolderIsOverpaidAndTheTargetHoldsWhateverTheFigures() {
    var random = new Random(5);
    int limited = 0;
    for (int run = 0; run < 2_000; run++) {
      var supply = amount(random, 80);
      var surplus =
          new Surplus(
              supply.multiply(TARGET).setScale(18, RoundingMode.UP).add(amount(random, 76)),
              supply,
              amount(random, 77));
      int kept = random.nextInt(101);
      int held = random.nextInt(101 - kept);
      var shares = new SplitFractions(percent(kept), percent(held), percent(100 - kept - held));
      var owners = new TreeMap<String, BigDecimal>();
      for (int i = random.nextInt(20); i >= 0; i--) {
        owners.put("holder" + i, amount(random, 1 + random.nextInt(100)));
      }

      var allocation = surplus.share(shares, TARGET, List.of(period(1, 0)), period -> owners);

      assertThat(allocation.shared()).isLessThanOrEqualTo(surplus.unshared());
      assertThat(supply.add(paid(allocation)).multiply(TARGET))
          .isLessThanOrEqualTo(surplus.collateral());
      // Rounding costs each payee less than the last place, and the portfolio gets it.
      assertThat(allocation.portfolio().subtract(allocation.shared().multiply(shares.portfolio())))
          .isBetween(BigDecimal.ZERO, BigDecimal.valueOf(owners.size() + 1L, 18));
      limited += allocation.outcome() == DistributionOutcome.DOWN_TO_TARGET ? 1 : 0;
    }
    assertThat(limited).isBetween(200, 1_800);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0.2,0.7", "0.2,0.7,0.2", "-0.1,1,0.1", "20,70,10", "a,b,c"})
  void sharesMustBeThreeFractionsThatSumToOne(String text) {
    assertThatThrownBy(() -> SplitFractions.parse(text))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("value must be");
  }

  private static DistributionSplit share(
      Surplus surplus, SplitFractions shares, Map<String, Integer> weights) {
    var owners = new TreeMap<String, BigDecimal>();
    weights.forEach((owner, weight) -> owners.put(owner, coins(weight)));
    return surplus.share(shares, TARGET, List.of(period(1, 0)), period -> owners);
  }

  private static void assertSharesNothing(
      Surplus surplus, Map<String, Integer> weights, DistributionOutcome reason) {
    var split = share(surplus, STANDARD, weights);
    assertThat(split.outcome()).isEqualTo(reason);
    assertThat(split.shared()).isZero();
    assertThat(paid(split)).isZero();
  }

  private static ReturnPeriod period(int number, int held) {
    return ReturnPeriod.held(
        Instant.ofEpochSecond(number - 1), Instant.ofEpochSecond(number), coins(held));
  }

  private static SortedMap<String, BigDecimal> ownHolder(ReturnPeriod period) {
    return new TreeMap<>(Map.of("holder" + period.end().getEpochSecond(), BigDecimal.ONE));
  }

  private static List<String> payments(DistributionSplit split) {
    return split.payments().entrySet().stream()
        .map(paid -> paid.getKey() + " " + DistributionSplit.coins(paid.getValue()).intValueExact())
        .toList();
  }

  private static Surplus surplus(int collateral, int supply, int unshared) {
    return new Surplus(coins(collateral), coins(supply), coins(unshared));
  }

  private static BigDecimal paid(DistributionSplit allocation) {
    return allocation.holders().add(allocation.operator());
  }

  private static BigDecimal coins(int count) {
    return BigDecimal.valueOf(count);
  }

  private static BigDecimal percent(int count) {
    return BigDecimal.valueOf(count, 2);
  }

  private static BigDecimal amount(Random random, int bits) {
    return new BigDecimal(new BigInteger(bits, random).add(BigInteger.ONE), 18);
  }
}
