package dev.mlv.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares what a command prints with what the numpy reference printed. */
final class ReferenceOutput {
  private ReferenceOutput() {}

  /** Runs a command that must succeed. Its own words are split at spaces, and the rest are not. */
  static String run(String command, Object... more) {
    Cli cli = Cli.run(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(more)).toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    return cli.out();
  }

  /** The same rows, with each figure within 1e-8. */
  static void assertSameTable(String printed, Path file) throws IOException {
    List<String> expected = Files.readAllLines(file);
    List<String> actual = printed.lines().toList();
    assertThat(actual).hasSameSizeAs(expected).startsWith(expected.get(0));
    for (int row = 1; row < expected.size(); row++) {
      String[] wanted = expected.get(row).split(",", -1);
      String[] found = actual.get(row).split(",", -1);
      assertThat(found).hasSameSizeAs(wanted).startsWith(wanted[0]);
      for (int column = 1; column < wanted.length; column++) {
        assertThat(Double.parseDouble(found[column]))
            .as(expected.get(row))
            .isCloseTo(Double.parseDouble(wanted[column]), within(1e-8));
      }
    }
  }

  /** The commands print more than the reference does, so only its figures are compared, to 1e-6. */
  static void assertHasFigures(String printed, JsonNode expected) {
    assertHasFigures(JsonMapper.shared().readTree(printed), expected, "");
  }

  private static void assertHasFigures(JsonNode actual, JsonNode expected, String at) {
    JsonNode wanted = expected.at(at);
    if (wanted.isObject()) {
      wanted.propertyNames().forEach(name -> assertHasFigures(actual, expected, at + "/" + name));
    } else if (wanted.isNumber()) {
      assertThat(actual.requiredAt(at).asDouble())
          .as(at)
          .isCloseTo(wanted.asDouble(), within(1e-6));
    } else {
      assertThat(actual.at(at)).as(at).isEqualTo(wanted);
    }
  }
}
