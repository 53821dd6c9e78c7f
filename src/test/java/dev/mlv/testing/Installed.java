package dev.mlv.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Programs that the build cannot fetch, and the machine must have. */
public final class Installed {
  private Installed() {}

  public static Optional<Path> onPath(List<String> names) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .flatMap(folder -> names.stream().map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Skips the calling test, visibly, if the program is absent; but fails it in CI. */
  public static Path required(Optional<Path> found, String absent) {
    assumeTrue(found.isPresent() || System.getenv("CI") != null, absent);
    return found.orElseThrow(() -> new AssertionError(absent));
  }
}
