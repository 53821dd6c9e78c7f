package dev.mlv.research;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.testing.Cli;
import dev.mlv.testing.MlvProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plain jar, used as docs/library.md says. */
class LibraryIT {
  private static final String JAR = "target/mlv-library.jar";
  private static final String DEPENDENCIES = "target/library";

  @TempDir Path folder;

  @Test
  void theExampleRunsOnTheJarAndPrintsWhatTheCommandDoes() throws Exception {
    PriceHistory market = SyntheticMarket.generate(5, 15, LocalDate.of(2020, 1, 1), 600);
    Path closes = Files.writeString(folder.resolve("closes.csv"), PriceTables.closes(market));
    Path dividends = workbook(PriceTables.dividends(market));
    Path report = folder.resolve("report.html");
    Path output = folder.resolve("output.txt");

    Process example =
        new ProcessBuilder(
                MlvProcess.JAVA,
                "-cp",
                JAR + File.pathSeparator + DEPENDENCIES + "/*",
                "examples/library/RunBacktest.java",
                closes.toString(),
                dividends.toString(),
                report.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(example.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      example.destroyForcibly();
    }

    String printed = Files.readString(output);
    assertThat(example.exitValue()).as(printed).isZero();
    assertThat(printed).contains("Lowest cover");
    Cli command =
        Cli.run(
            "backtest",
            "--prices",
            closes,
            "--dividends",
            dividends,
            "--strategy",
            "protected",
            "--capital",
            0.02,
            "--fee",
            0.001,
            "--refit",
            5);
    assertThat(command.out()).contains(printed.strip());
    assertThat(report).content().contains("Backtest of the protected strategy", "uPlot");
  }

  @Test
  void neitherTheJarNorItsDependenciesHoldTheService() throws IOException {
    assertThat(new File(DEPENDENCIES).list())
        .isNotEmpty()
        .noneMatch(name -> name.matches(".*(spring|hibernate|postgres).*"));
    try (var jar = new ZipFile(JAR)) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("dev/mlv/ledger/Book.class", "dev/mlv/ledger/Holdings.class")
          .doesNotContain("dev/mlv/ledger/Ledger.class", "application.yaml", "logback.xml");
    }
  }

  /** An xlsx file, so that the jars that read workbooks are needed too. */
  private Path workbook(String csv) throws IOException {
    Path file = folder.resolve("dividends.xlsx");
    try (var out = Files.newOutputStream(file);
        var workbook = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Sheet1");
      var rows = csv.lines().map(line -> line.split(",", -1)).toList();
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).length; column++) {
          sheet.value(row, column, rows.get(row)[column]);
        }
      }
    }
    return file;
  }
}
