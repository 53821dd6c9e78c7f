package dev.mlv.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mlv.cli.Mlv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** The packaged jar, run as a user runs it, in a folder of the test's. */
public final class MlvProcess implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Names the classes under test, for a test that runs before the jar is packaged. */
  public static final List<String> UNPACKAGED =
      List.of("--class-path", System.getProperty("java.class.path"), Mlv.class.getName());

  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Process process;
  private final Path out;
  private final Path err;

  public MlvProcess(Path folder, Map<String, String> environment, Object... args) {
    this(
        List.of("-jar", Path.of("target/mlv.jar").toAbsolutePath().toString()),
        folder,
        environment,
        args);
  }

  /** Runs another build, which {@code program} names in the arguments of {@code java}. */
  public MlvProcess(
      List<String> program, Path folder, Map<String, String> environment, Object... args) {
    var command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1"));
    command.addAll(program);
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    try {
      out = Files.createTempFile(folder, "out", ".txt");
      err = Files.createTempFile(folder, "err", ".txt");
      var builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().keySet().removeIf(name -> name.startsWith("MLV_"));
      builder.environment().putAll(environment);
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command to its end. */
  public static Cli run(Path folder, Map<String, String> environment, Object... args) {
    try (var running = new MlvProcess(folder, environment, args)) {
      return running.ended();
    }
  }

  /** Waits for the condition, and fails with what the process said if it ends first. */
  public MlvProcess until(Callable<Boolean> condition) {
    await()
        .atMost(PATIENCE)
        .ignoreExceptions()
        .failFast(() -> assertThat(process.isAlive()).as(() -> read(err)).isTrue())
        .until(condition);
    return this;
  }

  public String out() {
    return read(out);
  }

  public String err() {
    return read(err);
  }

  /** SIGKILL: nothing gets to tidy up. */
  public void kill() {
    process.destroyForcibly();
    ended();
  }

  /** SIGTERM, which the JVM treats as it does Ctrl-C. It does not wait for the end. */
  public void terminate() {
    process.destroy();
  }

  @Override
  public void close() {
    terminate();
    ended();
  }

  public Cli ended() {
    await().atMost(PATIENCE).pollDelay(Duration.ZERO).until(() -> !process.isAlive());
    return new Cli(process.exitValue(), out(), err());
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
