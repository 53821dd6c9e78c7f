package dev.mlv;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "common market index portfolio research database http access controls instruments marketdata universe prices fixings ledger reserves custody issuance trading actions distribution accounting chain webhooks cycle monitoring console demo cli"
              .split(" "));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Launcher.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (JavaClass type : CLASSES) {
      for (var dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass().getBaseComponentType();
        if (rank(type) >= 0 && !used.getName().matches("dev.mlv.ledger.(Book|Holdings).*")) {
          assertThat(rank(used)).as(dependency.getDescription()).isLessThanOrEqualTo(rank(type));
        }
      }
    }
  }

  private static int rank(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.", -1);
    return parts.length > 2 && parts[1].equals("mlv") ? ORDER.indexOf(parts[2]) : -1;
  }
}
