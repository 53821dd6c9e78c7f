package dev.mlv.market.calendars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EcbRulesTest {
  @Test
  void theOpenDaysAreThoseOnWhichTheEcbPublishedRates() throws IOException {
    var published =
        Files.readAllLines(SharedData.file("data/ecb/eurofxref-hist.csv")).stream()
            .skip(1)
            .map(line -> LocalDate.parse(line.substring(0, 10)))
            .collect(Collectors.toSet());

    assertThat(LocalDate.of(2002, 1, 1).datesUntil(LocalDate.of(2026, 1, 1)))
        .filteredOn(date -> EcbRules.isOpen(date) != published.contains(date))
        .isEmpty();
  }

  @Test
  void theObservationFollowsEuropeanSummerTime() {
    assertThat(EcbRules.beforeObservation(LocalDate.of(2024, 3, 28)))
        .isEqualTo("2024-03-28T13:00:00Z");
    assertThat(EcbRules.beforeObservation(LocalDate.of(2024, 4, 2)))
        .isEqualTo("2024-04-02T12:00:00Z");
  }
}
