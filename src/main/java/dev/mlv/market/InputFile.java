package dev.mlv.market;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file, folder or upload to be read.
 *
 * @param name what messages call it; a file of one symbol may also be named after that symbol
 * @param path where it lies on disk, unless it is an upload
 */
public record InputFile(String name, @Nullable Path path, Opener opener) {
  /** Opens the bytes. The reader closes the stream. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static InputFile of(Path path) {
    return new InputFile(path.toString(), path, () -> Files.newInputStream(path));
  }

  /** An upload, which is opened once and held in a temporary file while it is read. */
  public static InputFile of(String name, Opener opener) {
    return new InputFile(name, null, opener);
  }

  public static InputFile of(String name, byte[] bytes) {
    return of(name, () -> new ByteArrayInputStream(bytes));
  }
}
