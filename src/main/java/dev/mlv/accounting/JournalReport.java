package dev.mlv.accounting;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.common.CsvWriter;
import java.time.LocalDate;
import java.util.List;

/** The journal of a period, oldest first, in dollars. */
public record JournalReport(LocalDate from, LocalDate to, List<Line> items) implements Report {
  /**
   * One line.
   *
   * @param entry the same for all lines of one entry, which balance, and for no others
   */
  public record Line(
      LocalDate date, String entry, Activity activity, @JsonUnwrapped AccountLine posting) {
    static Line of(JournalStore.Line stored) {
      return new Line(
          stored.date(),
          stored.date() + "-" + stored.activity().code(),
          stored.activity(),
          AccountLine.of(stored.account(), stored.amount()));
    }
  }

  @Override
  public void write(CsvWriter csv) {
    csv.row("date", "entry", "activity", "number", "account", "type", "debit", "credit");
    for (Line line : items) {
      AccountLine posting = line.posting();
      csv.row(
          line.date(),
          line.entry(),
          line.activity(),
          posting.number(),
          posting.account(),
          posting.type(),
          posting.debit(),
          posting.credit());
    }
  }
}
