package dev.mlv.demo;

import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.springframework.util.FileSystemUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The folder that holds a demo. A file lock keeps a second process out, and ends with a kill. */
final class DataFolder implements AutoCloseable {
  private final Path root;
  private final FileChannel lockFile;
  private final boolean locked;

  DataFolder(Path folder) {
    this.root = folder.toAbsolutePath().normalize();
    try {
      Files.createDirectories(root);
      this.lockFile =
          FileChannel.open(path("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      this.locked = lockFile.tryLock() != null;
    } catch (IOException e) {
      throw Refusal.invalid(
          "--data-dir", "must be a folder that you can write to, and " + root + " is not.");
    }
  }

  /** False if another process is running the demo here. */
  boolean holdsLock() {
    return locked;
  }

  Path path(String name) {
    return root.resolve(name);
  }

  <T> Optional<T> read(String name, Class<T> type) {
    try {
      return Files.exists(path(name))
          ? Optional.of(JsonMapper.shared().readValue(path(name), type))
          : Optional.empty();
    } catch (JacksonException e) {
      throw Refusal.invalid(path(name) + " is damaged: " + e.getOriginalMessage());
    }
  }

  void writeJson(String name, Object value) {
    write(
        name,
        JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n");
  }

  /** Writes the file whole or not at all, readable by its owner only. */
  void write(String name, String text) {
    try {
      Files.createDirectories(path(name).getParent());
      Path draft = Files.writeString(Files.createTempFile(root, ".draft", ""), text);
      Files.move(draft, path(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new Failure("Cannot write " + path(name) + ": " + e.getMessage(), e);
    }
  }

  void delete(String name) {
    try {
      FileSystemUtils.deleteRecursively(path(name));
    } catch (IOException e) {
      throw new Failure("Cannot delete " + path(name) + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    try {
      lockFile.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return root.toString();
  }
}
