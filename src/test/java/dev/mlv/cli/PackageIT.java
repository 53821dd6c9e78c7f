package dev.mlv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.MlvProcess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the jar holds. */
class PackageIT {
  private static final Pattern NATIVE =
      Pattern.compile(".*\\.(so|dll|dylib|jnilib|exe|txz)(\\.\\d+)*");

  @TempDir Path folder;

  @Test
  void onlyTheLibrariesChosenForThisPlatformHoldNativeCode() throws IOException {
    var holders = new ArrayList<String>();
    try (var jar = new ZipFile("target/mlv.jar")) {
      for (ZipEntry library : jar.stream().filter(e -> e.getName().endsWith(".jar")).toList()) {
        if (holdsNativeCode(jar.getInputStream(library))) {
          holders.add(library.getName().replaceAll(".*/|-(\\d|linux|darwin).*", ""));
        }
      }
    }
    assertThat(holders)
        .containsExactlyInAnyOrder("openblas", "javacpp", "embedded-postgres-binaries");
  }

  @Test
  void itNamesTheVersionOfTheChart() throws IOException {
    String version =
        MlvProcess.run(folder, Map.of(), "--version").out().strip().replace("MLV Operator ", "");

    assertThat(Files.readString(Path.of("helm/Chart.yaml")))
        .containsPattern("appVersion: \"?" + Pattern.quote(version));
  }

  private static boolean holdsNativeCode(InputStream library) throws IOException {
    try (var zip = new ZipInputStream(library)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (NATIVE.matcher(entry.getName()).matches()) {
          return true;
        }
      }
      return false;
    }
  }
}
