package dev.mlv.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RebalanceCalendarTest {
  private static final RebalanceCalendar CALENDAR =
      new RebalanceCalendar(LocalDate.of(2020, 4, 20), 35);

  @ParameterizedTest
  @CsvSource({
    "2020-04-16, 2020-04-17, false",
    "2020-04-17, 2020-04-20, true",
    "2020-04-20, 2020-04-21, false",
    "2020-05-21, 2020-05-22, false",
    "2020-05-22, 2020-05-26, true",
    "2020-05-26, 2020-05-27, false",
    "2020-06-26, 2020-06-29, true"
  })
  void aHolidayDelaysOneRebalanceAndNotTheNext(LocalDate previous, LocalDate date, boolean due) {
    assertThat(CALENDAR.isDue(previous, date)).isEqualTo(due);
  }
}
