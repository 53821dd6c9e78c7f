package dev.mlv.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.cli.Mlv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Holds in place what programs written against a release rely on. Each part of the interface is
 * described as lines, and every line that the release gave must still be given. So an addition
 * passes, and a removal or a change fails.
 */
class ReleasedInterfaceTest {
  private static final Path RELEASED = Path.of("src/test/resources/releases/0.1.0/interface");

  @Test
  void libraryTypesKeepTheirNamesAndMembers() throws IOException {
    Stream<String> types =
        released("library").stream().map(line -> line.split(" ", 2)[0]).distinct();
    assertKept("library", types.flatMap(LibraryInterface::of));
  }

  @Test
  void routesKeepTheirRolesParametersAndFields() throws IOException {
    assertKept("routes", RouteInterface.lines());
  }

  @Test
  void commandsKeepTheirFlags() throws IOException {
    assertKept("commands", commands());
  }

  @Test
  void settingsKeepTheirNamesAndDefaults() throws IOException {
    assertKept("settings", settings());
  }

  @Test
  void contractsKeepTheirFunctionsEventsAndErrors() throws IOException {
    assertKept("contracts", contracts());
  }

  private static void assertKept(String part, Stream<String> today) throws IOException {
    List<String> lost = new ArrayList<>(released(part));
    assertThat(lost).isNotEmpty();
    lost.removeAll(today.collect(Collectors.toSet()));
    assertThat(lost)
        .withFailMessage("Released, and now changed or gone:%n%s", String.join("\n", lost))
        .isEmpty();
  }

  private static List<String> released(String part) throws IOException {
    return Files.readAllLines(RELEASED.resolve(part + ".txt"));
  }

  static Stream<String> commands() {
    var mlv = new CommandLine(Mlv.class);
    return Stream.concat(Stream.of(mlv), mlv.getSubcommands().values().stream())
        .map(CommandLine::getCommandSpec)
        .flatMap(command -> arguments(command).map(line -> command.qualifiedName() + " " + line));
  }

  private static Stream<String> arguments(CommandSpec command) {
    List<String> lines = new ArrayList<>();
    for (var option : command.options()) {
      Arrays.stream(option.names()).forEach(name -> lines.add(name + " takes " + option.arity()));
    }
    for (var parameter : command.positionalParameters()) {
      lines.add("parameter " + parameter.index() + " takes " + parameter.arity());
    }
    lines.add(
        "needs "
            + command.options().stream()
                .filter(ArgSpec::required)
                .map(option -> option.longestName())
                .sorted()
                .toList());
    return lines.stream();
  }

  /** The run-time settings and the variables. {@code ManualTest} holds this page to the code. */
  static Stream<String> settings() throws IOException {
    return Pattern.compile("(?m)^\\| `([\\w.-]+)` \\|([^|]*)\\|")
        .matcher(Files.readString(Path.of("docs/settings.md")))
        .results()
        .map(row -> (row.group(1) + " " + row.group(2).strip()).strip());
  }

  static Stream<String> contracts() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String contract : List.of("MlvCoin", "MlvOracle", "ReserveFeed")) {
      byte[] abi =
          new ClassPathResource("contracts/" + contract + ".abi.json").getContentAsByteArray();
      for (JsonNode item : JsonMapper.shared().readTree(abi)) {
        lines.add(
            "%s %s %s(%s) (%s) %s"
                .formatted(
                    contract,
                    item.path("type").asString(),
                    item.path("name").asString(""),
                    types(item.path("inputs")),
                    types(item.path("outputs")),
                    item.path("stateMutability").asString(""))
                .strip());
      }
    }
    return lines.stream();
  }

  private static String types(JsonNode parameters) {
    return parameters
        .valueStream()
        .map(
            parameter ->
                parameter.path("type").asString()
                    + (parameter.path("indexed").asBoolean(false) ? " indexed" : ""))
        .collect(Collectors.joining(", "));
  }
}
