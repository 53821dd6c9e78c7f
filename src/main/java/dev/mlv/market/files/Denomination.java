package dev.mlv.market.files;

import dev.mlv.market.ReadOption;
import dev.mlv.market.files.Layout.Take;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What the numbers in a table of closes are counted in.
 *
 * @param isUnitsPer whether they are exchange rates as the ECB gives them, the inverse of a price
 * @param isAssumed whether nothing named the currency, so that it is the quote currency
 */
record Denomination(String currency, boolean isUnitsPer, boolean isAssumed) {
  static Denomination of(Table table, Layout layout, String quote) {
    List<String> symbols = layout.takes().stream().map(Take::symbol).toList();
    long codes = symbols.stream().filter(Currencies::isCode).count();
    String base = table.settings().text(ReadOption.UNITS_PER);
    if (base != null && (2 * codes > symbols.size() || hasCurrencyRows(table, layout))) {
      return new Denomination(base, true, false);
    }
    boolean isAllCurrencies = codes == symbols.size();
    if (isAllCurrencies && isEcb(table, layout, symbols)) {
      return new Denomination(Currencies.EURO, true, false);
    }
    Optional<String> named =
        Optional.ofNullable(table.settings().text(ReadOption.CURRENCY))
            .or(
                () ->
                    layout.isOneSymbol()
                        ? FileNames.currency(table.part().title())
                        : Optional.empty());
    if (base != null) {
      table.warn("--units-per does not apply, since its symbols are not currency codes.");
    } else if (isAllCurrencies
        && codes > 1
        && named.isEmpty()
        && !(first(table, layout, "JPY") < 1)) {
      table.warn(
          "its numbers are read as the price of each currency in "
              + quote
              + ". If they are units per "
              + quote
              + ", give --units-per "
              + quote
              + ".");
    }
    return new Denomination(named.orElse(quote), false, named.isEmpty());
  }

  /** Known by its name, or by a dollar column beside a yen column that counts yen, and no euro. */
  private static boolean isEcb(Table table, Layout layout, List<String> symbols) {
    return !symbols.contains(Currencies.EURO)
        && (table.part().title().toLowerCase(Locale.ROOT).contains("eurofxref")
            || (first(table, layout, "JPY") > 10 * first(table, layout, "USD")
                && first(table, layout, "USD") != 1));
  }

  private static boolean hasCurrencyRows(Table table, Layout layout) {
    List<String> symbols = table.sample(layout.symbolColumn());
    return !symbols.isEmpty()
        && symbols.stream().allMatch(symbol -> Currencies.isCode(symbol.toUpperCase(Locale.ROOT)));
  }

  /** Roughly the symbol's first value, or NaN. */
  private static double first(Table table, Layout layout, String symbol) {
    return layout.takes().stream()
        .filter(take -> take.symbol().equals(symbol))
        .flatMap(take -> table.sample(take.column().index()).stream())
        .flatMap(
            text -> Optional.ofNullable(DecimalMark.POINT.parse(text.replace(',', '.'))).stream())
        .mapToDouble(BigDecimal::doubleValue)
        .findFirst()
        .orElse(Double.NaN);
  }
}
