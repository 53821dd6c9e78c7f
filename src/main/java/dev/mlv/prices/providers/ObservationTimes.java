package dev.mlv.prices.providers;

import java.time.Instant;
import java.time.LocalDate;
import java.util.NavigableMap;

/** When to read the price of something that trades around the clock. */
@FunctionalInterface
interface ObservationTimes {
  /** For each day of the period that has a close, the instant after which it must be observed. */
  NavigableMap<LocalDate, Instant> between(String symbol, LocalDate from, LocalDate through);
}
