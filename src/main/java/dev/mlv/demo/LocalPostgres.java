package dev.mlv.demo;

import dev.mlv.common.Failure;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A durable Postgres in the demo's folder, on loopback. */
final class LocalPostgres implements AutoCloseable {
  private static final String DATA = "postgres";
  private static final String PROGRAMS = "postgres-programs";
  private static final String CREATED = "postgres-created";
  private static final Duration START_STOP_TIME_MAX = Duration.ofSeconds(60);

  private final EmbeddedPostgres postgres;

  LocalPostgres(DataFolder folder) {
    try {
      stopOrphan(folder.path(DATA));
      if (!Files.exists(folder.path(CREATED))) {
        // A kill during the very first start leaves these half made, and they hold nothing yet.
        folder.delete(DATA);
        folder.delete(PROGRAMS);
      }
      postgres =
          EmbeddedPostgres.builder()
              .setDataDirectory(folder.path(DATA))
              .setOverrideWorkingDirectory(folder.path(PROGRAMS).toFile())
              .setCleanDataDirectory(false)
              .setRegisterShutdownHook(false)
              .setPGStartupWait(START_STOP_TIME_MAX)
              .setServerConfig("fsync", "on")
              .setServerConfig("synchronous_commit", "on")
              .setServerConfig("listen_addresses", "127.0.0.1")
              .setServerConfig("unix_socket_directories", "")
              .start();
      folder.write(CREATED, "");
    } catch (IOException | IllegalStateException e) {
      String asRoot =
          "root".equals(System.getProperty("user.name"))
              ? ". For root it needs 'unshare -U', which many containers forbid: try an ordinary user."
              : "";
      throw new Failure("Cannot start Postgres in " + folder + ": " + e.getMessage() + asRoot, e);
    }
  }

  /** Whether the folder has a database that no demo made, which we must not touch. */
  static boolean isForeign(DataFolder folder) {
    return Files.exists(folder.path(DATA)) && !SavedPlan.exists(folder);
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres";
  }

  @Override
  public void close() {
    try {
      postgres.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A killed JVM leaves its Postgres running. The id may be another program's by now. */
  private static void stopOrphan(Path data) throws IOException {
    Path pidFile = data.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> orphan =
        Files.readAllLines(pidFile).stream()
            .limit(1)
            .filter(line -> line.matches("[0-9]{1,18}"))
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
            .filter(process -> process.info().commandLine().orElse("").contains(data.toString()))
            .findFirst();
    if (orphan.isPresent()) {
      stop(orphan.get());
    }
    Files.deleteIfExists(pidFile);
  }

  private static void stop(ProcessHandle process) throws IOException {
    process.destroy();
    try {
      process.onExit().get(START_STOP_TIME_MAX.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(
          "process " + process.pid() + ", left by an earlier run, will not stop", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
  }
}
