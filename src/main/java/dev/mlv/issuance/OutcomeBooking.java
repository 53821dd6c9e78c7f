package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.ledger.Ledger;
import dev.mlv.reserves.AssetsArrived;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Books what has been decided about orders: the ledger's entries and the new states together. */
@Component
class OutcomeBooking {
  private final OrderTable table;
  private final Ledger ledger;
  private final ApplicationEventPublisher events;

  OutcomeBooking(OrderTable table, Ledger ledger, ApplicationEventPublisher events) {
    this.table = table;
    this.ledger = ledger;
    this.events = events;
  }

  /** The caller holds the pool's lock. */
  void book(List<OrderOutcome> outcomes) {
    if (outcomes.isEmpty()) {
      return;
    }
    ledger.post(outcomes.stream().flatMap(outcome -> outcome.entry().stream()).toList());
    table.update(outcomes.stream().map(OrderOutcome::order).toList());
    outcomes.stream()
        .map(OrderOutcome::arrived)
        .reduce(Amounts::plus)
        .filter(assets -> !assets.isEmpty())
        .ifPresent(assets -> events.publishEvent(new AssetsArrived(assets)));
  }
}
