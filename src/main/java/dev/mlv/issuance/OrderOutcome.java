package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.custody.Holds;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** What a valuation made of an order: its new state, and the entry that books it, if any. */
record OrderOutcome(Order order, Optional<Entry> entry) {

  /** What it brought into the pool. */
  Amounts arrived() {
    boolean inward = order.kind() == Order.Kind.MINT || order.kind() == Order.Kind.CAPITAL_IN;
    return inward && order.state().status() == Order.Status.SETTLED
        ? order.state().holdings()
        : Amounts.NONE;
  }

  static OrderOutcome booked(Order order, Order.State state, Entry entry) {
    return new OrderOutcome(order.with(state), Optional.of(entry));
  }

  static OrderOutcome waiting(Order order, LocalDate next, String reason) {
    return new OrderOutcome(
        order.with(order.state().because(Order.Status.PENDING, next, reason)), Optional.empty());
  }

  /** The order ends unsettled, and what it held goes back to its owner. */
  static OrderOutcome released(Order order, Amounts held, Order.State state, Instant at) {
    if (held.isEmpty()) {
      return new OrderOutcome(order.with(state), Optional.empty());
    }
    Entry entry = Entry.of(order.kind().entryFor(state.status()), order.id(), at);
    return booked(
        order, state, entry.move(Holds.bookOf(order), Book.client(order.account()), held));
  }

  static OrderOutcome rejected(
      Order order, Amounts held, LocalDate date, Instant at, String reason) {
    return released(order, held, order.state().because(Order.Status.REJECTED, date, reason), at);
  }
}
