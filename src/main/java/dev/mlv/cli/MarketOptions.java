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

  @Option(
      names = "--exclude",
      arity = "1..*",
      paramLabel = "SYMBOL",
      description = "Symbols to leave out, separated by commas.")
  private List<String> exclude = new ArrayList<>();

  @Option(
      names = "--currency",
      paramLabel = "[FILE=]CURRENCY",
      description =
          "A file's own currency. Like each option below, it applies to every file unless it names one.")
  private List<String> currency = new ArrayList<>();

  @Option(
      names = "--units-per",
      paramLabel = "[FILE=]CURRENCY",
      description = "The file holds exchange rates, as units per this currency.")
  private List<String> unitsPer = new ArrayList<>();

  @Option(
      names = "--symbol",
      paramLabel = "[FILE=]SYMBOL",
      description = "The symbol of a file that has only one (default: from its name).")
  private List<String> symbol = new ArrayList<>();

  @Option(names = "--column", paramLabel = "[FILE=]HEADING", description = "The column of closes.")
  private List<String> column = new ArrayList<>();

  @Option(
      names = "--adjusted",
      paramLabel = "[FILE=]FOR",
      description = "What the closes are adjusted for: none, splits or splits-and-dividends.")
  private List<String> adjusted = new ArrayList<>();

  @Option(
      names = "--on-conflict",
      paramLabel = "[FILE=]WHICH",
      description = "Which of two different closes for a day counts: first or last.")
  private List<String> onConflict = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "[FILE=]ORDER",
      description = "How to read 01/02/03: dmy, mdy or ymd.")
  private List<String> dateOrder = new ArrayList<>();

  @Option(
      names = "--time-zone",
      paramLabel = "[FILE=]ZONE",
      description = "The zone in which a timestamp's date is taken (default: as written).")
  private List<String> timeZone = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "[FILE=]MARK",
      description = "The decimal mark: point or comma.")
  private List<String> decimal = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "[FILE=]CHARSET",
      description = "The character set, such as windows-1251.")
  private List<String> encoding = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "[FILE=]NAME",
      description = "The one sheet of a workbook to read.")
  private List<String> sheet = new ArrayList<>();

  /** Whether the user named any prices, for a command that can do without. */
  boolean isGiven() {
    return !prices.isEmpty();
  }

  /** Reads the files, and prints any warnings. */
  PriceHistory load(PrintWriter err) {
    return PriceFiles.history(contents(err), readOptions(), warningsTo(err));
  }

  FileContents contents(PrintWriter err) {
    return contents(readOptions(), err);
  }

  FileContents contents(ReadOptions options, PrintWriter err) {
    if (!isGiven()) {
      throw Refusal.invalid("--prices", "is required: name a file or folder of closes.");
    }
    return PriceFiles.contents(
        inputs(prices), inputs(dividends), inputs(splits), options, warningsTo(err));
  }

  ReadOptions readOptions() {
    return ReadOptions.of(option -> values(option).toArray(String[]::new));
  }

  private List<String> values(ReadOption option) {
    return switch (option) {
      case QUOTE -> quote == null ? List.of() : List.of(quote);
      case EXCLUDE -> exclude;
      case CURRENCY -> currency;
      case UNITS_PER -> unitsPer;
      case SYMBOL -> symbol;
      case COLUMN -> column;
      case ADJUSTED -> adjusted;
      case ON_CONFLICT -> onConflict;
      case DATE_ORDER -> dateOrder;
      case TIME_ZONE -> timeZone;
      case DECIMAL -> decimal;
      case ENCODING -> encoding;
      case SHEET -> sheet;
    };
  }

  static Consumer<String> warningsTo(PrintWriter err) {
    return warning -> err.println("warning: " + warning);
  }

  private static List<InputFile> inputs(List<Path> paths) {
    return paths.stream().map(InputFile::of).toList();
  }
}
