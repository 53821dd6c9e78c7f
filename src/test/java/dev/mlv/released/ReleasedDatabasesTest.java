package dev.mlv.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
    try (var service = ReleasedDatabase.open(dump)) {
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
