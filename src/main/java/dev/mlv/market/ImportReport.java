package dev.mlv.market;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or in a dry run would do.
 *
 * @param from the first date whose closes it changed
 * @param readings how each file was understood
 */
public record ImportReport(
    boolean dryRun,
    int symbols,
    List<String> newSymbols,
    @Nullable LocalDate from,
    @Nullable LocalDate through,
    Counts closes,
    int actionsAdded,
    List<String> readings,
    List<String> warnings) {

  /**
   * What became of the closes.
   *
   * @param guarded those of days not yet collected, which go through the guards like posted ones
   */
  public record Counts(long added, long corrected, long unchanged, long guarded, long leftOut) {}

  String summary() {
    return "%d closes added, %d corrected and %d sent to the guards; %d corporate actions. %s"
        .formatted(
            closes.added,
            closes.corrected,
            closes.guarded,
            actionsAdded,
            String.join(" ", readings));
  }
}
