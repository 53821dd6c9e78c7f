package dev.mlv.research;

import dev.mlv.common.Refusal;

/** A launch every so many trading days, each followed for a length of them after its first. */
public record LaunchSchedule(int every, int length) {
  public LaunchSchedule {
    if (every < 1) {
      throw Refusal.invalid("--launch-every", "must be at least 1.");
    }
    if (length < 1) {
      throw Refusal.invalid("--launch-days", "must be at least 1.");
    }
  }

  void requireRoomIn(int days) {
    if (days <= length) {
      throw Refusal.invalid(
          "--launches",
          "needs more than %d trading days, and the period has %d. Lengthen it, or lower --launch-days."
              .formatted(length, days));
    }
  }

  /** How many launches run their full length within a period. */
  int count(int days) {
    return Math.floorDiv(days - 1 - length, every) + 1;
  }
}
