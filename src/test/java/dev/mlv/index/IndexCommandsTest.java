package dev.mlv.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlv.testing.Cli;
import dev.mlv.testing.SharedData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"inverse-variance,2019-07-31,42", "equal,2026-01-30,1676"})
  void indexMatchesTheReference(String anchor, String to, int days) throws IOException {
    Path prices = SharedData.file("data/sp500/closes.csv");
    var expected = rows(Files.readString(SharedData.file("expected/index-" + anchor + ".csv")));

    Cli run =
        Cli.run("index", "--prices", prices, "--anchor", anchor, "--from=2019-06-03", "--to", to);

    var actual = rows(run.out());
    assertThat(actual).hasSize(days);
    for (int day = 0; day < days; day++) {
      assertThat(actual.get(day)[0]).isEqualTo(expected.get(day)[0]);
      assertThat(figure(actual, day)).isCloseTo(figure(expected, day), withinPercentage(1e-6));
      assertThat(actual.get(day)[2]).isEqualTo(expected.get(day)[2]);
    }
  }

  @Test
  void weightsMatchTheReference() throws IOException {
    Path prices = SharedData.file("data/sp500/closes.csv");
    var expected = rows(Files.readString(SharedData.file("expected/weights-2025-12-31.csv")));

    var actual = rows(Cli.run("weights", "--prices", prices, "--date", "2025-12-31").out());

    assertThat(actual).hasSameSizeAs(expected);
    double error = 0;
    for (int member = 0; member < actual.size(); member++) {
      assertThat(actual.get(member)[0]).isEqualTo(expected.get(member)[0]);
      error += Math.abs(figure(actual, member) - figure(expected, member));
    }
    assertThat(error).isLessThan(1e-8);
  }

  /** In 2011 the euro's pegs give two fixed points. The figure is the reference's. */
  @Test
  void currencyIndexTakesTheReferencesCourseBetweenTwoFixedPoints() {
    Path rates = SharedData.file("data/ecb/eurofxref-hist.csv");

    Cli run =
        Cli.run("index", "--prices", rates, "--quote=EUR", "--from=2010-01-04", "--to=2011-12-30");

    var rows = rows(run.out());
    assertThat(figure(rows, rows.size() - 1)).isCloseTo(1.003048428788, withinPercentage(1e-6));
  }

  @Test
  void indexStartsAtOneOnTheFirstDayWithEnoughHistory() throws IOException {
    Cli run = Cli.run("index", "--prices", prices(70));

    assertThat(run.out()).startsWith("date,price,members\n2020-03-01,1.000000000000,12\n");
    assertThat(run.out()).hasLineCount(11);
  }

  @Test
  void withoutOpenBlasItWarnsAndGivesTheSameAnswer() throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.matches(".*openblas-.*(linux|macosx).*"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String prices = prices(70).toString();
    Path err = folder.resolve("err.txt");

    Process process =
        new ProcessBuilder(java, "-cp", classPath, "dev.mlv.cli.Mlv", "index", "--prices", prices)
            .redirectError(err.toFile())
            .start();

    var portable = rows(new String(process.getInputStream().readAllBytes(), UTF_8));
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(err)).contains("OpenBLAS did not load").hasLineCount(1);
    assertThat(figure(portable, 9))
        .isCloseTo(
            figure(rows(Cli.run("index", "--prices", prices).out()), 9), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          index   | --from   | 2020-02-01 | there are 31 daily returns, and 60 are needed
          index   | --to     | 2020-02-01 | there are 31 daily returns, and 60 are needed
          index   | --from   | 2021-01-01 | --from must not be after the last trading day, 2020-03-10
          index   | --to     | 2019-01-01 | --to must not be before the first price, of 2020-01-01
          index   | --refit  | 0          | --refit must be at least 1
          index   | --anchor | median     | --anchor must be one of: inverse-variance, equal
          weights | --date   | 2019-01-01 | --date must not be before the first price
          weights | --date   | 2020-01-01 | there are 0 daily returns, and 60 are needed
          """)
  void refusesWithOneMessage(String command, String option, String value, String message)
      throws IOException {
    Cli run = Cli.run(command, "--prices", prices(70), option, value);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  private Path prices(int days) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("date," + String.join(",", Markets.symbols(12).subList(1, 12)));
    double[][] closes = Markets.closes(1, days, 12);
    for (int day = 0; day < days; day++) {
      lines.add(
          Arrays.stream(closes[day], 1, 12)
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(",", Markets.FIRST_DATE.plusDays(day) + ",", "")));
    }
    return Files.write(folder.resolve("closes.csv"), lines);
  }

  private static List<String[]> rows(String csv) {
    return csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static double figure(List<String[]> rows, int row) {
    return Double.parseDouble(rows.get(row)[1]);
  }
}
