package dev.mlv.console.ui;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is shown above every page.
 *
 * @param todoCount how many things need an operator
 */
public record PageHeader(boolean synthetic, int todoCount, @Nullable Replay demo) {
  /** Where the replay stands, and what can be done to it. */
  public record Replay(LocalDate today, boolean playing, List<Form> forms) {}
}
