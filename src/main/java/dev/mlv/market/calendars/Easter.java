package dev.mlv.market.calendars;

import java.time.LocalDate;

/** The date on which several exchanges' holidays hang. */
public final class Easter {
  private Easter() {}

  /** The Gregorian computus: the Sunday after the Paschal full moon. */
  public static LocalDate sunday(int year) {
    int golden = year % 19;
    int century = year / 100;
    int moon = (19 * golden + century - century / 4 - (8 * century + 13) / 25 + 15) % 30;
    if (moon == 29 || (moon == 28 && golden > 10)) {
      moon--;
    }
    LocalDate fullMoon = LocalDate.of(year, 3, 21).plusDays(moon);
    return fullMoon.plusDays(7 - fullMoon.getDayOfWeek().getValue() % 7);
  }
}
