package dev.mlv.actions;

import dev.mlv.common.InstrumentId;
import dev.mlv.common.Tokens;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.market.ActionEffect;
import dev.mlv.market.CorporateAction;
import dev.mlv.marketdata.TradingCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** A corporate action as the ledger knows it: the times and references of its entries. */
record DueAction(RecordedAction recorded) {
  /** Tax has an entry of its own, so that the journal can show a dividend before it. */
  record Grant(DueAction action, Entry gross, Entry tax) {}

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

  /**
   * A split comes just before the start, so that the day's other actions count its shares. Those
   * come at the start, so that none counts what another brings or cancels, whichever is booked
   * first.
   */
  Instant bookedAt() {
    return effect().split().isOne() ? start() : earliest();
  }

  /** No entry for this action is earlier. Release 0.1.0 dated every kind so. */
  Instant earliest() {
    return start().minus(1, ChronoUnit.MICROS);
  }

  boolean isDividend() {
    return recorded.action().kind() == CorporateAction.Kind.DIVIDEND;
  }

  /** The reference of every entry for this action begins so, by which a reversal finds them. */
  String reference() {
    return recorded.action().symbol() + " " + recorded.exDate() + " #" + recorded.id();
  }

  /** The entries that give holders what the action brings. */
  Grant grant() {
    EntryKind kind =
        effect().payDate() != null
            ? EntryKind.DIVIDEND_ACCRUED
            : EntryKind.valueOf(recorded.action().kind().name());
    return grant(kind, reference(), bookedAt());
  }

  /** The entries that correct what some holders were given. */
  Grant restatement(EntryKind kind) {
    return restatement(kind, furtherReference(), bookedAt());
  }

  /** That of a dividend has a kind of its own whatever caused it, since it changes the income. */
  Grant restatement(EntryKind kind, String reference, Instant at) {
    return grant(isDividend() ? EntryKind.DIVIDEND_RESTATED : kind, reference, at);
  }

  /** An entry of a kind that one action may need several times. */
  Entry furtherEntry(EntryKind kind, Instant at) {
    return Entry.of(kind, furtherReference(), at);
  }

  private String furtherReference() {
    return reference() + " " + Tokens.id("fix");
  }

  private Grant grant(EntryKind kind, String reference, Instant at) {
    return new Grant(
        this, Entry.of(kind, reference, at), Entry.of(EntryKind.WITHHOLDING_TAX, reference, at));
  }
}
