package dev.mlv.actions;

import dev.mlv.common.InstrumentId;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A corporate action that is being booked, with the label that its stock has today. */
record DueAction(RecordedAction recorded, String label) {
  InstrumentId stock() {
    return recorded.instrumentId();
  }

  /** Shares that are held just before this instant are entitled. */
  Instant start() {
    return recorded.exDate().atStartOfDay(TradingCalendar.ZONE).toInstant();
  }

  String reference() {
    return recorded.action().symbol() + " " + recorded.exDate() + " #" + recorded.id();
  }

  /** Just before the start, so that a dividend counts the shares from a split of the same day. */
  Instant bookedAt() {
    return start().minus(1, ChronoUnit.MICROS);
  }

  Entry entry() {
    return Entry.of(EntryKind.valueOf(recorded.action().kind().name()), reference(), bookedAt());
  }

  /** How many shares of the stock itself a holder gains; negative for a reverse split. */
  BigDecimal sharesGained(BigDecimal held) {
    return recorded.changeTo(held).get(stock());
  }
}
