package dev.mlv.trading.orders;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that has become of an order so far. The figures are totals, so hearing one twice is harmless.
 *
 * @param quantity the shares traded, as they were on the day of {@code at}
 * @param amount the dollars paid or received, which may be finer than a cent
 */
public record Execution(
    String orderId,
    BrokerOrder.Status status,
    BigDecimal quantity,
    BigDecimal amount,
    Instant at,
    @Nullable String reason) {
  /** A change of status that comes with no new fill. */
  public static Execution unfilled(
      BrokerOrder order, BrokerOrder.Status status, @Nullable String reason) {
    return new Execution(
        order.id(), status, order.filledQuantity(), order.filledAmount(), Instant.EPOCH, reason);
  }
}
