package dev.mlv.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.TestDatabases;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Opens a database of each release, as {@code BackupTest} made it, with today's migrations. */
class ReleasedDatabasesTest {
  static List<Path> releases() throws IOException {
    try (var files = Files.list(Path.of("src/test/resources/releases"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itOpensWhole(Path dump) throws IOException {
    String url = TestDatabases.empty();
    try (var script = new GZIPInputStream(Files.newInputStream(dump))) {
      new JdbcTemplate(new DriverManagerDataSource(url))
          .execute(new String(script.readAllBytes(), StandardCharsets.UTF_8));
    }

    try (var service =
        new TestService(
                launcher ->
                    launcher.set("mlv.database.url", url).set("spring.flyway.enabled", true))
            .start()) {
      var admin = service.admin();
      assertThat(service.faults()).isEmpty();
      assertThat(admin.get("/v1/mlv/fixings").each("date")).hasSize(26);
      assertThat(admin.get("/v1/mints").each("status"))
          .containsExactly("pending", "settled", "settled");
      assertThat(admin.get("/v1/redemptions").each("payout")).containsExactly("cash", "in-kind");
      assertThat(admin.get("/v1/transfers").each("status")).containsExactly("settled");
      assertThat(admin.get("/v1/rebalances").each("status"))
          .containsExactly("completed", "completed");
      assertThat(admin.get("/v1/distributions").each("date")).isNotEmpty();
      assertThat(service.client("bob").get("/v1/account").decimal("/held/USD"))
          .isEqualByComparingTo("7");
    }
  }
}
