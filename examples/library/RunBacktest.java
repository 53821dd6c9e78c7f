import dev.mlv.index.Anchor;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.Strategy;
import dev.mlv.research.Backtest;
import dev.mlv.research.Findings;
import dev.mlv.research.Study;
import java.nio.file.Path;
import java.util.List;

/** Backtests the protected strategy on a file of closes and one of dividends, with a report. */
public class RunBacktest {
  public static void main(String[] args) {
    List<Path> closes = List.of(Path.of(args[0]));
    List<Path> dividends = List.of(Path.of(args[1]));
    PriceHistory history =
        PriceFiles.read(closes, dividends, ReadOptions.DEFAULT, System.err::println);

    var backtest = new Backtest(Strategy.PROTECTED, PortfolioRules.DEFAULTS, 0.02, 0.001);
    var study = new Study(backtest, false, null);
    IndexPath period =
        study.fromFirstUsableDay(
            IndexPath.between(history, null, null, Anchor.INVERSE_VARIANCE, 5));
    Findings findings = study.run(period.compute(() -> {}), () -> {});

    findings.tables().forEach(table -> System.out.println(table.toText()));
    findings.report(List.of()).write(Path.of(args[2]));
  }
}
