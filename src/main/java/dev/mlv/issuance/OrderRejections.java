package dev.mlv.issuance;

import dev.mlv.custody.reversals.PendingOrders;
import dev.mlv.ledger.Balances;
import java.time.Clock;
import org.springframework.stereotype.Component;

/** Rejects an order whose funds a reversal needs, even after its cut-off. */
@Component
class OrderRejections implements PendingOrders {
  private final OrderRepository repository;
  private final Balances balances;
  private final OutcomeBooking outcomes;
  private final Clock clock;

  OrderRejections(
      OrderRepository repository, Balances balances, OutcomeBooking outcomes, Clock clock) {
    this.repository = repository;
    this.balances = balances;
    this.outcomes = outcomes;
    this.clock = clock;
  }

  @Override
  public void reject(String id, String reason) {
    outcomes.book(
        repository
            .findById(id)
            .filter(order -> order.status() == Order.Status.PENDING)
            .map(
                order ->
                    OrderOutcome.rejected(
                        order,
                        balances.of(order.heldBook()),
                        order.date(),
                        clock.instant(),
                        reason))
            .stream()
            .toList());
  }
}
