package dev.mlv.research;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import dev.mlv.research.Launches.Launch;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shapes of {@code backtest --json}. A figure that is not defined is null. */
final class BacktestJson {
  private BacktestJson() {}

  record Comparison(Map<String, Run> riskSpaces, Map<String, Run> strategies) {}

  record Run(
      LocalDate from,
      LocalDate to,
      Figures usd,
      Figures mlv,
      @Nullable Double turnover,
      int rebalances,
      long limitMissed,
      double lowestCover,
      double finalCover,
      @JsonInclude(Include.NON_NULL) @Nullable List<LocalDate> cutBacks,
      @JsonInclude(Include.NON_NULL) @Nullable LaunchFigures launches) {}

  record Figures(
      @Nullable Double annualReturn,
      double annualVolatility,
      @Nullable Double sharpe,
      double maxDrawdown) {}

  record LaunchFigures(int count, long fellShort, double worstCover, List<Launch> each) {}

  static Record of(Findings findings) {
    Map<String, Run> strategies = new LinkedHashMap<>();
    for (int i = 0; i < findings.strategies.size(); i++) {
      Outcome outcome = findings.strategies.get(i);
      Run run =
          run(outcome, findings.launches.isEmpty() ? null : figures(findings.launches.get(i)));
      if (!findings.study.compare()) {
        return run;
      }
      strategies.put(outcome.backtest().strategy().code(), run);
    }
    Map<String, Run> riskSpaces = new LinkedHashMap<>();
    for (Outcome outcome : findings.riskSpaces) {
      riskSpaces.put(outcome.backtest().rules().riskSpace().code(), run(outcome, null));
    }
    return new Comparison(riskSpaces, strategies);
  }

  private static Run run(Outcome outcome, @Nullable LaunchFigures launches) {
    List<LocalDate> dates = outcome.dates();
    return new Run(
        dates.get(0),
        dates.get(dates.size() - 1),
        figures(outcome.inDollars()),
        figures(outcome.inMlv()),
        defined(outcome.turnover()),
        outcome.rebalances().size(),
        outcome.limitMissed(),
        outcome.lowestCover(),
        outcome.finalCover(),
        outcome.backtest().cutsBack() ? outcome.cutBacks() : null,
        launches);
  }

  private static Figures figures(Performance performance) {
    return new Figures(
        defined(performance.annualReturn()),
        performance.annualVolatility(),
        defined(performance.sharpe()),
        performance.maxDrawdown());
  }

  private static LaunchFigures figures(Launches launches) {
    return new LaunchFigures(
        launches.all().size(), launches.fellShort(), launches.worstCover(), launches.all());
  }

  private static @Nullable Double defined(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
