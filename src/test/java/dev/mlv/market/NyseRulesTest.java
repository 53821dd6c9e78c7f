package dev.mlv.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NyseRulesTest {
  @ParameterizedTest
  @CsvSource({
    "2021, 01-01 01-18 02-15 04-02 05-31 07-05 09-06 11-25 12-24, 11-26",
    "2022, 01-17 02-21 04-15 05-30 06-20 07-04 09-05 11-24 12-26, 11-25",
    "2024, 01-01 01-15 02-19 03-29 05-27 06-19 07-04 09-02 11-28 12-25, 07-03 11-29 12-24",
    "2026, 01-01 01-19 02-16 04-03 05-25 06-19 07-03 09-07 11-26 12-25, 11-27 12-24",
  })
  void knowsEachYearsHolidaysAndHalfDays(int year, String holidays, String halfDays) {
    List<LocalDate> weekdays =
        LocalDate.of(year, 1, 1)
            .datesUntil(LocalDate.of(year + 1, 1, 1))
            .filter(date -> date.getDayOfWeek().getValue() <= 5)
            .toList();

    assertThat(text(weekdays.stream().filter(date -> !NyseRules.isOpen(date)))).isEqualTo(holidays);
    assertThat(
            text(
                weekdays.stream()
                    .filter(NyseRules::isOpen)
                    .filter(date -> NyseRules.closingTime(date).getHour() == 13)))
        .isEqualTo(halfDays);
  }

  @Test
  void givesExactlyTheDaysOfSixteenYearsOfRealPrices() throws IOException {
    try (var lines = Files.lines(SharedData.file("data/sp500/closes.csv"))) {
      var traded = lines.skip(1).map(line -> LocalDate.parse(line.substring(0, 10))).toList();
      LocalDate end = traded.get(traded.size() - 1).plusDays(1);

      assertThat(traded.get(0).datesUntil(end).filter(NyseRules::isOpen).toList())
          .isEqualTo(traded);
    }
  }

  private static String text(Stream<LocalDate> dates) {
    return String.join(" ", dates.map(d -> MonthDay.from(d).toString().substring(2)).toList());
  }
}
