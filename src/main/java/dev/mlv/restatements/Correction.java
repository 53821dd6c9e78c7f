package dev.mlv.restatements;

import dev.mlv.instruments.RecordedAction;
import dev.mlv.marketdata.Mark;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One difference between the market that a day was valued on and the market as now known.
 *
 * @param size the log of the change in price, without its sign; infinite where there is no ratio
 * @param isUnvouched whether one administrator alone stands behind it
 */
record Correction(String description, double size, boolean isUnvouched) {

  /** So that a long list cannot hide what the approver most needs to see. */
  static final Comparator<Correction> MOST_DOUBTFUL_FIRST =
      Comparator.comparing(Correction::isUnvouched)
          .thenComparingDouble(Correction::size)
          .reversed();

  static Correction ofPrice(
      String label, LocalDate date, @Nullable Mark was, Mark now, boolean isUnvouched) {
    return new Correction(
        "%s on %s was valued at %s and is now $%s.%s"
            .formatted(
                label,
                date,
                was == null ? "nothing" : "$" + was.price().toPlainString(),
                now.price().toPlainString(),
                isUnvouched ? " One administrator alone vouches for that close." : ""),
        was == null
            ? Double.POSITIVE_INFINITY
            : Math.abs(Math.log(now.price().doubleValue() / was.price().doubleValue())),
        isUnvouched);
  }

  static Correction ofAction(RecordedAction action, boolean stands) {
    return new Correction(
        "The %s (source: %s) %s."
            .formatted(
                action.describe(), action.source(), stands ? "became known late" : "was reversed"),
        Double.POSITIVE_INFINITY,
        false);
  }

  static Correction undone(LocalDate date) {
    return new Correction(
        "The corrections to " + date + " have been undone.", Double.POSITIVE_INFINITY, false);
  }
}
