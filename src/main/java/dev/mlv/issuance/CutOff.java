package dev.mlv.issuance;

import dev.mlv.common.Refusal;
import dev.mlv.marketdata.TradingCalendar;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/**
 * Which valuation prices an order, until when it can be cancelled, and how long it may wait. The
 * cut-off is the close, however late its prices arrive, because after it the price can be known.
 */
@Component
class CutOff {
  private static final int VALUATIONS_MAX = 5;
  static final String EXPIRED = "It could not settle within " + VALUATIONS_MAX + " trading days.";

  private final TradingCalendar calendar;
  private final Clock clock;

  CutOff(TradingCalendar calendar, Clock clock) {
    this.calendar = calendar;
    this.clock = clock;
  }

  /** A valuation prices the orders that were placed before this instant. */
  Instant of(LocalDate valuation) {
    return calendar.closeOf(valuation);
  }

  LocalDate firstValuationAfter(Instant placedAt) {
    return calendar.firstCloseAfter(placedAt);
  }

  OrderEntity.Placement placeNow() {
    Instant now = clock.instant();
    return new OrderEntity.Placement(now, firstValuationAfter(now));
  }

  /** Refuses once the cut-off of the valuation that an order waits for has passed. */
  void requireNotPassed(LocalDate awaited) {
    // The day may have been declared a holiday since, and then the next one prices the order.
    LocalDate valuation = calendar.onOrAfter(awaited);
    if (!clock.instant().isBefore(of(valuation))) {
      throw Refusal.conflict(
          "past-cut-off", "The order's cut-off, the close of " + valuation + ", has passed.");
    }
  }

  /** An order placed before this instant has its last valuation on the date, or has had it. */
  Instant expiringOn(LocalDate date) {
    LocalDate first = date;
    for (int i = 1; i < VALUATIONS_MAX; i++) {
      first = calendar.previous(first);
    }
    return of(first);
  }
}
