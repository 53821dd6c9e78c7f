package dev.mlv.cli;

import dev.mlv.Launcher;
import dev.mlv.common.Refusal;
import dev.mlv.common.Verifier;
import dev.mlv.demo.Backends;
import dev.mlv.demo.Demo;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description =
        "Recomputes the fixings, and checks the books and the chain: a demo's, or else those in the settings. Exits with 1 if anything differs.")
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--data-dir",
      paramLabel = "FOLDER",
      description =
          "A demo's folder (default: " + Demo.USUAL_FOLDER + ", if MLV_DATABASE_URL is not set).")
  private @Nullable Path dataDir;

  @Override
  public Integer call() {
    Path usual = Path.of(Demo.USUAL_FOLDER);
    if (dataDir == null
        && (System.getenv("MLV_DATABASE_URL") != null || !Backends.holdsDemo(usual))) {
      return verify(withoutMigrating(new Launcher()));
    }
    try (Backends backends = Backends.of(Objects.requireNonNullElse(dataDir, usual))) {
      Runtime.getRuntime().addShutdownHook(new Thread(backends::close, "stop"));
      // A stopped demo of an earlier release is upgraded, as its next start would do.
      Launcher launcher = backends.launcher();
      return verify(backends.startedHere() ? launcher : withoutMigrating(launcher));
    }
  }

  /** An earlier release may be serving from the database, and a migration would break it. */
  private static Launcher withoutMigrating(Launcher launcher) {
    return launcher.bean(
        FlywayMigrationStrategy.class,
        flyway -> {
          if (flyway.info().pending().length > 0) {
            throw Refusal.invalid(
                "The database is of an earlier release. Verify it with that release, or upgrade it first: docs/upgrading.md has the steps.");
          }
        });
  }

  private int verify(Launcher launcher) {
    PrintWriter out = spec.commandLine().getOut();
    boolean passed = true;
    launcher.offline().requiring(EnvironmentCheck::requireInitialised);

    try (ConfigurableApplicationContext service = launcher.start()) {
      for (Verifier verifier : service.getBeanProvider(Verifier.class)) {
        Verifier.Verdict verdict = verifier.verify();
        out.println((verdict.passed() ? "ok      " : "FAILED  ") + verdict.checked());
        verdict.faults().forEach(fault -> out.println("        " + fault));
        out.flush();
        passed &= verdict.passed();
      }
    }
    return passed ? 0 : 1;
  }
}
