package dev.mlv.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedPlanTest {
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
          .hasMessageContaining("other prices or dividends");
    }
  }

  private static PriceHistory market(long seed) {
    return SyntheticMarket.generate(seed, 20, LocalDate.of(2020, 1, 6), 530);
  }

  private static Demo.Options replaying(PriceHistory history) {
    return new Demo.Options(history, null, null, 0, Duration.ZERO);
  }
}
