package dev.mlv.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.Installed;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Has Prometheus's own tool evaluate the chart's rules on the series in the test file. */
class AlertRulesTest {
  @Test
  void eachRuleFiresOnItsFaultAndNoneOnAHealthyWeekend() throws Exception {
    Path promtool =
        Installed.required(Installed.onPath(List.of("promtool")), "No promtool is on the PATH");

    var process =
        new ProcessBuilder(
                promtool.toString(), "test", "rules", "src/test/resources/alert-rules.yaml")
            .redirectErrorStream(true)
            .start();

    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
  }
}
