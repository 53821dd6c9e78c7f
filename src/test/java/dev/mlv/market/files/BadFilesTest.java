package dev.mlv.market.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadFilesTest extends FilesOnDisk {
  @Test
  void namesAMissingFile() {
    assertThat(refusal(folder.resolve("gone.csv")))
        .contains("gone.csv: there is no such file")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                                        | it is empty
      date,A                                                    | a header but no rows
      date,A / 2024-01-15,N/A                                   | hold no closes
      <html><body>Too many requests</body></html>               | not a table of dates and values
      date,A / 2024-01-15,0                                     | line 2: "0" in column "A" is not a price above zero
      date,A,a / 2024-01-15,1,2                                 | line 1: two columns are headed
      date,A,,B / 2024-01-15,1,2,3                              | line 1: column 3 has values but no heading
      date,A,=1+1 / 2024-01-15,1,2                              | line 1: "=1+1" is not a symbol
      date,A,B / 2024-01-15,1,234.5,2                           | line 2: the row has 4 cells where the header has 3
      date,A,B / 2024-01-15,1, / 2024-01-16,2 / 2024-01-17,1,2  | line 3: the row has 2 cells
      date,A,B / 2024-01-15,10,20 / 2024-01-16,1                | line 3: the row has 2 cells where the header has 3. The file seems to be cut off
      date,A / 2024-01-15,1 / 2024-01-16,"2 / 2024-01-17,3      | line 3: a quotation mark is not closed
      date,A,B / 2024-01-15,1,2 / date,B,A / 2024-01-16,2,1     | line 3: "date" in column "date" is not a date
      Date,Open,High,Low,Volume / 2024-01-15,1,2,1,9            | no column of closes
      date,symbol,amount / 2024-01-15,A,0.5                     | no column of closes
      date,symbol,close / 2024-01-15,A,1 / 2024-01-15,,2        | line 3: the symbol is missing
      symbol,2024-01-15,2024-01-16,2024-01-17 / A,1,2,3         | the dates run across
      2024-01-15,1,2,3                                          | no header
      date,USD,A / 2024-01-15,0.9,2                             | USD is the prices' currency
      """)
  void namesTheCause(String table, String message) {
    assertThat(refusal(file("a.csv", rows(table)))).contains(message);
  }

  @Test
  void reportsTheBadRowsOfAllFilesAtOnce() {
    Path first =
        file(
            "a.csv",
            "Prices\r\n\r\ndate,A,note\r\n2024-01-15,1,\"two\r\nlines\"\r\n2024-01-16,0,\r\n2024-01-32,2,");
    Path second = file("b.csv", rows("date,symbol,amount / 2024-01-15,A,-1"));

    assertThat(refusal(first, "--dividends", second))
        .contains("3 problems", "a.csv, line 6", "a.csv, line 7", "b.csv, line 2");
  }

  @Test
  void numbersTheBadRowsThatAreTooManyToExplain() {
    var table = new StringBuilder("date,A\n");
    for (int row = 0; row < 300; row++) {
      table.append(LocalDate.of(2020, 1, 1).plusDays(row)).append(row == 200 ? ",1\n" : ",0\n");
    }

    assertThat(refusal(file("a.csv", table.toString())))
        .contains("299 problems", "lines 52-201, 203-301")
        .hasLineCount(52);
  }

  @Test
  void givesUpOnAFileOfNothingButBadRows() {
    assertThat(refusal(file("a.csv", "date,A\n" + "2024-01-15,0\n".repeat(30_000))))
        .contains("stopped after 10,000 problems");
  }

  @Test
  void countsARepeatedRowOnceAndKeepsEqualClosesOfOtherDays() {
    Path file =
        file(
            "a.csv",
            rows(
                "date,symbol,close / 2024-01-15,A,7 / 2024-01-16,A,7 / 2024-01-17,A,7 / 2024-01-17,A,7.00"));

    assertThat(convert(file).out())
        .isEqualTo(rows("date,A / 2024-01-15,7 / 2024-01-16,7 / 2024-01-17,7"));
  }

  @Test
  void reportsTwoClosesForOneDayUnlessToldWhichCounts() {
    Path file = file("a.csv", rows("date,A / 2024-01-16,7 / 2024-01-15,7 / 2024-01-16,7.5"));

    assertThat(refusal(file))
        .contains("line 4: A closes at 7.5 on 2024-01-16, but at 7 in line 2", "--on-conflict");
    assertThat(convert(file, "--on-conflict", "first").out()).endsWith("2024-01-16,7\n");
    assertThat(convert(file, "--on-conflict", "last").out()).endsWith("2024-01-16,7.5\n");
  }

  @Test
  void namesBothFilesOfAConflict() {
    Path old = file("old.csv", rows("date,A / 2024-01-16,7"));

    assertThat(refusal(old, file("new.csv", rows("date,A / 2024-01-16,8"))))
        .contains("new.csv, line 2", "old.csv, line 2");
  }

  @Test
  void anExcludedSymbolsBadCellsDoNotMatter() {
    Path file = file("a.csv", rows("date,A,B / 2024-01-15,1,0"));

    var run = convert(file, "--exclude", "b,typo");

    assertThat(run.out()).isEqualTo(rows("date,A / 2024-01-15,1"));
    assertThat(run.err()).contains("do not hold: TYPO.");
  }

  @ParameterizedTest
  @CsvSource({
    "--date-order, dym",
    "--encoding, klingon",
    "--time-zone, Mars",
    "--decimal, other.csv=comma",
    "--currency, dollars",
    "--exclude, <b>"
  })
  void namesABadOption(String option, String value) {
    assertThat(refusal(file("a.csv", rows("date,A / 2024-01-15,1")), option, value))
        .startsWith("mlv: " + option);
  }
}
