package dev.mlv.chain.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.mlv.chain.evm.Backoff;
import dev.mlv.chain.evm.Endpoint;
import dev.mlv.chain.evm.Node;
import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A running anvil on loopback that keeps its chain in a folder. */
public final class Anvil implements Closeable {
  private static final Duration START_TIME_MAX = Duration.ofSeconds(60);

  /** An anvil that has just ended holds its port for a moment longer. */
  private static final Duration PORT_RELEASE_TIME_MAX = Duration.ofSeconds(2);

  private final FileChannel lock;
  private final AnvilProcess process;
  private final String url;
  private final Node node;
  private final Checkpoints checkpoints;

  private Anvil(FileChannel lock, AnvilProcess process, int port) {
    this.lock = lock;
    this.process = process;
    url = "http://127.0.0.1:" + port;
    node = new Node(new Endpoint("The local chain", url, START_TIME_MAX));
    checkpoints = new Checkpoints(node, process.files());
  }

  /** Carries on the chain in the folder, or starts one at {@code genesis}. */
  public static Anvil start(Path folder, Instant genesis) throws IOException {
    StateFiles files = new StateFiles(Files.createDirectories(folder).toRealPath());
    FileChannel lock = lock(files.folder());
    AnvilProcess process = new AnvilProcess(files);
    try {
      process.stop();
      files.recover();
      int port = port(files.folder().resolve("port"));
      Anvil anvil = new Anvil(lock, process, port);
      anvil.awaitReady(process.launch(port, genesis));
      anvil.stopClock(genesis);
      return anvil;
    } catch (IOException | RuntimeException e) {
      try (lock) {
        process.stop();
      }
      throw e;
    }
  }

  public String url() {
    return url;
  }

  public Node node() {
    return node;
  }

  /** Saves the chain now, and from here on whenever it has changed. */
  public void keepCheckpoints() {
    checkpoints.start();
  }

  @Override
  public void close() throws IOException {
    if (lock.isOpen()) {
      try (lock) {
        checkpoints.stop();
        process.stop();
      }
    }
  }

  private void awaitReady(Process launched) throws IOException {
    Backoff.until(START_TIME_MAX, () -> !launched.isAlive() || answers());
    if (!launched.isAlive() || !answers()) {
      throw new Failure(
          "The local chain did not start: " + Files.readString(process.log()).strip());
    }
  }

  /** By default anvil follows the wall clock, and goes back to genesis on loading a state. */
  private void stopClock(Instant genesis) {
    long last = Math.max(node.head().time().getEpochSecond(), genesis.getEpochSecond());
    node.endpoint().tell("anvil_setBlockTimestampInterval", 1);
    node.endpoint().tell("evm_mine", last + 1);
  }

  private boolean answers() {
    try {
      return node.chainId() > 0;
    } catch (Failure notYet) {
      return false;
    }
  }

  /** Without the lock, a second start would stop the first one's anvil as left over. */
  private static FileChannel lock(Path folder) throws IOException {
    FileChannel channel = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      locked = false;
    }
    if (!locked) {
      channel.close();
      throw Refusal.invalid("A local chain is already running in " + folder + ".");
    }
    return channel;
  }

  /** The last start's port if that is free, so that wallets need no new address. */
  private static int port(Path file) throws IOException {
    String last = Files.exists(file) ? Files.readString(file).strip() : "";
    Optional<Integer> again =
        last.matches("[0-9]{1,5}")
            ? Backoff.await(PORT_RELEASE_TIME_MAX, () -> free(Integer.parseInt(last)))
            : Optional.empty();
    int port =
        again.or(() -> free(0)).orElseThrow(() -> new Failure("No port on loopback is free."));
    Files.writeString(file, Integer.toString(port));
    return port;
  }

  private static Optional<Integer> free(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return Optional.of(socket.getLocalPort());
    } catch (IOException | IllegalArgumentException taken) {
      return Optional.empty();
    }
  }
}
