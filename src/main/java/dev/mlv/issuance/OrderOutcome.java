package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An order that has been changed but not yet stored, with the entry that books the change.
 *
 * @param before the status that is stored
 */
record OrderOutcome(OrderEntity order, Order.Status before, Optional<Entry> entry) {
  static OrderOutcome booked(OrderEntity order, Consumer<OrderEntity> change, Entry entry) {
    return changed(order, change, Optional.of(entry));
  }

  static OrderOutcome deferred(OrderEntity order, LocalDate next, String reason) {
    return changed(order, waiting -> waiting.defer(next, reason), Optional.empty());
  }

  /** What the order held goes back to its owner. */
  static OrderOutcome rejected(
      OrderEntity order, Amounts held, LocalDate date, Instant at, String reason) {
    Optional<Entry> refund =
        held.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Entry.of(order.kind().entryFor(Order.Status.REJECTED), order.id(), at)
                    .move(order.heldBook(), Book.client(order.account()), held));
    return changed(order, pending -> pending.reject(date, reason), refund);
  }

  boolean changesStatus() {
    return order.status() != before;
  }

  /** What it brought into the pool. */
  Amounts arrived() {
    boolean inward = order.kind() == Order.Kind.MINT || order.kind() == Order.Kind.CAPITAL_IN;
    return inward && order.status() == Order.Status.SETTLED ? order.assets() : Amounts.NONE;
  }

  private static OrderOutcome changed(
      OrderEntity order, Consumer<OrderEntity> change, Optional<Entry> entry) {
    Order.Status before = order.status();
    change.accept(order);
    return new OrderOutcome(order, before, entry);
  }
}
