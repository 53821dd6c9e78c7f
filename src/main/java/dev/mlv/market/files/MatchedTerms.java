package dev.mlv.market.files;

import dev.mlv.common.Assets;
import dev.mlv.common.Counts;
import dev.mlv.common.CurrencyCodes;
import dev.mlv.common.Refusal;
import dev.mlv.market.AssetClass;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.NyseRules;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceSeries;
import dev.mlv.market.files.errors.MessageText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** An instruments file, matched with the series that the price files hold. */
final class MatchedTerms {
  private final Map<String, InstrumentTerms> listed;

  /** The symbols whose price files name no currency. */
  private final Set<String> undenominated;

  MatchedTerms(InstrumentTable instruments, List<PriceSeries> series) {
    listed = new HashMap<>(instruments.bySymbol());
    undenominated =
        series.stream()
            .filter(PriceSeries::isCurrencyAssumed)
            .map(PriceSeries::symbol)
            .collect(Collectors.toSet());
    Set<String> symbols = series.stream().map(PriceSeries::symbol).collect(Collectors.toSet());
    instruments
        .bySymbol()
        .forEach(
            (symbol, terms) -> {
              // A currency whose code is also a stock's symbol was renamed on reading.
              String renamed = symbol + CurrencyCodes.SUFFIX;
              if (isCurrency(terms)
                  && symbols.contains(renamed)
                  && listed.putIfAbsent(renamed, terms) == null) {
                listed.remove(symbol);
              }
            });
  }

  InstrumentTerms of(String symbol) {
    return listed.getOrDefault(symbol, InstrumentTerms.defaultsFor(symbol));
  }

  /**
   * The series in the currency of its terms, unless its own file names one. The two may differ only
   * if the terms have the default, or for a currency, whose rates may be against any other.
   */
  PriceSeries denominate(PriceSeries series) {
    InstrumentTerms terms = listed.get(series.symbol());
    if (terms == null || terms.currency().equals(series.currency())) {
      return series;
    }
    if (series.isCurrencyAssumed()) {
      return series.withCurrency(terms.currency());
    }
    if (isCurrency(terms) || terms.currency().equals(InstrumentTerms.DEFAULT.currency())) {
      return series;
    }
    throw Refusal.invalid(
        "The prices of %s are in %s, but the instruments file says %s."
            .formatted(series.symbol(), series.currency(), terms.currency()));
  }

  /** Gives each asset its terms, and warns of the defaults that were used. */
  PriceHistory attachTo(PriceHistory history, Consumer<String> warnings) {
    List<String> symbols = history.symbols();
    warnOfUnlisted(symbols, warnings);
    warnOfForeignStocksInDollars(symbols, warnings);
    List<InstrumentTerms> terms = new ArrayList<>(symbols.stream().map(this::of).toList());
    terms.set(0, listed.getOrDefault(symbols.get(0), InstrumentTerms.DOLLAR));
    return history.withTerms(terms);
  }

  /** A forgotten currency would be lost among hundreds of stocks, so such codes are named apart. */
  private void warnOfUnlisted(List<String> symbols, Consumer<String> warnings) {
    List<String> lacking =
        symbols.stream()
            .skip(1)
            .filter(symbol -> !listed.containsKey(symbol) && !symbol.equals(Assets.USD))
            .toList();
    if (lacking.isEmpty()) {
      return;
    }
    List<String> codes =
        lacking.stream()
            .filter(symbol -> CurrencyCodes.isCode(symbol) || symbol.endsWith(CurrencyCodes.SUFFIX))
            .toList();
    warnings.accept(
        "The instruments file lacks %s, which got the defaults (equity, %s, the coin's calendar): %s.%s"
            .formatted(
                Counts.of(lacking.size(), "symbol"),
                symbols.get(0),
                MessageText.list(lacking),
                codes.isEmpty()
                    ? ""
                    : " Some may be currencies or metals: " + MessageText.list(codes) + "."));
  }

  /** A column of currencies under an unknown heading would otherwise turn yen into dollars. */
  private void warnOfForeignStocksInDollars(List<String> symbols, Consumer<String> warnings) {
    List<String> doubtful =
        symbols.stream()
            .filter(undenominated::contains)
            .filter(symbol -> isForeignStockInDollars(of(symbol)))
            .toList();
    if (!doubtful.isEmpty()) {
      warnings.accept(
          "These stocks' exchanges are not New York's, yet their prices are taken as dollars: %s. Check the instruments file's columns \"currency\" and \"exchange\"."
              .formatted(MessageText.list(doubtful)));
    }
  }

  private static boolean isForeignStockInDollars(InstrumentTerms terms) {
    String exchange = terms.exchange();
    return terms.assetClass().equals(AssetClass.EQUITY)
        && terms.currency().equals(Assets.USD)
        && exchange != null
        && !NyseRules.applyTo(exchange);
  }

  private static boolean isCurrency(InstrumentTerms terms) {
    return terms.assetClass().equals(AssetClass.CURRENCY);
  }
}
