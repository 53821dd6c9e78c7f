package dev.mlv.cli;

import dev.mlv.common.CsvWriter;
import dev.mlv.index.Estimator;
import dev.mlv.index.Figures;
import dev.mlv.index.Fixing;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import java.io.PrintWriter;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "weights", description = "Prints the basket of one day: symbol,weight.")
final class WeightsCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private MarketOptions market;
  @Mixin private AnchorOption anchor;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The last trading day on or before this date (default: the last with prices).")
  private @Nullable LocalDate date;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    Estimator estimator = new Estimator(anchor.value());
    PriceHistory history = market.load(err);
    Fixing fixing = estimator.fix(history, IndexPath.lastDay(history, "--date", date));
    err.println(
        "The basket of %s has %d members, estimated from %d daily returns."
            .formatted(fixing.date(), fixing.memberCount(), fixing.window().length()));
    CsvWriter csv = new CsvWriter(spec.commandLine().getOut());
    csv.row("symbol", "weight");
    fixing.weightsBySymbol().forEach((symbol, w) -> csv.row(symbol, Figures.of(w)));
  }
}
