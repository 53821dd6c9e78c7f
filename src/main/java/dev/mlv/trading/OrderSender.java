package dev.mlv.trading;

import dev.mlv.common.Failure;
import dev.mlv.controls.Alerts;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.brokers.Broker;
import dev.mlv.trading.fills.Fills;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import dev.mlv.trading.reconciliation.BrokerReconciliation;
import dev.mlv.trading.reconciliation.LostOrders;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Sends orders and books the replies, in rounds. No transaction is open during a call. */
@Component
class OrderSender {
  /** Yesterday's sales and purchases, then today's, with room to spare. */
  private static final int ROUNDS_MAX = 8;

  private final Broker broker;
  private final Reserves reserves;
  private final Fills fills;
  private final OrderDispatcher dispatcher;
  private final TradingProgress progress;
  private final LostOrders lostOrders;
  private final BrokerReconciliation reconciliation;
  private final Alerts alerts;
  private final TransactionTemplate transaction;

  OrderSender(
      Broker broker,
      Reserves reserves,
      Fills fills,
      OrderDispatcher dispatcher,
      TradingProgress progress,
      LostOrders lostOrders,
      BrokerReconciliation reconciliation,
      Alerts alerts,
      TransactionTemplate transaction) {
    this.broker = broker;
    this.reserves = reserves;
    this.fills = fills;
    this.dispatcher = dispatcher;
    this.progress = progress;
    this.lostOrders = lostOrders;
    this.reconciliation = reconciliation;
    this.alerts = alerts;
    this.transaction = transaction;
  }

  void work() {
    try {
      if (broker.isLive()) {
        lostOrders.searchIfDue();
        sendAndBook();
        if (!dispatcher.areBooksBehind()) {
          reconciliation.checkIfDue();
        }
        alerts.clear(TradingAlert.BROKER_UNREACHABLE, TradingAlert.POOL);
      } else {
        sendAndBook();
      }
    } catch (Failure failure) {
      alerts.raise(TradingAlert.BROKER_UNREACHABLE, TradingAlert.POOL, failure.getMessage());
    }
  }

  private void sendAndBook() {
    List<BrokerOrder> before = List.of();
    List<BrokerOrder> outstanding = book(List.of());
    for (int round = 0;
        round < ROUNDS_MAX && !outstanding.isEmpty() && !outstanding.equals(before);
        round++) {
      before = outstanding;
      List<Execution> reports = new ArrayList<>();
      try {
        broker.execute(before, progress.state().today(), reports::add);
      } finally {
        outstanding = book(reports);
      }
    }
  }

  /** Returns the orders that the broker is to be asked about next. */
  private List<BrokerOrder> book(List<Execution> reports) {
    return transaction.execute(
        status -> {
          reserves.lockPool();
          fills.book(reports);
          dispatcher.dispatch();
          return dispatcher.outstanding();
        });
  }
}
