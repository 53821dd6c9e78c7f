package dev.mlv.console.ui;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands around every page.
 *
 * @param attention how many things need an operator
 */
public record Surround(boolean synthetic, int attention, @Nullable Demo demo) {
  /** Where the replay stands, and what can be done to it. */
  public record Demo(LocalDate today, boolean playing, List<Act> acts) {}
}
