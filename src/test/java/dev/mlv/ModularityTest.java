package dev.mlv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.modulith.core.ApplicationModules;

class ModularityTest {
  /** Each package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "common",
          "http",
          "access",
          "controls",
          "market",
          "index",
          "ledger",
          "reserves",
          "issuance",
          "portfolio",
          "distribution",
          "chain",
          "webhooks",
          "cycle",
          "monitoring",
          "research",
          "console",
          "demo",
          "cli");

  private static final ApplicationModules MODULES = ApplicationModules.of(MlvApplication.class);

  @Test
  void noPackageReachesIntoAnothersInternals() {
    assertThat(MODULES.detectViolations().getMessages()).isEmpty();
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (var module : MODULES) {
      String name = module.getIdentifier().toString();
      if (module.isRootModule()) {
        continue;
      }
      assertThat(ORDER).contains(name);
      assertThat(
              module
                  .getDirectDependencies(MODULES)
                  .uniqueModules()
                  .map(used -> used.getIdentifier().toString()))
          .as("what %s uses", name)
          .isSubsetOf(ORDER.subList(0, ORDER.indexOf(name)));
    }
  }
}
