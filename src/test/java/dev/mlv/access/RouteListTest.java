package dev.mlv.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;

/** Holds every route and console form that changes anything to the list in docs/security.md. */
class RouteListTest {

  private static final Pattern ROUTE = Pattern.compile("`((?:PUT |DELETE )?/[^`]*)`");
  private static final Map<String, JavaMethod> HANDLERS = handlers();

  private record Row(String heading, List<String> routes, String reason) {}

  @Test
  void eachIsListedOnceWithItsReason() throws IOException {
    assertThat(rows().stream().flatMap(row -> row.routes().stream()))
        .containsExactlyInAnyOrderElementsOf(HANDLERS.keySet());
    assertThat(rows())
        .allSatisfy(
            row -> {
              assertThat(row.heading())
                  .isIn(
                      "Routes that stop something",
                      "Routes that need two people",
                      "Routes that cannot move value");
              assertThat(row.reason()).isNotBlank();
            });
  }

  @Test
  void thoseSaidToNeedAnApprovalAskForOne() throws IOException {
    var said =
        rows().stream()
            .filter(row -> row.reason().startsWith("Approval"))
            .flatMap(row -> row.routes().stream());

    assertThat(said).isNotEmpty().allMatch(route -> asksForApproval(HANDLERS.get(route)));
  }

  private static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    String heading = "";
    for (String line : Files.readAllLines(Path.of("docs/security.md"))) {
      if (line.startsWith("#")) {
        heading = line.replaceFirst("#+ ", "");
      } else if (line.startsWith("| ") && ROUTE.matcher(line).find()) {
        String[] cells = line.split("\\|", -1);
        rows.add(
            new Row(
                heading,
                ROUTE.matcher(cells[1] + cells[2]).results().map(found -> found.group(1)).toList(),
                cells[3].strip()));
      }
    }
    return rows;
  }

  private static Map<String, JavaMethod> handlers() {
    Map<String, JavaMethod> handlers = new TreeMap<>();
    for (JavaClass type : new ClassFileImporter().importPath("target/classes/dev/mlv")) {
      for (JavaMethod method : type.getMethods()) {
        if (method.isMetaAnnotatedWith(RequestMapping.class)
            && !method.isAnnotatedWith(GetMapping.class)) {
          var mapping =
              AnnotatedElementUtils.findMergedAnnotation(method.reflect(), RequestMapping.class);
          String verb =
              List.of(mapping.method()).equals(List.of(RequestMethod.POST))
                  ? ""
                  : Stream.of(mapping.method())
                      .map(each -> each + " ")
                      .collect(Collectors.joining());
          Stream.of(mapping.path())
              .forEach(path -> handlers.put(verb + path.replaceAll(":[^}]*}", "}"), method));
        }
      }
    }
    return handlers;
  }

  /** Whether any chain of direct calls leads from the handler to a request for an approval. */
  private static boolean asksForApproval(JavaMethod handler) {
    Set<JavaCodeUnit> seen = new HashSet<>();
    Deque<JavaCodeUnit> open = new ArrayDeque<>(List.of(handler));
    while (!open.isEmpty()) {
      JavaCodeUnit unit = open.pop();
      if (unit.getOwner().isEquivalentTo(Approvals.class) && unit.getName().equals("request")) {
        return true;
      }
      Stream.concat(
              unit.getCallsFromSelf().stream().map(call -> call.getTarget()),
              unit.getCodeUnitReferencesFromSelf().stream().map(reference -> reference.getTarget()))
          .filter(target -> target.getOwner().getPackageName().startsWith("dev.mlv"))
          .flatMap(target -> target.resolveMember().stream())
          .filter(seen::add)
          .forEach(open::push);
    }
    return false;
  }
}
