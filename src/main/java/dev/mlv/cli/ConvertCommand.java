package dev.mlv.cli;

import dev.mlv.market.FileContents;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = "Prints any price files as one clean table, and says how they were understood.")
final class ConvertCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private MarketOptions market = new MarketOptions();

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    FileContents contents = market.contents(err);
    contents.readings().forEach(reading -> err.println(reading.summary()));
    PriceHistory history =
        PriceFiles.history(contents, market.readOptions(), MarketOptions.warningsTo(err));
    PriceFiles.largeMoves(history).forEach(move -> err.println("large move: " + move));
    spec.commandLine().getOut().print(PriceTables.closes(history));
  }
}
