package dev.mlv.issuance;

import dev.mlv.common.Refusal;
import dev.mlv.fixings.CutOffs;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/**
 * Applies the {@link CutOffs} to one order: which valuation prices it, until when it can be
 * cancelled, and how long it may wait.
 */
@Component
class OrderDeadlines {

  private static final int VALUATIONS_MAX = 5;

  static final String EXPIRED = "It could not settle within " + VALUATIONS_MAX + " trading days.";

  private final CutOffs cutOffs;
  private final Clock clock;

  OrderDeadlines(CutOffs cutOffs, Clock clock) {
    this.cutOffs = cutOffs;
    this.clock = clock;
  }

  OrderEntity.Placement placeNow() {
    Instant now = clock.instant();
    return new OrderEntity.Placement(now, cutOffs.valuationFor(now));
  }

  /** Refuses once the cut-off of the valuation that an order waits for has passed. */
  void requireNotPassed(LocalDate awaited) {
    // The day may have been declared a holiday since, and then the next one prices the order.
    Instant cutOff = cutOffs.of(cutOffs.onOrAfter(awaited));
    if (!clock.instant().isBefore(cutOff)) {
      throw Refusal.conflict("past-cut-off", "The order's cut-off, " + cutOff + ", has passed.");
    }
  }

  /** An order placed before this instant has its last valuation on the date, or has had it. */
  Instant expiringOn(LocalDate date) {
    LocalDate first = date;
    for (int i = 1; i < VALUATIONS_MAX; i++) {
      first = cutOffs.previous(first);
    }
    return cutOffs.of(first);
  }
}
