package dev.mlv.cli;

import dev.mlv.common.Failure;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit status 0 is success, 1 a failed check or run, and 2 bad input. */
@Command(
    name = "mlv",
    description = "Runs a stablecoin pegged to the Maximum Likelihood Value.",
    mixinStandardHelpOptions = true,
    versionProvider = Mlv.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    subcommands = {
      DemoCommand.class,
      InitCommand.class,
      ServeCommand.class,
      DeployCommand.class,
      VerifyCommand.class,
      IndexCommand.class,
      WeightsCommand.class,
      OptimizeCommand.class,
      BacktestCommand.class,
      StabilityCommand.class,
      AccuracyCommand.class,
      ConvertCommand.class
    })
public final class Mlv {
  /** From the jar's manifest, so that the build alone states it. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Mlv.class.getPackage().getImplementationVersion();
      return new String[] {"MLV Operator " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  private Mlv() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs one command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        new CommandLine(new Mlv())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(LocalDate.class, Mlv::date)
            .setParameterExceptionHandler((e, unused) -> misused(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
    if (args.length == 0) {
      commandLine.usage(err);
      return ExitCode.USAGE;
    }
    int status = commandLine.execute(args);
    out.flush();
    err.flush();
    return status;
  }

  private static LocalDate date(String text) {
    try {
      return Fields.date("it", text);
    } catch (Refusal e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int misused(ParameterException e, PrintWriter err) {
    err.println("mlv: " + e.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(e, err)) {
      err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.USAGE;
  }

  /** Searches the causes, since Spring wraps what start-up throws. Any other exception is a bug. */
  private static int failed(Exception e, PrintWriter err) throws Exception {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal || cause instanceof Failure) {
        err.println("mlv: " + cause.getMessage());
        return cause instanceof Refusal ? ExitCode.USAGE : ExitCode.SOFTWARE;
      }
    }
    if (e instanceof UncheckedIOException) {
      err.println("mlv: " + e.getMessage());
      return ExitCode.SOFTWARE;
    }
    throw e;
  }
}
