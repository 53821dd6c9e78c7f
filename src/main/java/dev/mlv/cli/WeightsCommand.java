package dev.mlv.cli;

import dev.mlv.common.CsvWriter;
import dev.mlv.index.Figures;
import dev.mlv.index.Fixing;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "weights", description = "Prints the basket of one day: symbol,weight.")
final class WeightsCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private MarketOptions market;
  @Mixin private InstrumentOptions instruments;
  @Mixin private FixingOptions day;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    Fixing fixing = day.fix(instruments.load(market, err), err);
    err.println(
        "The basket of %s has %d members, estimated from %d daily returns."
            .formatted(fixing.date(), fixing.memberCount(), fixing.window().length()));
    CsvWriter csv = new CsvWriter(spec.commandLine().getOut());
    csv.row("symbol", "weight");
    fixing.weightsBySymbol().forEach((symbol, w) -> csv.row(symbol, Figures.of(w)));
  }
}
