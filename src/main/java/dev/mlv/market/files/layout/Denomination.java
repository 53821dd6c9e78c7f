package dev.mlv.market.files.layout;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.market.ReadOption;
import dev.mlv.market.files.cells.DecimalMark;
import dev.mlv.market.files.layout.TableLayout.Selection;
import dev.mlv.market.files.sources.FileNames;
import dev.mlv.market.files.tables.InputTable;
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
public record Denomination(String currency, boolean isUnitsPer, boolean isAssumed) {
  public static Denomination of(InputTable table, TableLayout layout, String quote) {
    List<String> symbols = layout.selections().stream().map(Selection::symbol).toList();
    long codes = symbols.stream().filter(CurrencyCodes::isCode).count();
    String base = table.options().text(ReadOption.UNITS_PER);
    if (base != null && (2 * codes > symbols.size() || hasCurrencyRows(table, layout))) {
      return new Denomination(base, true, false);
    }
    boolean isAllCurrencies = codes == symbols.size();
    if (isAllCurrencies && isEcb(table, layout, symbols)) {
      return new Denomination(CurrencyCodes.EURO, true, false);
    }
    Optional<String> named =
        Optional.ofNullable(table.options().text(ReadOption.CURRENCY))
            .or(
                () ->
                    layout.isOneSymbol()
                        ? FileNames.currency(table.location().title())
                        : Optional.empty());
    if (base != null) {
      table.warn("--units-per does not apply, since its symbols are not currency codes.");
    } else if (isAllCurrencies
        && codes > 1
        && named.isEmpty()
        && !(first(table, layout, "JPY") < 1)) {
      table.warn(
          "its numbers are read as the price of each currency in %1$s. If they are units per %1$s, give --units-per %1$s."
              .formatted(quote));
    }
    return new Denomination(named.orElse(quote), false, named.isEmpty());
  }

  /**
   * Recognises the ECB's file, which has no euro column, by its name or by giving far more yen than
   * dollars for one unit.
   */
  private static boolean isEcb(InputTable table, TableLayout layout, List<String> symbols) {
    return !symbols.contains(CurrencyCodes.EURO)
        && (table.location().title().toLowerCase(Locale.ROOT).contains("eurofxref")
            || (first(table, layout, "JPY") > 10 * first(table, layout, "USD")
                && first(table, layout, "USD") != 1));
  }

  private static boolean hasCurrencyRows(InputTable table, TableLayout layout) {
    List<String> symbols = table.sample(layout.symbolColumn());
    return !symbols.isEmpty()
        && symbols.stream()
            .allMatch(symbol -> CurrencyCodes.isCode(symbol.toUpperCase(Locale.ROOT)));
  }

  /** Roughly the symbol's first value, or NaN. */
  private static double first(InputTable table, TableLayout layout, String symbol) {
    return layout.selections().stream()
        .filter(selection -> selection.symbol().equals(symbol))
        .flatMap(selection -> table.sample(selection.column().index()).stream())
        .flatMap(
            text -> Optional.ofNullable(DecimalMark.POINT.parse(text.replace(',', '.'))).stream())
        .mapToDouble(BigDecimal::doubleValue)
        .findFirst()
        .orElse(Double.NaN);
  }
}
