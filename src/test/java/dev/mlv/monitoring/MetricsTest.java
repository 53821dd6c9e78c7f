package dev.mlv.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.database.WallClock;
import dev.mlv.testing.TestClock;
import dev.mlv.testing.TestCoin;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class MetricsTest {
  @Test
  void theGaugesFollowTheBooksAndAreNotNumbersWithoutAChain() {
    var wall = new TestClock(Instant.parse("2024-01-02T15:00:00Z"));
    try (var coin = new TestCoin(launcher -> launcher.bean(WallClock.class, new WallClock(wall)))) {
      var client = coin.service().client("client");
      coin.mint(client, "USD", 1000);
      assertThat(gauge(coin, "mlv_orders_pending")).isEqualTo(1);
      assertThat(gauge(coin, "mlv_cover")).isNaN();

      coin.runDay();
      coin.service().clock().advance(Duration.ofHours(1));
      wall.advance(Duration.ofSeconds(30));

      assertThat(gauge(coin, "mlv_orders_pending")).isZero();
      assertThat(gauge(coin, "mlv_supply")).isEqualTo(999);
      assertThat(gauge(coin, "mlv_cover")).isEqualTo(coin.cover().doubleValue());
      assertThat(gauge(coin, "mlv_fixing_age_seconds")).isEqualTo(3_660);
      assertThat(gauge(coin, "mlv_oracle_lag_seconds")).isNaN();
    }
  }

  private static double gauge(TestCoin coin, String name) {
    String scrape = coin.service().anyone().get("/actuator/prometheus").ok().body();
    String line = scrape.lines().filter(l -> l.startsWith(name + " ")).findFirst().orElseThrow();
    return Double.parseDouble(line.substring(name.length() + 1));
  }
}
