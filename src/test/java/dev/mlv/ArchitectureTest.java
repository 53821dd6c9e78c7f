package dev.mlv;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.mlv.portfolio.optimiser.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layout of the source: three floors of small packages that depend in one direction. */
class ArchitectureTest {
  private static final List<String> LIBRARY = names("common market index portfolio research");
  private static final List<String> SERVICE =
      names(
          """
          database http access controls instruments marketdata universe prices fixings ledger
          reserves custody issuance trading actions restatements distribution accounting chain webhooks cycle
          monitoring""");

  /** Stands for the classes directly in dev.mlv, which start the service. */
  private static final String ROOT = "(root)";

  private static final List<String> WAYS_IN = List.of(ROOT, "console", "demo", "cli");

  /** Each package may use only those before it, so no floor uses a later one. */
  private static final List<String> ORDER =
      Stream.of(LIBRARY, SERVICE, WAYS_IN).flatMap(List::stream).toList();

  /** Released types that portfolio uses. They keep their package, but belong to the library. */
  private static final DescribedPredicate<JavaClass> LEDGER_VALUES =
      nameMatching("dev\\.mlv\\.ledger\\.(Book|Holdings)(\\$.*)?").forSubtype();

  private static final DescribedPredicate<JavaClass> IN_LIBRARY =
      describe("are in the library", type -> LIBRARY.contains(placeOf(type)));

  private static final int FILES_MAX = 25;

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Launcher.class.getProtectionDomain().getCodeSource().getLocation())
          .that(resideInAnyPackage("dev.mlv.."));

  @Test
  void everyPackageIsOnAFloor() {
    assertThat(CLASSES.stream().map(ArchitectureTest::placeOf).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    Stream<String> backwards =
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> rank(use.getTargetClass()) > rank(use.getOriginClass()))
            .map(Dependency::getDescription);

    assertThat(backwards).isEmpty();
  }

  @Test
  void noPackagesOrSubPackagesFormACycle() {
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(alwaysTrue(), LEDGER_VALUES)
        .check(CLASSES);
  }

  @Test
  void noPackageHasTooManyFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(
              files.filter(Files::isRegularFile).collect(groupingBy(Path::getParent, counting())))
          .allSatisfy(
              (folder, count) ->
                  assertThat(count).as("files in %s", folder).isLessThanOrEqualTo(FILES_MAX));
    }
  }

  @Test
  void theLibraryUsesNoSpringOrDatabase() {
    noClasses()
        .that(IN_LIBRARY)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.springframework..",
            "jakarta..",
            "org.hibernate..",
            "java.sql..",
            "javax.sql..",
            "org.postgresql..")
        .check(CLASSES);
  }

  @Test
  void theLibraryReadsNoClock() {
    noClasses()
        .that(IN_LIBRARY)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Clock.class, InstantSource.class)
        .orShould()
        .accessTargetWhere(describe("it reads the time", ArchitectureTest::readsTheTime))
        .check(CLASSES);
  }

  /** The optimiser's time limit may measure elapsed time, which tells it no date. */
  private static boolean readsTheTime(JavaAccess<?> access) {
    String target = access.getTargetOwner().getName() + "." + access.getName();
    return target.equals("java.lang.System.nanoTime")
        ? !access.getOriginOwner().isEquivalentTo(Deadline.class)
        : target.matches(
            "java.time.*\\.now|java.lang.System.currentTimeMillis|java.util.(Date|Calendar)\\..*");
  }

  /** A class outside the project has the rank -1, so that any package may use it. */
  private static int rank(JavaClass type) {
    JavaClass element = type.getBaseComponentType();
    return element.getName().startsWith("dev.mlv.") ? ORDER.indexOf(placeOf(element)) : -1;
  }

  /** The name in {@link #ORDER} that the class falls under. */
  private static String placeOf(JavaClass type) {
    if (LEDGER_VALUES.test(type)) {
      return "portfolio";
    }
    String[] parts = type.getPackageName().split("\\.", -1);
    return parts.length > 2 ? parts[2] : ROOT;
  }

  private static List<String> names(String text) {
    return List.of(text.split("\\s+"));
  }
}
