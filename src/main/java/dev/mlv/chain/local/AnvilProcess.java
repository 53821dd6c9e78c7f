package dev.mlv.chain.local;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.mlv.chain.evm.Backoff;
import dev.mlv.common.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.core.io.ClassPathResource;

/** The anvil process of one folder, known by the process id stored there. */
record AnvilProcess(StateFiles files) {
  private static final Duration STOP_TIME_MAX = Duration.ofSeconds(20);

  Process launch(int port, Instant genesis) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            binary().toString(),
            "--quiet",
            "--host=127.0.0.1",
            "--port=" + port,
            "--no-cors",
            // Later forks store every block's hash in the state, so each block would be slower.
            "--hardfork=cancun",
            "--timestamp=" + genesis.getEpochSecond(),
            "--prune-history=32",
            "--cache-path=" + files.folder().resolve("cache"),
            stateOption(),
            // So anvil saves only when it stops. Checkpoints cover the time in between.
            "--state-interval=" + Duration.ofDays(365).toSeconds());
    // This variable would add to --host, and anyone who reaches anvil can use its accounts.
    builder.environment().remove("ANVIL_IP_ADDR");
    Process process = builder.redirectErrorStream(true).redirectOutput(log().toFile()).start();
    Files.writeString(pidFile(), Long.toString(process.pid()));
    return process;
  }

  /** Stops this folder's anvil, whether we started it or a process that was killed did. */
  void stop() throws IOException {
    Optional<ProcessHandle> running = storedId().flatMap(ProcessHandle::of).filter(this::isOurs);
    if (running.isPresent()) {
      ProcessHandle process = running.get();
      process.destroy();
      if (!Backoff.until(STOP_TIME_MAX, () -> !isOurs(process))) {
        process.destroyForcibly();
        if (!Backoff.until(STOP_TIME_MAX, () -> !isOurs(process))) {
          throw new Failure("The local chain, process " + process.pid() + ", does not stop.");
        }
      }
    }
    Files.deleteIfExists(pidFile());
  }

  Path log() {
    return files.folder().resolve("anvil.log");
  }

  /** Process ids are reused, so the command line is checked too. An ended process has none. */
  private boolean isOurs(ProcessHandle process) {
    return process.info().arguments().filter(a -> List.of(a).contains(stateOption())).isPresent();
  }

  private Optional<Long> storedId() throws IOException {
    String text = Files.exists(pidFile()) ? Files.readString(pidFile()).strip() : "";
    return text.matches("[0-9]{1,18}") ? Optional.of(Long.valueOf(text)) : Optional.empty();
  }

  private String stateOption() {
    return "--state=" + files.state();
  }

  private Path pidFile() {
    return files.folder().resolve("anvil.pid");
  }

  private Path binary() throws IOException {
    ClassPathResource packed = new ClassPathResource("anvil/anvil");
    if (packed.isFile() && packed.getFile().canExecute()) {
      return packed.getFile().toPath();
    }
    Path binary = files.folder().resolve("anvil");
    try (InputStream bytes = packed.getInputStream()) {
      Files.copy(bytes, binary, REPLACE_EXISTING);
    }
    if (!binary.toFile().setExecutable(true)) {
      throw new Failure("Cannot make " + binary + " executable.");
    }
    return binary;
  }
}
