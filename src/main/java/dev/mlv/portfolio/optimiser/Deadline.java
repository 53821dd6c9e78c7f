package dev.mlv.portfolio.optimiser;

import dev.mlv.common.Failure;
import java.time.Duration;

/** The time that is left for one optimisation, over all of its solves. */
public final class Deadline {
  private final Duration allowed;
  private final long startNanos = System.nanoTime();

  /** Starts counting. */
  public Deadline(Duration allowed) {
    this.allowed = allowed;
  }

  /** Throws a {@link Failure} once the time is up. */
  void check() {
    if (left().isNegative()) {
      throw new Failure("The optimiser ran past its time limit of " + allowed.toMillis() + " ms.");
    }
  }

  Duration left() {
    return allowed.minusNanos(System.nanoTime() - startNanos);
  }
}
