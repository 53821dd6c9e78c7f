package dev.mlv.market.files;

import dev.mlv.common.Counts;
import dev.mlv.market.Adjustment;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.layout.Denomination;
import dev.mlv.market.files.layout.TableLayout;
import dev.mlv.market.files.layout.TableLayout.Selection;
import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;

/** Tells the user how a table was understood. */
final class ReadingSummary {
  private ReadingSummary() {}

  static String of(
      String file,
      TableLayout layout,
      Denomination denomination,
      Set<String> symbols,
      LongSummaryStatistics days) {
    Selection main = layout.main();
    if (days.getCount() == 0) {
      return file + ": no " + main.kind().code() + ".";
    }
    String noun =
        switch (main.kind()) {
          case CLOSES -> denomination.isUnitsPer() ? "rate" : "close";
          case DIVIDENDS -> "dividend";
          case SPLITS -> "split";
        };
    var text =
        new StringBuilder(file)
            .append(": ")
            .append(Counts.of(days.getCount(), noun))
            .append(" of ");
    text.append(
        symbols.size() > 3 ? Counts.of(symbols.size(), "symbol") : MessageText.list(symbols));
    text.append(", ")
        .append(LocalDate.ofEpochDay(days.getMin()))
        .append(" to ")
        .append(LocalDate.ofEpochDay(days.getMax()));
    String heading = main.column().heading();
    text.append(
        heading.isEmpty()
            ? ", from one column a symbol"
            : ", from column " + MessageText.quote(heading));
    if (denomination.isUnitsPer()) {
      text.append(", read as units per ")
          .append(denomination.currency())
          .append(" and inverted into prices");
    } else if (main.kind() == Kind.CLOSES) {
      text.append(
          layout.currencyColumn() < 0
              ? ", in " + denomination.currency()
              : ", in each row's currency");
      text.append("; ").append(describe(main.adjustment()));
    }
    List<String> others =
        layout.selections().stream()
            .filter(
                selection ->
                    selection.kind() != main.kind()
                        && !(selection.kind() == Kind.DIVIDENDS
                            && main.adjustment() == Adjustment.SPLITS_AND_DIVIDENDS))
            .map(
                selection ->
                    selection.kind().code()
                        + " from "
                        + MessageText.quote(selection.column().heading()))
            .distinct()
            .toList();
    return text.append(others.isEmpty() ? "" : "; " + String.join(" and ", others))
        .append('.')
        .toString();
  }

  static String describe(Adjustment adjustment) {
    return switch (adjustment) {
      case UNKNOWN -> "not said to be adjusted or unadjusted";
      case NONE -> "not adjusted";
      case SPLITS -> "adjusted for splits but not for dividends";
      case SPLITS_AND_DIVIDENDS -> "adjusted for splits and dividends";
    };
  }
}
