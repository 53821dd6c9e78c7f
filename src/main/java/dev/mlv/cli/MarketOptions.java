package dev.mlv.cli;

import dev.mlv.common.Refusal;
import dev.mlv.market.FileContents;
import dev.mlv.market.InputFile;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a market from files. Use it as a {@code @Mixin}. */
final class MarketOptions {
  @Option(
      names = "--prices",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Closes: CSV, TSV or xlsx files, folders, zip or gzip.")
  private List<Path> prices = new ArrayList<>();

  @Option(
      names = "--dividends",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Dividends per share, by ex-date.")
  private List<Path> dividends = new ArrayList<>();

  @Option(
      names = "--splits",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Splits, as new shares for each old one.")
  private List<Path> splits = new ArrayList<>();

  @Option(
      names = "--quote",
      paramLabel = "CURRENCY",
      description = "The prices' currency (default: USD).")
  private @Nullable String quote;

  /** Whether the user named any prices, for a command that can do without. */
  boolean isGiven() {
    return !prices.isEmpty();
  }

  /** Reads the files, and prints any warnings. */
  PriceHistory load(PrintWriter err) {
    return PriceFiles.history(contents(err), readOptions(), warningsTo(err));
  }

  FileContents contents(PrintWriter err) {
    if (!isGiven()) {
      throw Refusal.invalid("--prices", "is required: name a file or folder of closes.");
    }
    return PriceFiles.contents(
        inputs(prices), inputs(dividends), inputs(splits), readOptions(), warningsTo(err));
  }

  ReadOptions readOptions() {
    return ReadOptions.DEFAULT.with(ReadOption.QUOTE, quote);
  }

  static Consumer<String> warningsTo(PrintWriter err) {
    return warning -> err.println("warning: " + warning);
  }

  private static List<InputFile> inputs(List<Path> paths) {
    return paths.stream().map(InputFile::of).toList();
  }
}
