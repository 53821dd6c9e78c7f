package dev.mlv.cli;

import dev.mlv.common.CsvWriter;
import dev.mlv.index.Figures;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "index", description = "Prints the coin's price on each day: date,price,members.")
final class IndexCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private MarketOptions market;
  @Mixin private InstrumentOptions instruments;
  @Mixin private PathOptions options;

  /** Prints only once every day is fixed, so that a failed run prints no partial table. */
  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    PriceHistory history = instruments.load(market, err);
    List<IndexPath.Point> points = PathOptions.compute(options.path(history, err));
    CsvWriter csv = new CsvWriter(spec.commandLine().getOut());
    csv.row("date", "price", "members");
    for (IndexPath.Point point : points) {
      csv.row(point.date(), Figures.of(point.price()), point.fixing().memberCount());
    }
  }
}
