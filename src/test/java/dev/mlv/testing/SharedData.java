package dev.mlv.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Vendors' data, which lies beside the checkout and never in it. */
public final class SharedData {
  private SharedData() {}

  /** The file under {@code ../shared}. Skips the calling test, visibly, where it is absent. */
  public static Path file(String name) {
    Path file = Path.of("..", "shared", name);
    assumeTrue(Files.exists(file), () -> file + " is absent");
    return file;
  }
}
