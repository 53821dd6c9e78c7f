package dev.mlv.cli;

import dev.mlv.common.CsvWriter;
import dev.mlv.common.Progress;
import dev.mlv.index.Figures;
import dev.mlv.research.AccuracyExperiment;
import dev.mlv.research.AccuracyReport;
import dev.mlv.research.report.Report;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "accuracy",
    description = "Measures the MLV's error on simulated markets: assets,rmse,standardError.",
    showDefaultValues = true)
final class AccuracyCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(names = "--assets", paramLabel = "N", description = "Assets in the simulated market.")
  private int assets = 500;

  @Option(names = "--runs", paramLabel = "R", description = "Independent markets.")
  private int runs = 10;

  @Option(
      names = "--stride",
      paramLabel = "K",
      description =
          "Days from one window to the next (default: 3.5 N, three windows). 1 takes all.")
  private @Nullable Integer stride;

  @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same markets.")
  private long seed = 1;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      description = "Also write a page with a chart.")
  private @Nullable Path report;

  @Override
  public void run() {
    int days = stride == null ? AccuracyExperiment.defaultStride(assets) : stride;
    AccuracyExperiment experiment = new AccuracyExperiment(assets, runs, days, seed);
    if (report != null) {
      Report.requireWritable(report);
    }
    List<AccuracyExperiment.Result> results;
    try (Progress progress = Progress.start("Windows", (long) runs * experiment.windows())) {
      results = experiment.run(progress::step);
    }
    CsvWriter csv = new CsvWriter(spec.commandLine().getOut());
    csv.row("assets", "rmse", "standardError");
    for (AccuracyExperiment.Result result : results) {
      double error = result.standardError();
      csv.row(
          result.assets(),
          Figures.of(result.rmse()),
          Double.isNaN(error) ? null : Figures.of(error));
    }
    if (report != null) {
      AccuracyReport.of(experiment, results).write(report);
    }
  }
}
