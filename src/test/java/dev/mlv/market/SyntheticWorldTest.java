package dev.mlv.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SyntheticWorldTest {
  private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 2);

  private final SyntheticWorld world = SyntheticWorld.generate(1, 20, FIRST_DAY, 500);
  private final PriceHistory prices = world.history();

  @Test
  void aSeedGivesOneWorldHoweverMuchOfItIsAskedFor() {
    PriceHistory smaller = SyntheticWorld.generate(1, 5, FIRST_DAY, 100).history();

    for (String symbol : smaller.symbols()) {
      assertThat(smaller.close(99, smaller.asset(symbol)))
          .isEqualTo(prices.close(99, prices.asset(symbol)));
    }
  }

  @Test
  void theStocksRealValuesAreTheSyntheticMarketsPrices() {
    PriceHistory market = SyntheticMarket.generate(1, 20, FIRST_DAY, 500);

    assertThat(prices.symbols()).containsAll(market.symbols());
    assertThat(world.realValue(499, 7)).isCloseTo(market.close(499, 7), within(1e-4));
    assertThat(prices.close(499, 7)).isNotCloseTo(market.close(499, 7), withinPercentage(1));
  }

  @Test
  void hasCurrenciesAndGoldOnNewYorksDaysWithNoMoveThatWouldBeHeld() {
    assertThat(Stream.of("USD", "EUR", "JPY", "GBP", "CHF").map(this::classOf))
        .containsOnly(AssetClass.CURRENCY);
    assertThat(classOf("XAU")).isEqualTo(AssetClass.METAL);
    assertThat(classOf("SYN020")).isEqualTo(AssetClass.EQUITY);
    assertThat(prices.dates()).hasSize(500).allMatch(NyseRules::isOpen);
    assertThat(PriceFiles.largeMoves(prices)).isEmpty();
  }

  private AssetClass classOf(String symbol) {
    return prices.terms(prices.asset(symbol)).assetClass();
  }
}
