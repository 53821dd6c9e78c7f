package dev.mlv.trading.orders;

import java.math.BigDecimal;

/** A broker's report beside the order as it was before, which shows what the report adds. */
public record OrderUpdate(BrokerOrder order, Execution execution) {
  /** The shares that were filled since the last report. */
  public BigDecimal shares() {
    return execution.quantity().subtract(order.filledQuantity());
  }

  /** What those shares cost or fetched. */
  public BigDecimal amount() {
    return execution.amount().subtract(order.filledAmount());
  }

  public boolean isFill() {
    return shares().signum() > 0;
  }

  /** False for a report that repeats the last one, or is older than it. */
  boolean isNew() {
    return isFill() || (shares().signum() == 0 && execution.status() != order.status());
  }
}
