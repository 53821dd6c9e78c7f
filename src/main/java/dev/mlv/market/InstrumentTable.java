package dev.mlv.market;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.common.Refusal;
import dev.mlv.market.SmallTable.Column;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The terms that an instruments file gives, by symbol and in the file's order. */
public record InstrumentTable(Map<String, InstrumentTerms> bySymbol) {
  private static final Column CLASS = Column.optional("class", "asset class", "type", "asset type");
  private static final Column CURRENCY = Column.optional("currency", "ccy", "quote currency");
  private static final Column EXCHANGE = Column.optional("exchange", "mic", "exchange mic");

  public InstrumentTable {
    bySymbol = Collections.unmodifiableMap(new LinkedHashMap<>(bySymbol));
  }

  /**
   * Reads {@code symbol,class,currency,exchange}, saved in any way that a price file may be. An
   * empty cell or a missing column gives the default.
   *
   * @throws Refusal that lists each bad line
   */
  public static InstrumentTable read(InputFile file, ReadOptions options) {
    Map<String, InstrumentTerms> bySymbol = new LinkedHashMap<>();
    List<Boolean> rowsWithTerms =
        SmallTable.read(
            file,
            options,
            List.of(Column.SYMBOL, CLASS, CURRENCY, EXCHANGE),
            row -> {
              String symbol = row.symbol(Column.SYMBOL);
              if (bySymbol.put(symbol, terms(symbol, row)) != null) {
                throw Refusal.invalid(symbol + " is listed twice.");
              }
              return row.has(CLASS) || row.has(CURRENCY) || row.has(EXCHANGE);
            });
    if (!rowsWithTerms.contains(true)) {
      throw Refusal.invalid(
          file.name()
              + " gives no terms. Its columns should be symbol, class, currency and exchange.");
    }
    return new InstrumentTable(bySymbol);
  }

  public Optional<InstrumentTerms> find(String symbol) {
    return Optional.ofNullable(bySymbol.get(symbol));
  }

  private static InstrumentTerms terms(String symbol, SmallTable.Row row) {
    InstrumentTerms defaults = InstrumentTerms.defaultsFor(symbol);
    String currency =
        row.has(CURRENCY) ? CurrencyCodes.parse(row.text(CURRENCY)) : defaults.currency();
    return new InstrumentTerms(
        row.has(CLASS)
            ? AssetClass.parse("the class of " + symbol, row.text(CLASS))
            : defaults.assetClass(),
        // People write EUR as the euro's currency, which says nothing about its prices.
        currency.equals(symbol) ? defaults.currency() : currency,
        row.has(EXCHANGE)
            ? InstrumentTerms.parseExchange("the exchange of " + symbol, row.text(EXCHANGE))
            : null);
  }
}
