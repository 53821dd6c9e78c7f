package dev.mlv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.testing.MlvProcess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** What the jar holds, and the image that is made of it. */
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

  /** No engine is needed: the Dockerfile's own lines are run, with folders for its two stages. */
  @Test
  void theImagesLayersRunItsEntryPoint() throws Exception {
    Path build = Files.createDirectories(folder.resolve("src/target")).getParent();
    Path app = Files.createDirectory(folder.resolve("app"));
    Files.copy(Path.of("target/mlv.jar"), build.resolve("target/mlv.jar"));
    Files.writeString(
        app.resolve("closes.csv"),
        PriceTables.closes(SyntheticMarket.generate(3, 12, LocalDate.of(2023, 1, 2), 80)));
    String printed = "";

    for (String line : Files.readAllLines(Path.of("Dockerfile"))) {
      if (line.startsWith("RUN java ")) {
        run(build, MlvProcess.JAVA, List.of(line.substring("RUN java ".length()).split(" ", -1)));
      } else if (line.startsWith("COPY --from=build ")) {
        run(app, "cp", List.of("-R", folder + line.split(" ", -1)[2] + ".", "."));
      } else if (line.startsWith("ENTRYPOINT ")) {
        var words =
            new ArrayList<>(
                List.of(
                    JsonMapper.shared()
                        .readValue(line.substring("ENTRYPOINT ".length()), String[].class)));
        assertThat(words.remove(0)).isEqualTo("java");
        words.replaceAll(word -> word.replace("=/tmp/", "=" + folder + "/tmp/"));
        words.addAll(List.of("index", "--prices", "closes.csv"));
        printed = run(app, MlvProcess.JAVA, words);
      }
    }

    assertThat(printed).contains("date,price,members", ",1.000000000000,13");
  }

  private static String run(Path in, String program, List<String> args) throws Exception {
    var command = new ArrayList<>(List.of(program));
    command.addAll(args);
    var process =
        new ProcessBuilder(command).directory(in.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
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
