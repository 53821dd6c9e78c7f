package dev.mlv.prices.announcements;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.common.InstrumentId;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionTerms;

/** A corporate action as replies show it. */
public record ActionView(
    long id, InstrumentId instrumentId, String source, @JsonUnwrapped ActionTerms terms) {
  public static ActionView of(RecordedAction recorded) {
    return new ActionView(
        recorded.id(),
        recorded.instrumentId(),
        recorded.source(),
        ActionTerms.of(recorded.action()));
  }
}
