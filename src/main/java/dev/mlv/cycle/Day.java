package dev.mlv.cycle;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Coded;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far a trading day has come. It lists the steps that have been tried, in their order. */
public record Day(LocalDate date, List<Attempt> steps) {
  /** A waiting or failed step is tried again every few seconds. */
  public enum Status implements Coded {
    DONE,
    WAITING,
    FAILED
  }

  /**
   * The latest try at a step.
   *
   * @param detail what it waits for, or why it failed
   * @param updatedAt in real time
   */
  public record Attempt(
      Step step, Status status, int attempts, @Nullable String detail, Instant updatedAt) {}

  public Day {
    steps = steps.stream().sorted(Comparator.comparing(Attempt::step)).toList();
  }

  @JsonProperty
  public boolean complete() {
    return steps.size() == Step.values().length && obstacle().isEmpty();
  }

  /** The step at which the day is stuck, if it is. */
  public Optional<Attempt> obstacle() {
    return steps.stream().filter(attempt -> attempt.status() != Status.DONE).findFirst();
  }
}
