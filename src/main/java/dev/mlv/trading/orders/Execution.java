package dev.mlv.trading.orders;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A broker's report on an order. The figures are totals, so a repeated report does no harm.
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
