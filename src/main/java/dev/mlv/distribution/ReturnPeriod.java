package dev.mlv.distribution;

import static dev.mlv.common.Coin.MLV;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One period's claim to the unshared return, and what a distribution did with it. Amounts are in
 * coins.
 *
 * @param start null if the period runs from the first coin
 * @param broughtForward what earlier distributions held back for it
 * @param earned what this distribution added to its claim; negative if a loss used some up, or if
 *     it had no holders and its claim passed to the next period
 * @param coinSeconds the time-weighted balance of all coins in it; zero if nothing was shared
 */
public record ReturnPeriod(
    @Nullable Instant start,
    Instant end,
    BigDecimal broughtForward,
    BigDecimal earned,
    BigDecimal shared,
    BigDecimal coinSeconds) {
  private static final BigDecimal NONE = MLV.roundDown(BigDecimal.ZERO);

  static ReturnPeriod held(@Nullable Instant start, Instant end, BigDecimal coins) {
    return new ReturnPeriod(start, end, MLV.roundDown(coins), NONE, NONE, BigDecimal.ZERO);
  }

  /**
   * Divides the unshared return among the periods, given oldest first. Each keeps what was held for
   * it as far as the return goes, so a loss falls on the newest. The last one gets any rest.
   */
  static List<ReturnPeriod> assign(List<ReturnPeriod> periods, BigDecimal unshared) {
    List<ReturnPeriod> assigned = new ArrayList<>();
    BigDecimal left = MLV.roundDown(unshared).max(NONE);
    for (ReturnPeriod period : periods) {
      boolean isLast = assigned.size() == periods.size() - 1;
      BigDecimal claim = isLast ? left : left.min(period.broughtForward);
      assigned.add(period.earning(claim.subtract(period.broughtForward)));
      left = left.subtract(claim);
    }
    return assigned;
  }

  /** What is still due to this period's holders, before the portfolio's and operator's shares. */
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public BigDecimal carriedForward() {
    return broughtForward.add(earned).subtract(shared);
  }

  ReturnPeriod earning(BigDecimal coins) {
    return new ReturnPeriod(start, end, broughtForward, earned.add(coins), shared, coinSeconds);
  }

  ReturnPeriod sharing(BigDecimal coins, BigDecimal totalCoinSeconds) {
    return new ReturnPeriod(start, end, broughtForward, earned, coins, totalCoinSeconds);
  }
}
