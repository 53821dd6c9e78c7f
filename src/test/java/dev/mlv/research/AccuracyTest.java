package dev.mlv.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccuracyTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 63, 65, 257, 1500, Kendall.DAYS_MAX})
  void kendallAgreesWithCountingEveryPair(int days) {
    double[][] returns = HeavyTailedReturns.draw(new Random(days), days, 2);
    double agreement = 0;
    for (int s = 0; s < days; s++) {
      for (int t = 0; t < s; t++) {
        agreement += Math.signum((returns[s][0] - returns[t][0]) * (returns[s][1] - returns[t][1]));
      }
    }
    double tau = agreement / (days * (days - 1) / 2.0);

    assertThat(Kendall.correlations(returns)[0][1])
        .isCloseTo(Math.sin(Math.PI * tau / 2), within(1e-12));
  }

  @Test
  void simulatedReturnsHaveTheVarianceOfFiveDegreesOfFreedom() {
    double[][] returns = HeavyTailedReturns.draw(new Random(1), 100_000, 3);

    assertThat(Arrays.stream(returns).mapToDouble(day -> day[2] * day[2]).average().orElseThrow())
        .isCloseTo(5.0 / 3, within(0.05));
  }

  @Test
  void errorFallsAndLevelsOffAsMoreAssetsAreObserved() {
    var results = new AccuracyExperiment(100, 2, 700, 1).run(() -> {});

    assertThat(results.stream().map(AccuracyExperiment.Result::assets))
        .containsExactly(10, 20, 30, 40, 50, 60, 70, 80, 90, 100);
    double earlyFall = results.get(0).rmse() - results.get(4).rmse();
    double lateFall = results.get(4).rmse() - results.get(9).rmse();
    assertThat(lateFall).isPositive().isLessThan(earlyFall / 4);
  }

  @Test
  void strideOfOneTakesEveryWindowOfThePaper() {
    assertThat(new AccuracyExperiment(500, 10, 1, 1).windows()).isEqualTo(3501);
  }

  @Test
  void commandRepeatsForASeedAndWritesAChart(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("accuracy.html");

    Cli run = Cli.run("accuracy", "--assets", 20, "--runs", 3, "--seed", 5, "--report", page);

    assertThat(run.out()).startsWith("assets,rmse,standardError\n10,0.").hasLineCount(7);
    assertThat(Cli.run("accuracy", "--assets", 20, "--runs", 3, "--seed", 5)).isEqualTo(run);
    assertThat(Cli.run("accuracy", "--assets", 20, "--runs", 3, "--seed", 6)).isNotEqualTo(run);
    assertThat(Files.readString(page)).contains("Error by the number of assets observed");
  }

  @Test
  void oneRunHasNoStandardError() {
    assertThat(Cli.run("accuracy", "--assets", 20, "--runs", 1).out()).endsWith(",\n");
  }

  @ParameterizedTest
  @CsvSource({"--assets,19", "--assets,5000", "--runs,0", "--stride,0", "--report,prices.csv"})
  void refusesAnOptionByName(String option, String value) {
    Cli run = Cli.run("accuracy", option, value);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("mlv: " + option + " must");
  }
}
