package dev.mlv.trading.rebalancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class RebalanceEntityTest {
  private final RebalanceEntity rebalance =
      RebalanceEntity.proposed("reb_1", LocalDate.of(2024, 1, 2), true, "{}", "appr_1");

  @Test
  void tradesOnlyOnceApprovedAndCannotExpireAfterwards() {
    assertThatThrownBy(rebalance::startSelling).hasMessage("The rebalance is proposed.");
    rebalance.approve();
    assertThatThrownBy(rebalance::reject).hasMessage("The rebalance is approved.");
    rebalance.startSelling();
    assertThatThrownBy(rebalance::expire).hasMessage("The rebalance is selling.");
    rebalance.complete(BigDecimal.ZERO);
    assertThatThrownBy(rebalance::startBuying).hasMessage("The rebalance is completed.");
  }

  @Test
  void cannotBeApprovedOnceExpired() {
    rebalance.expire();
    assertThat(rebalance.isWaiting()).isFalse();
    assertThatThrownBy(rebalance::approve).hasMessage("The rebalance is expired.");
  }
}
