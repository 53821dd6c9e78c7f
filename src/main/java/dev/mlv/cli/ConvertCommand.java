package dev.mlv.cli;

import dev.mlv.common.CsvWriter;
import dev.mlv.market.FileContents;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    print(history, new CsvWriter(spec.commandLine().getOut()));
  }

  /** The dates take the place of asset 0, the quote currency. */
  private static void print(PriceHistory history, CsvWriter csv) {
    List<String> symbols = history.symbols();
    @Nullable Object[] cells = symbols.toArray();
    cells[0] = "date";
    csv.row(cells);
    for (int day = 0; day < history.dates().size(); day++) {
      cells[0] = history.dates().get(day);
      for (int asset = 1; asset < cells.length; asset++) {
        cells[asset] = history.isQuoted(day, asset) ? decimal(history.close(day, asset)) : null;
      }
      csv.row(cells);
    }
  }

  private static BigDecimal decimal(double close) {
    return BigDecimal.valueOf(close).stripTrailingZeros();
  }
}
