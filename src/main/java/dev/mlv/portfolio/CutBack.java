package dev.mlv.portfolio;

import dev.mlv.common.Refusal;
import java.util.OptionalDouble;

/**
 * Sells the dividend part down between rebalances, once it has outgrown the surplus that backs it.
 * It can lose more than that surplus within one rebalancing period.
 *
 * @param multiple how many times its strategy's share the dividend part may reach; 0 for no limit
 */
public record CutBack(double multiple) {
  public static final CutBack NONE = new CutBack(0);

  /** What a new coin runs with. */
  public static final CutBack USUAL = new CutBack(1.25);

  private static final double MULTIPLE_MAX = 100;

  public CutBack {
    if (multiple != 0 && !(multiple >= 1 && multiple <= MULTIPLE_MAX)) {
      throw Refusal.invalid("cut-back", "must be between 1 and 100, such as 1.25, or 0 for none.");
    }
  }

  /** Only the protected strategy's share depends on the cover, so no other is ever cut back. */
  public boolean appliesTo(Strategy strategy) {
    return multiple != 0 && strategy == Strategy.PROTECTED;
  }

  /**
   * The share of the collateral to sell the dividend part down to, pro rata and for the basket;
   * empty if it may stay as it is.
   *
   * @param cover the collateral's value over the coins'; infinite if there are no coins
   * @param multiplier that of {@link Strategy#dividendShare}
   * @param presentShare the dividend part's value over the collateral's
   */
  public OptionalDouble shareToKeep(
      Strategy strategy, double cover, double multiplier, double presentShare) {
    double share = strategy.dividendShare(cover, multiplier);
    return appliesTo(strategy) && presentShare > multiple * share
        ? OptionalDouble.of(share)
        : OptionalDouble.empty();
  }
}
