package dev.mlv.trading.brokers;

import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.Execution;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;

/** Leaves each order open until a person has placed it and uploaded its fill. */
public final class ManualBroker implements Broker {
  ManualBroker() {}

  @Override
  public void execute(List<BrokerOrder> orders, LocalDate today, Consumer<Execution> reports) {
    orders.forEach(
        order -> reports.accept(Execution.unfilled(order, BrokerOrder.Status.OPEN, null)));
  }
}
