package dev.mlv.research;

import dev.mlv.research.AccuracyExperiment.Result;
import dev.mlv.research.report.Chart;
import dev.mlv.research.report.Report;
import dev.mlv.research.report.Table;
import dev.mlv.research.report.Unit;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The page that shows an {@link AccuracyExperiment}'s curve. */
public final class AccuracyReport {
  private static final Unit ASSETS = Unit.number("Assets observed", 0);
  private static final Unit ERROR = Unit.number("RMSE of correlations", 4);
  private static final Unit STANDARD_ERROR = Unit.number("Standard error", 5);

  private AccuracyReport() {}

  public static Report of(AccuracyExperiment experiment, List<Result> results) {
    String summary =
        "A simulated market of %d assets. Runs: %d. Windows in each: %d, %d days apart. Seed: %d."
            .formatted(
                experiment.assets(),
                experiment.runs(),
                experiment.windows(),
                experiment.stride(),
                experiment.seed());
    return new Report(
        "Accuracy of the MLV", summary, List.of(), List.of(chart(results), table(results)));
  }

  private static Chart chart(List<Result> results) {
    return Chart.of(
            "Error by the number of assets observed",
            "How far the correlations of the estimated real returns lie from the true ones.",
            Chart.Kind.LINES,
            Chart.Axis.numbers(ASSETS, column(results, Result::assets)),
            ERROR)
        .with("Mean", column(results, Result::rmse))
        .withContext("One standard error above", column(results, r -> r.rmse() + r.standardError()))
        .withContext(
            "One standard error below", column(results, r -> r.rmse() - r.standardError()));
  }

  private static Table table(List<Result> results) {
    return new Table(
        "Figures",
        "The standard error is that of the mean over runs.",
        0,
        List.of(ASSETS.label(), ERROR.label(), STANDARD_ERROR.label()),
        results.stream().map(AccuracyReport::row).toList());
  }

  private static List<String> row(Result result) {
    return List.of(
        ASSETS.format(result.assets()),
        ERROR.format(result.rmse()),
        STANDARD_ERROR.format(result.standardError()));
  }

  private static double[] column(List<Result> results, ToDoubleFunction<Result> figure) {
    return results.stream().mapToDouble(figure).toArray();
  }
}
