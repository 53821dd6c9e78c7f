package dev.mlv.market;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.temporal.TemporalAdjusters.dayOfWeekInMonth;
import static java.time.temporal.TemporalAdjusters.lastInMonth;

import dev.mlv.market.calendars.Easter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.Set;

/** The New York Stock Exchange's holidays and closing times, as they have stood since 1998. */
public final class NyseRules {
  public static final String MIC = "XNYS";
  public static final ZoneId ZONE = ZoneId.of("America/New_York");
  public static final LocalTime OPENING = LocalTime.of(9, 30);

  public static final LocalTime FULL_DAY = LocalTime.of(16, 0);
  private static final LocalTime HALF_DAY = LocalTime.of(13, 0);
  private static final int FIRST_JUNETEENTH = 2022;

  /** September 11, Hurricane Sandy, and the days of mourning for four presidents. */
  private static final Set<String> UNSCHEDULED =
      Set.of(
          "2001-09-11",
          "2001-09-12",
          "2001-09-13",
          "2001-09-14",
          "2004-06-11",
          "2007-01-02",
          "2012-10-29",
          "2012-10-30",
          "2018-12-05",
          "2025-01-09");

  /**
   * The exchanges that keep these holidays: NYSE, Nasdaq and its three tiers, Arca, NYSE American
   * and Cboe BZX.
   */
  private static final Set<String> EXCHANGES =
      Set.of(MIC, "XNAS", "XNGS", "XNMS", "XNCM", "ARCX", "XASE", "BATS");

  private NyseRules() {}

  public static boolean applyTo(String mic) {
    return EXCHANGES.contains(mic);
  }

  public static boolean isOpen(LocalDate date) {
    DayOfWeek weekday = date.getDayOfWeek();
    return weekday != SATURDAY
        && weekday != SUNDAY
        && !isHoliday(date)
        && !UNSCHEDULED.contains(date.toString());
  }

  /** When trading ends, if there is any that day. */
  public static LocalTime closingTime(LocalDate date) {
    MonthDay day = MonthDay.from(date);
    boolean eve = day.equals(MonthDay.of(7, 3)) || day.equals(MonthDay.of(12, 24));
    return eve || date.equals(thanksgiving(date.getYear()).plusDays(1)) ? HALF_DAY : FULL_DAY;
  }

  /** A New Year's Day on a Saturday is not made up for: that Friday ends the accounting year. */
  private static boolean isHoliday(LocalDate date) {
    int year = date.getYear();
    return date.equals(observed(year, 1, 1))
        || date.equals(nth(3, MONDAY, year, 1))
        || date.equals(nth(3, MONDAY, year, 2))
        || (date.getDayOfWeek() == FRIDAY && date.equals(Easter.sunday(year).minusDays(2)))
        || date.equals(LocalDate.of(year, 5, 1).with(lastInMonth(MONDAY)))
        || (year >= FIRST_JUNETEENTH && date.equals(observed(year, 6, 19)))
        || date.equals(observed(year, 7, 4))
        || date.equals(nth(1, MONDAY, year, 9))
        || date.equals(thanksgiving(year))
        || date.equals(observed(year, 12, 25));
  }

  private static LocalDate thanksgiving(int year) {
    return nth(4, THURSDAY, year, 11);
  }

  private static LocalDate nth(int n, DayOfWeek weekday, int year, int month) {
    return LocalDate.of(year, month, 1).with(dayOfWeekInMonth(n, weekday));
  }

  private static LocalDate observed(int year, int month, int day) {
    LocalDate date = LocalDate.of(year, month, day);
    return switch (date.getDayOfWeek()) {
      case SATURDAY -> date.minusDays(1);
      case SUNDAY -> date.plusDays(1);
      default -> date;
    };
  }
}
