package dev.mlv.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Tokens;
import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.market.SyntheticWorld;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedPlanTest {
  private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 6);

  @TempDir Path path;

  @Test
  void aSecondStartTakesTheSameMarketOrNoneAndRefusesAnother() {
    try (var folder = new DataFolder(path)) {
      var first = SavedPlan.loadOrCreate(folder, replaying(market(1)));

      assertThat(SavedPlan.loadOrCreate(folder, replaying(market(1))).from())
          .isEqualTo(first.from());
      assertThat(PriceTables.closes(SavedPlan.loadOrCreate(folder, replaying(null)).history()))
          .isEqualTo(PriceTables.closes(market(1)));
      assertThatThrownBy(() -> SavedPlan.loadOrCreate(folder, replaying(market(2))))
          .hasMessageContaining("other prices, dividends or instruments");
    }
  }

  @Test
  void aWorldCoinKeepsItsTermsAndBudgets() {
    PriceHistory world = SyntheticWorld.generate(1, 20, FIRST_DAY, 200).history();
    try (var folder = new DataFolder(path)) {
      SavedPlan.loadOrCreate(folder, options(world, null, Budgets.WORLD));

      DemoPlan again = SavedPlan.loadOrCreate(folder, replaying(null));

      assertThat(again.budgets()).isEqualTo(Budgets.WORLD);
      assertThat(PriceTables.closes(again.history())).isEqualTo(PriceTables.closes(world));
      assertThat(PriceTables.instruments(again.history()))
          .isEqualTo(PriceTables.instruments(world));
      assertThatThrownBy(() -> SavedPlan.loadOrCreate(folder, options(null, null, Budgets.NONE)))
          .hasMessageContaining("started with --budgets currency=0.8,equity=0.1,metal=0.1");
    }
  }

  @Test
  void aSyntheticDemoOfTheFirstReleaseStaysOneOfStocks() {
    try (var folder = new DataFolder(path)) {
      String closes = PriceTables.closes(market(1));
      String dividends = PriceTables.dividends(market(1));
      folder.write("replay/closes.csv", closes);
      folder.write("replay/dividends.csv", dividends);
      folder.write(
          "replay.json",
          """
          {"from": "2021-01-04", "strategy": "protected", "synthetic": true, "marketHash": "%s"}
          """
              .formatted(Tokens.sha256(closes + dividends)));

      DemoPlan plan = SavedPlan.loadOrCreate(folder, replaying(null));

      assertThat(plan.market()).isEqualTo(DemoMarket.STOCKS);
      assertThat(plan.budgets()).isEqualTo(Budgets.NONE);
      assertThat(SavedPlan.loadOrCreate(folder, replaying(market(1))).from())
          .isEqualTo(plan.from());
      assertThatThrownBy(
              () -> SavedPlan.loadOrCreate(folder, options(null, DemoMarket.WORLD, null)))
          .hasMessageContaining("started with --market stocks");
    }
  }

  @Test
  void aNewDemoIsAWorldCoinWithTheSameStocks() {
    DemoPlan world = DemoPlan.of(replaying(null));
    DemoPlan stocks = DemoPlan.of(options(null, DemoMarket.STOCKS, null));

    assertThat(world.budgets()).isEqualTo(Budgets.WORLD);
    assertThat(stocks.budgets()).isEqualTo(Budgets.NONE);
    assertThat(world.history().symbols())
        .containsAll(stocks.history().symbols())
        .contains("EUR", "JPY", "XAU");
  }

  private static PriceHistory market(long seed) {
    return SyntheticMarket.generate(seed, 20, FIRST_DAY, 530);
  }

  private static Demo.Options replaying(@Nullable PriceHistory history) {
    return options(history, null, null);
  }

  private static Demo.Options options(
      @Nullable PriceHistory history, @Nullable DemoMarket market, @Nullable Budgets budgets) {
    return new Demo.Options(history, market, budgets, null, null, 0, Duration.ZERO);
  }
}
