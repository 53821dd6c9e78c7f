package dev.mlv.market.calendars;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.Set;

/** When the European Central Bank observes its reference rates, as it has since 2002. */
public final class EcbRules {
  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

  /** The rates are observed at about 14:10. */
  private static final LocalTime BEFORE_OBSERVATION = LocalTime.of(14, 0);

  private static final Set<MonthDay> HOLIDAYS =
      Set.of(MonthDay.of(1, 1), MonthDay.of(5, 1), MonthDay.of(12, 25), MonthDay.of(12, 26));

  private EcbRules() {}

  /** There are rates on every weekday but the holidays of its payment system, TARGET. */
  public static boolean isOpen(LocalDate date) {
    LocalDate easter = Easter.sunday(date.getYear());
    return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0
        && !HOLIDAYS.contains(MonthDay.from(date))
        && !date.equals(easter.minusDays(2))
        && !date.equals(easter.plusDays(1));
  }

  /** An instant at which the date's rates are still safely unknown. */
  public static Instant beforeObservation(LocalDate date) {
    return date.atTime(BEFORE_OBSERVATION).atZone(ZONE).toInstant();
  }
}
