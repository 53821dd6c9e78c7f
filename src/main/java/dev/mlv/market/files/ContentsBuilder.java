package dev.mlv.market.files;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.market.FileContents;
import dev.mlv.market.FileContents.Reading;
import dev.mlv.market.PriceSeries;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.files.cells.Headings;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.errors.ReadLimits;
import dev.mlv.market.files.layout.Denomination;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Collects the closes, dividends and splits of all tables into one {@link FileContents}. */
final class ContentsBuilder {
  /** A dividend or a split takes about as much memory as this many closes. */
  private static final int VALUES_PER_ACTION = 8;

  private static final int HEAP_CHECK_INTERVAL = 1 << 14;

  private record Key(String symbol, boolean isRate) {}

  private final String quote;
  private final Set<String> excluded;
  private final Set<String> excludedSeen = new HashSet<>();
  private final Map<Key, SeriesBuilder> builders = new LinkedHashMap<>();
  private final Set<String> assumedInQuote = new LinkedHashSet<>();
  private final ActionsBuilder actions = new ActionsBuilder();
  private long values;

  ContentsBuilder(ReadOptions options) {
    this.quote = options.quote();
    this.excluded = options.excluded();
  }

  String quote() {
    return quote;
  }

  ActionsBuilder actions() {
    return actions;
  }

  boolean excludes(String symbol) {
    if (excluded.isEmpty() || !excluded.contains(symbol)) {
      return false;
    }
    excludedSeen.add(symbol);
    return true;
  }

  /** Symbols keep the order in which they are first asked for. */
  SeriesBuilder series(String symbol, Denomination denomination, String file) {
    SeriesBuilder builder =
        builders.computeIfAbsent(
            new Key(symbol, denomination.isUnitsPer()), key -> new SeriesBuilder(symbol));
    ReadLimits.checkInstruments(builders.size(), file);
    if (denomination.isAssumed()) {
      assumedInQuote.add(file);
    }
    return builder;
  }

  /**
   * Moves these symbols to the end in alphabetical order, so that the order of a long table's rows
   * does not affect the result.
   */
  void sort(Set<String> symbols, Denomination denomination) {
    for (String symbol : new TreeSet<>(symbols)) {
      var key = new Key(symbol, denomination.isUnitsPer());
      SeriesBuilder builder = builders.remove(key);
      if (builder != null) {
        builders.put(key, builder);
      }
    }
  }

  void countClose() {
    if (++values % HEAP_CHECK_INTERVAL == 0) {
      ReadLimits.checkHeap(values);
    }
  }

  void countAction() {
    for (int i = 0; i < VALUES_PER_ACTION; i++) {
      countClose();
    }
  }

  FileContents finish(List<Reading> readings, ReadErrors errors, Consumer<String> warnings) {
    boolean hasRates = builders.keySet().stream().anyMatch(Key::isRate);
    List<String> empty = new ArrayList<>();
    Map<String, PriceSeries> series = new LinkedHashMap<>();
    Set<Key> keys = new LinkedHashSet<>(builders.keySet());
    for (Key key : keys) {
      // Removed as it goes, so that the closes are never all held twice.
      SeriesBuilder builder = builders.remove(key);
      if (builder == null || builder.isEmpty()) {
        empty.add(key.symbol());
        continue;
      }
      String symbol = key.symbol();
      if (key.isRate() && keys.contains(new Key(symbol, false))) {
        symbol += CurrencyCodes.SUFFIX;
        warnings.accept(
            key.symbol()
                + " is both a currency and another instrument, so the currency is called "
                + symbol
                + ".");
      }
      series.put(symbol, builder.build(symbol, errors));
    }
    errors.refuseIfAny();
    empty.removeAll(excluded);
    if (!empty.isEmpty() && !series.isEmpty()) {
      warnings.accept("Left out for having no closes: " + MessageText.list(empty) + ".");
    }
    if (hasRates && !quote.equals(ReadOptions.DEFAULT.quote()) && !assumedInQuote.isEmpty()) {
      warnings.accept(
          "Prices in "
              + MessageText.list(assumedInQuote)
              + " are taken to be in "
              + quote
              + ". To have them converted, name their currency with --currency.");
    }
    warnOfUnknownExclusions(series, warnings);
    warnOfLookalikes(series.keySet(), warnings);
    return new FileContents(
        List.copyOf(series.values()),
        actions.dividends(series, warnings),
        actions.splits(series, warnings),
        List.copyOf(readings));
  }

  private void warnOfUnknownExclusions(Map<String, PriceSeries> series, Consumer<String> warnings) {
    List<String> unknown =
        excluded.stream()
            .filter(symbol -> !excludedSeen.contains(symbol) && !series.containsKey(symbol))
            .filter(
                symbol -> series.values().stream().noneMatch(one -> one.currency().equals(symbol)))
            .sorted()
            .toList();
    if (excluded.contains(quote) && (series.containsKey(quote) || !excludedSeen.contains(quote))) {
      warnings.accept(
          quote + " is the quote currency and stays a member; give another --quote to exclude it.");
    }
    if (!unknown.isEmpty()) {
      warnings.accept(
          "--exclude names what the files do not hold: " + MessageText.list(unknown) + ".");
    }
  }

  private static void warnOfLookalikes(Collection<String> symbols, Consumer<String> warnings) {
    Map<String, String> byLetters = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (String symbol : symbols) {
      String other = byLetters.putIfAbsent(Headings.key(symbol), symbol);
      if (other != null) {
        pairs.add(MessageText.quote(other) + " and " + MessageText.quote(symbol));
      }
    }
    if (!pairs.isEmpty()) {
      warnings.accept(
          "Read as different symbols, though they look alike: " + MessageText.list(pairs) + ".");
    }
  }
}
