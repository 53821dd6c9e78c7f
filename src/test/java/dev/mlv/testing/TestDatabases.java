package dev.mlv.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.JdbcTemplate;

/** One real Postgres for the whole test run, and a fresh database in it for whoever asks. */
public final class TestDatabases {
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final EmbeddedPostgres POSTGRES = start();

  private TestDatabases() {}

  /** The JDBC address, user included, of a new database with every migration applied. */
  public static String migrated() {
    return create("migrated");
  }

  public static String empty() {
    return create("template0");
  }

  /** For a server of a test's own. The library's default folder belongs to whoever ran first. */
  public static EmbeddedPostgres.Builder builder() {
    var programs =
        Path.of(
            System.getProperty("java.io.tmpdir"),
            "mlv-postgres-" + System.getProperty("user.name"));
    return EmbeddedPostgres.builder().setOverrideWorkingDirectory(programs.toFile());
  }

  private static String create(String template) {
    String name = "test" + COUNT.incrementAndGet();
    new JdbcTemplate(POSTGRES.getPostgresDatabase())
        .execute("create database " + name + " template " + template);
    return POSTGRES.getJdbcUrl("postgres", name);
  }

  private static EmbeddedPostgres start() {
    try {
      var postgres = builder().start();
      new JdbcTemplate(postgres.getPostgresDatabase()).execute("create database migrated");
      Flyway.configure().dataSource(postgres.getDatabase("postgres", "migrated")).load().migrate();
      return postgres;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
