package dev.mlv.trading.fills;

import dev.mlv.trading.orders.OrderUpdate;
import java.math.BigDecimal;

/**
 * How far a fill is from the latest close.
 *
 * @param gain the dollars that booking it adds to the books' value; negative for a loss
 */
public record FillDeviation(OrderUpdate fill, BigDecimal gain) {
  /** A false gain does harm too: redemptions and distributions would pay it out. */
  public BigDecimal dollars() {
    return gain.abs();
  }
}
