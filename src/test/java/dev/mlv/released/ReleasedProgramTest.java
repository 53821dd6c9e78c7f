package dev.mlv.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs a researcher's program that was written against 0.1.0. */
class ReleasedProgramTest {
  @Test
  void itPrintsWhatItPrintedThen(@TempDir Path folder) throws Exception {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process java =
        new ProcessBuilder(
                MlvProcess.JAVA,
                "-Duser.language=en",
                "--class-path",
                System.getProperty("java.class.path"),
                SharedData.file("released/Researcher.java").toString(),
                SharedData.file("data/sp500/closes.csv").toString(),
                SharedData.file("data/sp500/dividends.csv").toString())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(java.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      java.destroyForcibly();
    }

    assertThat(java.exitValue()).as(Files.readString(err)).isZero();
    assertThat(Files.readAllLines(out))
        .containsExactly(
            "dollar's weight 0.0044276", "yield 0.070714", "price 1.045374, cover 1.046213");
  }
}
