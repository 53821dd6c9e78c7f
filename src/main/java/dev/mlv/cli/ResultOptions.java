package dev.mlv.cli;

import dev.mlv.research.Presentable;
import dev.mlv.research.report.Report;
import dev.mlv.research.report.Table;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import tools.jackson.databind.json.JsonMapper;

/** The options of commands whose result is tables, JSON or a page. Use it as a {@code @Mixin}. */
final class ResultOptions {
  @Option(names = "--json", description = "Print JSON instead of tables.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write one self-contained page with charts.")
  private @Nullable Path report;

  /** Refuses a report that could not be written. Call it before the work. */
  void check() {
    if (report != null) {
      Report.requireWritable(report);
    }
  }

  void present(Presentable result, List<String> warnings, CommandLine commandLine) {
    PrintWriter out = commandLine.getOut();
    if (json) {
      out.println(
          JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(result.json()));
    } else {
      out.println(result.summary().replace(". ", ".\n"));
      result.tables().forEach(table -> out.print("\n" + table.toText()));
    }
    out.flush();
    warnings.forEach(MarketOptions.warningsTo(commandLine.getErr()));
    if (report != null) {
      result.report(warnings).with(optionsGiven(commandLine)).write(report);
      commandLine.getErr().println("Wrote " + report + ".");
    }
  }

  /** Lets a reader of the page repeat the run. */
  private static Table optionsGiven(CommandLine commandLine) {
    List<List<String>> rows =
        commandLine.getParseResult().matchedOptionsSet().stream()
            .map(o -> List.of(o.longestName(), String.join(" ", o.originalStringValues())))
            .toList();
    return new Table(
        "How this was run",
        "Every other option had its default.",
        2,
        List.of("Option", "Value"),
        rows);
  }
}
