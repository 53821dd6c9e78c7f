package dev.mlv.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A server from this machine's own Postgres package, since pg_dump refuses any newer than itself.
 */
public final class InstalledPostgres implements AutoCloseable {
  private final int port = Ports.free();
  private final Path programs;
  private final Path data;

  /** Skips the calling test, visibly, where there is no such package; but fails in CI. */
  public InstalledPostgres(Path data) throws IOException {
    this.programs =
        Installed.required(find(), "No Postgres server is installed in /usr/lib/postgresql");
    this.data = data;
    run("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-sync");
    run("pg_ctl", "start", "--log=" + data.resolve("log"), "--options=-h 127.0.0.1 -k '' -F");
  }

  public String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
  }

  /** Backs the database {@code postgres} up, by the command in the manual. */
  public Path dump() throws IOException {
    Path dump = data.resolveSibling("mlv.dump");
    run("pg_dump", "--format=custom", "--file=" + dump, "postgres");
    return dump;
  }

  /** Restores a dump into a new database, and returns its address. */
  public String restore(Path dump) throws IOException {
    run("createdb", "restored");
    run("pg_restore", "--no-owner", "--dbname=restored", dump.toString());
    return url("restored");
  }

  /** Runs one of the package's programs on this server. */
  public void run(String program, String... args) throws IOException {
    // Postgres refuses to run as root, which in a user namespace of its own it is not.
    boolean root = System.getProperty("user.name").equals("root");
    var command = new ArrayList<String>(root ? List.of("unshare", "-U") : List.of());
    command.add(programs.resolve(program).toString());
    command.addAll(List.of(args));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "PGDATA",
                data.toString(),
                "PGHOST",
                "127.0.0.1",
                "PGPORT",
                String.valueOf(port),
                "PGUSER",
                "postgres"));
    var process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(said).isZero();
  }

  @Override
  public void close() throws IOException {
    run("pg_ctl", "stop", "--mode=fast");
  }

  private static Optional<Path> find() throws IOException {
    var versions = Path.of("/usr/lib/postgresql");
    if (!Files.isDirectory(versions)) {
      return Optional.empty();
    }
    try (var homes = Files.list(versions)) {
      return homes
          .map(home -> home.resolve("bin"))
          .filter(bin -> Files.exists(bin.resolve("initdb")))
          .max(Comparator.naturalOrder());
    }
  }
}
