package dev.mlv.reserves;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.Marks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The pool and the coins, priced at one day's close. Values are exact and unrounded.
 *
 * @param at the close
 * @param price the coin's price in dollars
 */
public record Valuation(
    LocalDate date,
    Instant at,
    BigDecimal price,
    Marks marks,
    Labels labels,
    Amounts basket,
    Amounts dividend,
    BigDecimal supply) {
  private static final BigDecimal MISSING_SHARE_MAX = new BigDecimal("0.01");
  private static final int COVER_SCALE = 12;

  /** Shares from a spin-off count for nothing until their first close. */
  public Mark markOf(Asset asset) {
    return marks.find(asset).orElse(new Mark(BigDecimal.ZERO, Mark.Kind.STALE));
  }

  public BigDecimal priceOf(Asset asset) {
    return markOf(asset).price();
  }

  public BigDecimal valueOf(Amounts holdings) {
    return valueOf(holdings, asset -> true);
  }

  public Amounts pool() {
    return basket.plus(dividend);
  }

  /** The pool's value in dollars. */
  public BigDecimal collateral() {
    return valueOf(basket).add(valueOf(dividend));
  }

  /** The value of all coins in dollars. */
  public BigDecimal owed() {
    return supply.multiply(price);
  }

  /** Collateral over what is owed, rounded down; empty while there are no coins. */
  public Optional<BigDecimal> cover() {
    return cover(collateral(), owed());
  }

  /**
   * Whether enough of the collateral has a price of the day for money to move on it. A holding that
   * has never had a price could be any share of it.
   */
  public boolean isReliable() {
    if (pool().assets().stream().anyMatch(asset -> marks.find(asset).isEmpty())) {
      return false;
    }
    BigDecimal missing = valueOf(pool(), asset -> markOf(asset).isMissing());
    return missing.compareTo(collateral().multiply(MISSING_SHARE_MAX)) <= 0;
  }

  static Optional<BigDecimal> cover(BigDecimal collateral, BigDecimal owed) {
    return owed.signum() == 0
        ? Optional.empty()
        : Optional.of(collateral.divide(owed, COVER_SCALE, RoundingMode.DOWN));
  }

  private BigDecimal valueOf(Amounts holdings, Predicate<Asset> included) {
    return holdings.assets().stream()
        .filter(included)
        .map(asset -> holdings.get(asset).multiply(priceOf(asset)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
