package dev.mlv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelmChartTest {
  private static final String ADDRESS = "0x" + "12".repeat(20);
  private static final String VALUES =
      """
      secret: mlv-secrets
      broker: manual
      database: { url: "jdbc:postgresql://db/mlv" }
      chain: { id: 11155111, firstBlock: 21000000, keystoreSecret: key, oracle: "%1$s", reserveFeed: "%1$s", coin: "%1$s" }
      """
          .formatted(ADDRESS);

  @TempDir Path folder;

  @Test
  void itPassesTheLinter() {
    var result = HelmChart.HELM.lint().call();

    assertThat(result.isFailed()).as(result.getMessages().toString()).isFalse();
  }

  @Test
  void byDefaultItRunsTwoRestrictedReplicasAndHoldsNoSecret() throws IOException {
    var chart = HelmChart.render(folder, VALUES);

    assertThat(chart.kinds())
        .containsExactlyInAnyOrder("Deployment", "Service", "PodDisruptionBudget");
    assertThat(chart.resource("Deployment").at("/spec/replicas").asInt()).isEqualTo(2);
    assertThat(chart.container().at("/securityContext/readOnlyRootFilesystem").asBoolean())
        .isTrue();
    assertThat(chart.container().at("/envFrom/0/secretRef/name").asText()).isEqualTo("mlv-secrets");
    assertThat(chart.environment())
        .containsEntry("MLV_CHAIN_ID", "11155111")
        .containsEntry("MLV_CHAIN_FIRST_BLOCK", "21000000");
  }

  @Test
  void ingressAndMonitoringCanBeTurnedOn() throws IOException {
    var chart =
        HelmChart.render(
            folder,
            VALUES
                + "ingress: { enabled: true, host: mlv.example, tlsSecret: tls }\nmonitoring: { enabled: true }\n");

    assertThat(
            chart
                .resource("Ingress")
                .at("/spec/rules/0/http/paths/0/backend/service/port/name")
                .asText())
        .isEqualTo("http");
    assertThat(chart.resource("PrometheusRule").at("/spec/groups/0/rules/0/alert").asText())
        .isEqualTo("MlvDown");
    assertThat(chart.resource("ConfigMap").at("/data/mlv-operator.json").asText())
        .isEqualTo(Files.readString(Path.of("helm/files/dashboard.json")));
  }

  @Test
  void aMissingMisspeltOrSecretValueIsRefused() {
    assertThatThrownBy(() -> HelmChart.render(folder, VALUES.replace("broker: manual", "")))
        .hasMessageContaining("Set broker.");
    assertThatThrownBy(() -> HelmChart.render(folder, VALUES + "replicas: 3\n"))
        .hasMessageContaining("replicas");
    assertThatThrownBy(
            () -> HelmChart.render(folder, VALUES + "env: { MLV_DATABASE_PASSWORD: x }\n"))
        .hasMessageContaining("MLV_DATABASE_PASSWORD");
  }
}
