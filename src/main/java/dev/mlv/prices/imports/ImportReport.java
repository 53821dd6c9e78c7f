package dev.mlv.prices.imports;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an upload did, or in a dry run would do.
 *
 * @param from the first date whose closes it changed
 * @param termsChanged the symbols that get other terms than they had, or than the defaults
 * @param needApproval how many of the closes, actions and terms wait for a second administrator
 * @param unconfirmed the symbols that have no weight until that administrator agrees
 * @param approvalId the request to that administrator, which also covers any new history; none in a
 *     dry run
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
    List<String> termsChanged,
    int needApproval,
    List<String> unconfirmed,
    @Nullable String approvalId,
    List<String> readings,
    List<String> warnings) {

  /**
   * What became of the closes.
   *
   * @param guarded those of days not yet collected, which go through the guards like posted ones
   */
  public record Counts(long added, long corrected, long unchanged, long guarded, long leftOut) {}

  String summary() {
    return "Closes added: %d, corrected: %d, sent to the guards: %d. Corporate actions: %d. New terms: %d. Awaiting approval: %d. %s"
        .formatted(
            closes.added,
            closes.corrected,
            closes.guarded,
            actionsAdded,
            termsChanged.size(),
            needApproval,
            String.join(" ", readings));
  }
}
