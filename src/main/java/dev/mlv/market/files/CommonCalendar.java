package dev.mlv.market.files;

import dev.mlv.common.Counts;
import dev.mlv.market.PriceSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Chooses common trading days for instruments that trade on different days. */
final class CommonCalendar {
  /**
   * The estimator weighs all days alike, so one on which gold alone moved would count as a huge
   * move of gold. Below this share of the listed instruments, a day is a holiday.
   */
  private static final double OPEN_SHARE_MIN = 0.25;

  private CommonCalendar() {}

  /** The days with a close. A single table is trusted to have no rows for holidays. */
  static List<LocalDate> of(
      List<PriceSeries> series, boolean isFromOneTable, Consumer<String> warnings) {
    int first = series.stream().mapToInt(one -> one.epochDay(0)).min().orElseThrow();
    int last = series.stream().mapToInt(one -> one.epochDay(one.size() - 1)).max().orElseThrow();
    int[] quoted = new int[last - first + 1];
    int[] listings = new int[quoted.length + 1];
    for (PriceSeries one : series) {
      for (int index = 0; index < one.size(); index++) {
        quoted[one.epochDay(index) - first]++;
      }
      listings[one.epochDay(0) - first]++;
      listings[one.epochDay(one.size() - 1) - first + 1]--;
    }
    List<LocalDate> days = new ArrayList<>();
    List<LocalDate> holidays = new ArrayList<>();
    int listed = 0;
    for (int day = 0; day < quoted.length; day++) {
      listed += listings[day];
      if (quoted[day] > 0) {
        boolean isOpen = isFromOneTable || quoted[day] >= OPEN_SHARE_MIN * listed;
        (isOpen ? days : holidays).add(LocalDate.ofEpochDay(first + day));
      }
    }
    if (!holidays.isEmpty()) {
      warnings.accept(
          "Left out "
              + Counts.of(holidays.size(), "day")
              + " on which under a quarter of the instruments traded, such as "
              + holidays.get(holidays.size() - 1)
              + ".");
    }
    int usualEnd =
        series.stream()
            .mapToInt(one -> one.epochDay(one.size() - 1))
            .sorted()
            .skip((series.size() - 1) / 2)
            .findFirst()
            .orElseThrow();
    if (!isFromOneTable && last - usualEnd > 7) {
      warnings.accept(
          "Half or more of the instruments end by "
              + LocalDate.ofEpochDay(usualEnd)
              + ", and others run to "
              + LocalDate.ofEpochDay(last)
              + ".");
    }
    return days;
  }
}
