package dev.mlv.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SyntheticMarketTest {
  private static final LocalDate SATURDAY = LocalDate.of(2020, 1, 4);
  private static final int STOCKS = 44;
  private static final int DAYS = 1261;

  private final PriceHistory market = SyntheticMarket.generate(1, STOCKS, SATURDAY, DAYS);

  @Test
  void aSeedGivesOneMarketHoweverMuchOfItIsAskedFor() {
    assertThat(SyntheticMarket.generate(1, 12, SATURDAY, 100).close(99, 12))
        .isEqualTo(market.close(99, 12));
    assertThat(SyntheticMarket.generate(2, 12, SATURDAY, 100).close(99, 12))
        .isNotEqualTo(market.close(99, 12));
  }

  @Test
  void tradesOnWeekdaysWithNoMoveThatWouldBeHeld() {
    assertThat(market.dates())
        .hasSize(DAYS)
        .extracting(LocalDate::getDayOfWeek)
        .doesNotContain(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    assertThat(PriceFiles.largeMoves(market)).isEmpty();
  }

  @Test
  void hasFatTailsAndUnequalVolatilities() {
    DoubleSummaryStatistics variances =
        IntStream.rangeClosed(1, STOCKS).mapToDouble(asset -> moment(asset, 2)).summaryStatistics();
    double kurtosis =
        IntStream.rangeClosed(1, STOCKS)
            .mapToDouble(asset -> moment(asset, 4) / Math.pow(moment(asset, 2), 2))
            .average()
            .orElseThrow();

    assertThat(variances.getMax() / variances.getMin()).isGreaterThan(3);
    assertThat(kurtosis).isGreaterThan(5);
  }

  @Test
  void stocksMoveWithTheMarketAndMoreSoWithTheirSector() {
    double withinSectors =
        IntStream.rangeClosed(1, 33)
            .mapToDouble(asset -> correlation(asset, asset + 11))
            .average()
            .orElseThrow();
    double acrossSectors =
        IntStream.rangeClosed(1, 33)
            .mapToDouble(asset -> correlation(asset, asset + 1))
            .average()
            .orElseThrow();

    assertThat(acrossSectors).isGreaterThan(0.1);
    assertThat(withinSectors).isGreaterThan(acrossSectors + 0.05);
  }

  @Test
  void mostStocksPayEachQuarter() {
    assertThat(
            IntStream.rangeClosed(1, 5)
                .mapToObj(
                    asset ->
                        IntStream.range(0, DAYS)
                            .filter(day -> market.dividend(day, asset) > 0)
                            .count()))
        .containsExactly(20L, 20L, 20L, 20L, 0L);
  }

  private double[] returns(int asset) {
    return IntStream.range(1, DAYS)
        .mapToDouble(day -> Math.log(market.close(day, asset) / market.close(day - 1, asset)))
        .toArray();
  }

  private double moment(int asset, int power) {
    return Arrays.stream(returns(asset)).map(move -> Math.pow(move, power)).average().orElseThrow();
  }

  private double correlation(int first, int second) {
    double[] a = returns(first);
    double[] b = returns(second);
    return IntStream.range(0, a.length).mapToDouble(day -> a[day] * b[day]).average().orElseThrow()
        / Math.sqrt(moment(first, 2) * moment(second, 2));
  }
}
