package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.custody.RecordsChanged;
import dev.mlv.instruments.Labels;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketData;
import dev.mlv.reserves.AssetsArrived;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Books what has been decided about orders: the ledger's entries and the new states together. */
@Component
class OutcomeBooking {
  private final BulkOrders orders;
  private final Ledger ledger;
  private final ApplicationEventPublisher events;
  private final MarketData market;

  OutcomeBooking(
      BulkOrders orders, Ledger ledger, ApplicationEventPublisher events, MarketData market) {
    this.orders = orders;
    this.ledger = ledger;
    this.events = events;
    this.market = market;
  }

  /** The caller holds the pool's lock. */
  void book(List<OrderOutcome> outcomes) {
    if (outcomes.isEmpty()) {
      return;
    }
    ledger.post(outcomes.stream().flatMap(outcome -> outcome.entry().stream()).toList());
    orders.update(outcomes);
    Labels labels = market.labels();
    events.publishEvent(
        new RecordsChanged(
            outcomes.stream()
                .filter(OrderOutcome::changesStatus)
                .map(outcome -> outcome.order().toOrder(labels))
                .toList()));
    outcomes.stream()
        .map(OrderOutcome::arrived)
        .reduce(Amounts::plus)
        .filter(assets -> !assets.isEmpty())
        .ifPresent(assets -> events.publishEvent(new AssetsArrived(assets)));
  }
}
