package dev.mlv.console.ui;

import dev.mlv.common.Coded;

/** How something should strike the reader. Its code is its CSS class. */
public enum Tone implements Coded {
  PLAIN,
  GOOD,
  BUSY,
  WARNING,
  BAD;

  /** For a status of any kind of record, which share their words. */
  static Tone of(String status) {
    return switch (status) {
      case "active",
          "approved",
          "booked",
          "complete",
          "completed",
          "done",
          "filled",
          "in-full",
          "on",
          "own",
          "released",
          "resolved",
          "settled",
          "succeeded" ->
          GOOD;
      case "buying", "open", "pending", "proposed", "running", "selling", "sending", "waiting" ->
          BUSY;
      case "carried", "fair-value", "held", "parked", "paused", "unpriced", "warning" -> WARNING;
      case "critical", "displaced", "failed", "frozen", "rejected", "reverted", "stale" -> BAD;
      default -> PLAIN;
    };
  }
}
