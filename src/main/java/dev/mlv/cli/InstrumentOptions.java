package dev.mlv.cli;

import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.NyseRules;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import dev.mlv.marketdata.MarketDraft;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that takes instruments' terms. Use it as a {@code @Mixin}. */
final class InstrumentOptions {
  @Option(
      names = "--instruments",
      paramLabel = "FILE",
      description = "Each symbol's terms, as symbol,class,currency,exchange.")
  private @Nullable Path instruments;

  @Option(
      names = "--calendar",
      paramLabel = "MIC",
      description =
          "With --instruments, the exchange whose days are the coin's (default: "
              + NyseRules.MIC
              + ").")
  private @Nullable String calendar;

  boolean isGiven() {
    return instruments != null || calendar != null;
  }

  private String calendar() {
    return calendar == null ? NyseRules.MIC : InstrumentTerms.parseExchange("--calendar", calendar);
  }

  /** As {@link #load}, but refuses a calendar or terms that the service cannot run on. */
  PriceHistory loadForService(MarketOptions market, PrintWriter err) {
    if (!NyseRules.applyTo(calendar())) {
      throw Refusal.invalid(
          "--calendar",
          "must be "
              + NyseRules.MIC
              + ": the service knows the holidays and hours of New York only.");
    }
    PriceHistory history = load(market, err);
    for (int asset = 0; asset < history.symbols().size(); asset++) {
      MarketDraft.checkTerms(history.symbols().get(asset), history.terms(asset));
    }
    return history;
  }

  /** Reads the market's files under these terms, and prints any warnings. */
  PriceHistory load(MarketOptions market, PrintWriter err) {
    return load(market, market.readOptions(), err);
  }

  /** For a command that has taken out the read options that name its own files. */
  PriceHistory load(MarketOptions market, ReadOptions reading, PrintWriter err) {
    String mic = calendar();
    Consumer<String> warnings = MarketOptions.warningsTo(err);
    if (instruments == null) {
      if (calendar != null) {
        warnings.accept("--calendar has no effect without --instruments.");
      }
      return PriceFiles.history(market.contents(reading, err), reading, warnings);
    }
    InputFile file = InputFile.of(instruments);
    InstrumentTable table = InstrumentTable.read(file, reading);
    ReadOptions options = reading.without(file.name());
    return PriceFiles.history(market.contents(options, err), table, mic, options, warnings);
  }
}
