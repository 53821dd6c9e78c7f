package dev.mlv.prices.providers;

import java.time.LocalDate;
import java.util.List;

/** A source that can be asked for raw closes in dollars. */
public interface Provider {
  String name();

  default boolean serves(PriceKind kind) {
    return kind == PriceKind.LISTED;
  }

  /** Few enough for what an hour of the smallest quota leaves beside the daily closes. */
  default int symbolsPerBackfillStep() {
    return 20;
  }

  /** Whether asking uses up a quota. One that does not is asked again, in case of corrections. */
  default boolean isMetered() {
    return true;
  }

  /**
   * The closes of a period, both ends included, with the corporate actions in and around it.
   *
   * @throws dev.mlv.common.Failure if nothing could be had
   */
  PriceDelivery fetch(List<String> symbols, LocalDate from, LocalDate through);
}
