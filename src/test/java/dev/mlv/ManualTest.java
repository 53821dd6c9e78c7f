package dev.mlv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.controls.AlertKind;
import dev.mlv.controls.SettingChanges;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.util.ClassUtils;

/** Holds the manual to the code. */
class ManualTest {
  /** Read straight from the environment, or by {@code application.yaml}. */
  private static final List<String> OTHER_VARIABLES =
      List.of("MLV_DATABASE_URL", "MLV_DATABASE_USER", "MLV_DATABASE_PASSWORD", "MLV_PORT");

  @RegisterExtension static final TestService service = new TestService();

  @Test
  void theSettingsPageHasEachRunTimeSettingAsItIs() throws IOException {
    var rows =
        service.bean(SettingChanges.class).list().stream()
            .map(
                s ->
                    "| `%s` | %s | %s%s |"
                        .formatted(
                            s.name(),
                            s.standard().isEmpty() ? "none" : "`" + s.standard() + "`",
                            s.description(),
                            s.needsApproval() ? "" : " One administrator is enough."))
            .toList();

    assertThat(page("settings").lines().filter(line -> line.matches("\\| `[a-z]+\\..*")))
        .withFailMessage("The table should read:%n%s", String.join("\n", rows))
        .isEqualTo(rows);
  }

  @Test
  void theSettingsPageHasEachVariableWithItsDefault() throws IOException {
    String page = page("settings");

    assertThat(variables())
        .hasSizeGreaterThan(20)
        .allSatisfy(
            (name, standard) ->
                assertThat(page)
                    .contains(
                        "| `" + name + "` | " + (standard.isEmpty() ? "" : "`" + standard + "`")));
  }

  @Test
  void noPageNamesAVariableThatDoesNotExist() throws IOException {
    var known = new HashSet<>(variables().keySet());
    service
        .bean(SettingChanges.class)
        .list()
        .forEach(setting -> known.add(Launcher.variable("mlv." + setting.name())));

    for (Path page : pages()) {
      assertThat(found("\\b(MLV_[A-Z_]+)", Files.readString(page)))
          .as("%s", page)
          .isSubsetOf(known);
    }
  }

  @Test
  void theRunbookHasOneEntryForEachAlert() throws IOException {
    var alerts =
        new ArrayList<>(
            found("alert: (\\w+)", Files.readString(Path.of("helm/files/alerts.yaml"))));
    for (Class<?> kinds : scan(new AssignableTypeFilter(AlertKind.class))) {
      Arrays.stream(kinds.getEnumConstants())
          .forEach(kind -> alerts.add(((AlertKind) kind).code()));
    }

    assertThat(found("(?m)^\\| `([\\w-]+)` \\|", page("runbook")))
        .containsExactlyInAnyOrderElementsOf(alerts);
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    for (Path page : pages()) {
      for (String link : found("]\\((?!https?:)([^)]+)\\)", Files.readString(page))) {
        String file = link.replaceFirst("#.*", "");
        Path target = file.isEmpty() ? page : page.resolveSibling(file);
        assertThat(target).as("%s in %s", link, page).exists();
        if (link.contains("#")) {
          assertThat(found("(?m)^#+ (.+)", Files.readString(target)))
              .map(
                  heading ->
                      file
                          + "#"
                          + heading
                              .toLowerCase(Locale.ROOT)
                              .replaceAll("[^\\w -]", "")
                              .replace(' ', '-'))
              .as("%s", page)
              .contains(link);
        }
      }
    }
  }

  @Test
  void everyTableRowHasAHeaderAboveIt() throws IOException {
    for (Path page : pages()) {
      assertThat(found("\\n\\n(\\|.*)\\n(?!\\|-)", Files.readString(page)))
          .as("%s", page)
          .isEmpty();
    }
  }

  /** Each variable that is read at start, with its default or "". */
  private static Map<String, String> variables() {
    var variables = new TreeMap<String, String>();
    OTHER_VARIABLES.forEach(name -> variables.put(name, ""));
    scan(new AnnotationTypeFilter(ConfigurationProperties.class))
        .forEach(
            type ->
                collect(
                    type.getAnnotation(ConfigurationProperties.class).value(), type, variables));
    return variables;
  }

  private static void collect(String prefix, Class<?> type, Map<String, String> variables) {
    RecordComponent[] components = type.getRecordComponents();
    var parameters = type.getDeclaredConstructors()[0].getParameters();
    for (int i = 0; i < components.length; i++) {
      String name = prefix + "." + components[i].getName().replaceAll("([A-Z])", "-$1");
      var standard = parameters[i].getAnnotation(DefaultValue.class);
      if (components[i].getType().isRecord()) {
        collect(name, components[i].getType(), variables);
      } else {
        variables.put(
            Launcher.variable(name), standard == null ? "" : String.join(",", standard.value()));
      }
    }
  }

  private static List<Class<?>> scan(TypeFilter filter) {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(filter);
    return scanner.findCandidateComponents("dev.mlv").stream()
        .<Class<?>>map(found -> ClassUtils.resolveClassName(found.getBeanClassName(), null))
        .filter(type -> type.getProtectionDomain().equals(Launcher.class.getProtectionDomain()))
        .toList();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(result -> result.group(1)).toList();
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("docs", name + ".md"));
  }

  private static List<Path> pages() throws IOException {
    try (var docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")), docs.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }
}
