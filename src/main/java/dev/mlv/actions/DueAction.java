package dev.mlv.actions;

import dev.mlv.common.InstrumentId;
import dev.mlv.common.Tokens;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.market.ActionEffect;
import dev.mlv.marketdata.TradingCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** A corporate action as the ledger knows it: the times and references of its entries. */
record DueAction(RecordedAction recorded) {
  static Instant startOf(LocalDate date) {
    return date.atStartOfDay(TradingCalendar.ZONE).toInstant();
  }

  InstrumentId stock() {
    return recorded.instrumentId();
  }

  ActionEffect effect() {
    return recorded.effect();
  }

  /** Shares that are held just before this instant are entitled. */
  Instant start() {
    return startOf(recorded.exDate());
  }

  /** Just before the start, so that a dividend counts the shares from a split of the same day. */
  Instant bookedAt() {
    return start().minus(1, ChronoUnit.MICROS);
  }

  /** The reference of every entry for this action begins so, by which a reversal finds them. */
  String reference() {
    return recorded.action().symbol() + " " + recorded.exDate() + " #" + recorded.id();
  }

  /** The entry that gives holders what the action brings. */
  Entry entry() {
    return entry(
        effect().payDate() != null
            ? EntryKind.DIVIDEND_ACCRUED
            : EntryKind.valueOf(recorded.action().kind().name()));
  }

  Entry entry(EntryKind kind) {
    return Entry.of(kind, reference(), bookedAt());
  }

  /** An entry of a kind that one action may need several times. */
  Entry furtherEntry(EntryKind kind, Instant at) {
    return Entry.of(kind, reference() + " " + Tokens.id("fix"), at);
  }
}
