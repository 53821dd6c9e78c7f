package dev.mlv.cli;

import dev.mlv.index.IndexPath;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.inflation.PriceIndex;
import dev.mlv.market.inflation.PriceIndexFiles;
import dev.mlv.research.stability.Countries;
import dev.mlv.research.stability.Stability;
import dev.mlv.research.stability.StabilityReport;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "stability",
    description =
        "Measures how well the coin keeps its purchasing power, beside currencies and gold.")
final class StabilityCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private MarketOptions market;
  @Mixin private InstrumentOptions instruments;
  @Mixin private PathOptions options;

  @Option(
      names = "--cpi",
      required = true,
      arity = "1..*",
      paramLabel = "[CURRENCY=]FILE",
      description =
          "Monthly consumer price indices: the BIS's, FRED's, Eurostat's, or date,USD,EUR,... Name the currency of a file that does not say.")
  private List<String> cpi = new ArrayList<>();

  @Option(
      names = "--countries",
      split = ",",
      paramLabel = "CURRENCY",
      description =
          "Whose consumers to measure for (default: all with an index and an exchange rate).")
  private List<String> countries = new ArrayList<>();

  @Mixin private ResultOptions result;

  @Override
  public void run() {
    result.check();
    List<String> warnings = new ArrayList<>();
    List<PriceIndexFiles.Input> inputs = cpi.stream().map(PriceIndexFiles.Input::parse).toList();
    ReadOptions reading = market.readOptions();
    List<PriceIndex> indices = PriceIndexFiles.read(inputs, reading, warnings::add);
    for (PriceIndexFiles.Input input : inputs) {
      reading = reading.without(input.file().name());
    }
    PrintWriter err = spec.commandLine().getErr();
    IndexPath path = options.path(instruments.load(market, reading, err), err);
    Countries measured = Countries.of(path, indices, countries, warnings::add);
    var stability = new Stability(path, PathOptions.compute(path), measured, warnings::add);
    result.present(new StabilityReport(stability), warnings, spec.commandLine());
  }
}
