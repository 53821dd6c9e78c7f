package dev.mlv.market.inflation;

import dev.mlv.market.files.cells.DateOrder;
import dev.mlv.market.files.cells.DateText;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which a month is written without a day. */
final class MonthText {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("([0-9]{4})(?:[-/ ]?M([0-9]{1,2})|[-/ ]([0-9]{1,2}|\\p{L}{3,}))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("[0-9]{1,2}[-/][0-9]{4}|\\p{L}{3,}[-/. ]+[0-9]{2}([0-9]{2})?");
  private static final Pattern YEAR_OR_QUARTER = Pattern.compile("[12][0-9]{3}([- ]?[QSH][1-4])?");

  private MonthText() {}

  /** Reads 2024-01, 2024M01, 2024 JAN, 01/2024, January 2024 and Jan-24; null for anything else. */
  static @Nullable YearMonth parse(String text) {
    Matcher yearFirst = YEAR_FIRST.matcher(text);
    DateText firstDay = null;
    if (yearFirst.matches()) {
      String month = Objects.requireNonNullElse(yearFirst.group(2), yearFirst.group(3));
      firstDay = DateText.of("1 " + month + " " + yearFirst.group(1));
    } else if (YEAR_LAST.matcher(text).matches()) {
      firstDay = DateText.of("1 " + text);
    }
    LocalDate date = firstDay == null ? null : firstDay.in(DateOrder.DMY);
    return date == null ? null : YearMonth.from(date);
  }

  /** Publishers put these in one file with the months. */
  static boolean isLongerPeriod(String text) {
    return YEAR_OR_QUARTER.matcher(text).matches();
  }
}
