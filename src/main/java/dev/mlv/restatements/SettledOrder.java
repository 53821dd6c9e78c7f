package dev.mlv.restatements;

import dev.mlv.common.Coin;
import dev.mlv.issuance.Order;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

/**
 * A mint or a redemption, with the arithmetic of what it should have come to.
 *
 * @param cover what it was priced at, or 1 if that is more
 * @param assetsValue the dollars that its offer or its slice was worth at the corrected marks
 */
record SettledOrder(
    String id,
    Order.Kind kind,
    String account,
    BigDecimal coins,
    BigDecimal fee,
    BigDecimal price,
    BigDecimal cover,
    BigDecimal assetsValue) {

  private static final BigDecimal SHARE_MIN = new BigDecimal("0.005");

  /** A slice is rounded down to cents, which alone can be 0.5% of a tiny order. */
  private static final BigDecimal DOLLARS_MIN = BigDecimal.ONE;

  /**
   * Empty unless it is out by 0.5% or more.
   *
   * @param settled the loss that earlier restatements have listed for it
   */
  Optional<RestatedOrder> restate(LocalDate date, BigDecimal correctedPrice, BigDecimal settled) {
    BigDecimal loss =
        Coin.MLV.divideDown(dollarsLost(correctedPrice), correctedPrice).subtract(settled);
    boolean isMaterial =
        loss.abs().compareTo(coins.multiply(SHARE_MIN)) >= 0
            && loss.abs().multiply(correctedPrice).compareTo(DOLLARS_MIN) >= 0;
    return isMaterial
        ? Optional.of(
            new RestatedOrder(id, kind, account, date, coins, price, correctedPrice, loss))
        : Optional.empty();
  }

  private BigDecimal dollarsLost(BigDecimal correctedPrice) {
    BigDecimal afterFee = BigDecimal.ONE.subtract(fee);
    BigDecimal coinsValue = coins.multiply(correctedPrice);
    if (kind == Order.Kind.MINT) {
      return assetsValue.multiply(afterFee).subtract(coinsValue);
    }
    // No coin is worth more than its equal share of the pool, and the slice was that over the
    // cover.
    return coinsValue.multiply(afterFee).min(assetsValue.multiply(cover)).subtract(assetsValue);
  }
}
