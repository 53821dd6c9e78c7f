package dev.mlv.market.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.files.cells.DecimalMark;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest extends FilesOnDisk {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-3-15",
        "2024/03/15",
        "2024. 3. 15.",
        "20240315",
        "15/03/2024",
        "3/15/2024",
        "15.03.24",
        "15-Mar-24",
        "15MAR2024",
        "March 15th, 2024",
        "Friday, March 15, 2024",
        "15. März 2024",
        "15 de marzo de 2024",
        "2024年3月15日",
        "45366",
        "45366.66",
        "1710460800",
        "1710460800000",
        "2024-03-15T00:00:00.000Z",
        "2024-03-15 00:00:00+09:00",
        "2024-03-15 23:30:00-0400",
        "2024-03-15T16:00-04:00[America/New_York]",
        "3/15/2024 4:00:00 PM",
        "Fri Mar 15 00:00:00 EDT 2024",
        "20240315 16:00",
        "'2024-03-15",
        "=\"2024-03-15\""
      })
  void readsADate(String date) {
    assertThat(convert(file("a.csv", "date;A\n" + date + ";1")).out())
        .isEqualTo(rows("date,A / 2024-03-15,1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-30",
        "2024-13-01",
        "24-01-1",
        "0024-01-17",
        "2204-01-17",
        "20240",
        "2024-01",
        "2024-01-170",
        "soon",
        ""
      })
  void refusesWhatIsNoDate(String date) {
    Path file = file("a.csv", rows("date,A / 2024-01-15,1 / " + date + ",2 / 2024-01-16,3"));

    assertThat(refusal(file)).contains("a.csv, line 3", "column \"date\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      1,234.5      | 1234.5
      1.234,5      | 1234.5
      1 234,5      | 1234.5
      1'234.50     | 1234.5
      1,23,456.7   | 123456.7
      1.234.567    | 1234567
      $1,234.50    | 1234.5
      US$ 12.5     | 12.5
      12,5 €       | 12.5
      CHF 12.50    | 12.5
      1.25E+2      | 125
      1,25e-2      | 0.0125
      0,125        | 0.125
      .5           | 0.5
      １２.５       | 12.5
      """)
  void readsANumber(String written, String clean) {
    assertThat(convert(file("a.csv", "date;A\n2024-01-15;" + written)).out())
        .endsWith("," + clean + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-3",
        "(3)",
        "3-",
        "12.5%",
        "1.2K",
        "1,23.4",
        "1.2.3",
        "12,5",
        "1 2",
        "ca. 12",
        "Infinity",
        "1e400",
        "0x1F",
        "12d",
        "#DIV/0!"
      })
  void refusesWhatIsNoPrice(String price) {
    Path file =
        file("a.csv", rows("date;A / 2024-01-15;1.5 / 2024-01-16;" + price + " / 2024-01-17;2.5"));

    assertThat(refusal(file))
        .contains("a.csv, line 3", '"' + price + "\" in column \"A\"")
        .hasLineCount(1);
  }

  @Test
  void theFastPathGivesTheNearestDouble() {
    var random = new Random(7);
    for (int i = 0; i < 50_000; i++) {
      String digits = Long.toString(random.nextLong(1_000_000_000_000_000L));
      int point = random.nextInt(digits.length() + 1);
      String text = digits.substring(0, point) + "." + digits.substring(point);

      assertThat(DecimalMark.POINT.parseBare(text)).isEqualTo(Double.parseDouble(text));
    }
  }

  @Test
  void asksWhetherTheDayOrTheMonthComesFirst() {
    Path file = file("a.csv", rows("date,A / 01/02/2024,1 / 01/03/2024,1"));

    assertThat(refusal(file)).contains("line 2", "01/02/2024", "--date-order");
    assertThat(convert(file, "--date-order", "dmy").out()).contains("2024-02-01", "2024-03-01");
    assertThat(convert(file, "--date-order", "a.csv=MDY").out())
        .contains("2024-01-02", "2024-01-03");
  }

  @Test
  void aLateRowSettlesTheOrderAndTheDecimalMark() {
    String early = "01/02/2024;1,250\n".repeat(500);

    assertThat(convert(file("a.csv", "date;A\n" + early + "13/02/2024;1,3")).out())
        .isEqualTo(rows("date,A / 2024-02-01,1.25 / 2024-02-13,1.3"));
  }

  @Test
  void asksWhetherAShortYearComesFirst() {
    Path file = file("a.csv", rows("date,A / 24/01/15,1 / 24/01/16,1"));

    assertThat(refusal(file)).contains("--date-order ymd");
    assertThat(convert(file, "--date-order", "ymd").out()).contains("2024-01-15", "2024-01-16");
  }

  @Test
  void asksWhetherACommaMarksThousands() {
    Path file = file("a.csv", rows("date;A / 2024-01-15;1,234"));

    assertThat(refusal(file)).contains("line 2", "1234 or 1.234", "--decimal");
    assertThat(convert(file, "--decimal", "comma").out()).endsWith(",1.234\n");
    assertThat(convert(file, "--decimal", "point").out()).endsWith(",1234\n");
  }

  @Test
  void asksForTheZoneWhenMidnightWasTurnedIntoUtc() {
    Path file = file("a.csv", rows("date,A / 2024-01-14T23:00:00Z,1 / 2024-01-15T23:00:00Z,1"));

    assertThat(refusal(file)).contains("--time-zone");
    assertThat(convert(file, "--time-zone", "Europe/Berlin").out())
        .isEqualTo(rows("date,A / 2024-01-15,1 / 2024-01-16,1"));
  }
}
