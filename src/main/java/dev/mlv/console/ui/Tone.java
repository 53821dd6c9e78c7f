package dev.mlv.console.ui;

import dev.mlv.common.Coded;

/** The colour in which something is shown. Its code is its CSS class. */
public enum Tone implements Coded {
  PLAIN,
  GOOD,
  BUSY,
  WARNING,
  BAD;

  /** All kinds of record share one list, so that a word always has the same colour. */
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
          "credited",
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
