package dev.mlv.research.stability;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.common.Refusal;
import dev.mlv.index.IndexPath;
import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.inflation.PriceIndex;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The countries whose consumers a unit is measured for: those with both an index and a rate. */
public final class Countries {
  /**
   * One currency area.
   *
   * @param levels its price index in each month of the period; NaN where there is none
   * @param asset its currency's number in the history
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Country(String currency, double[] levels, int asset) {}

  private final List<Country> all;

  private Countries(List<Country> all) {
    this.all = all;
  }

  /**
   * Refuses indices that cannot be used, so call it before the path is computed.
   *
   * @param wanted the currencies to measure for; if empty, all that can be
   */
  public static Countries of(
      IndexPath path, List<PriceIndex> indices, List<String> wanted, Consumer<String> warnings) {
    PriceHistory history = path.history();
    YearMonth first = YearMonth.from(history.dates().get(path.firstDay()));
    YearMonth last = YearMonth.from(history.dates().get(path.lastDay()));
    List<Country> countries = new ArrayList<>();
    List<String> withoutRate = new ArrayList<>();
    for (PriceIndex index : wanted.isEmpty() ? indices : select(indices, wanted)) {
      int asset = currencyAsset(history, index.currency());
      if (asset < 0) {
        withoutRate.add(index.currency());
      } else if (index.levels().subMap(first, true, last, true).isEmpty()) {
        throw Refusal.invalid(
            "%s runs from %s to %s, and has no month of %s to %s. Choose the other countries with --countries."
                .formatted(
                    index.source(),
                    index.levels().firstKey(),
                    index.levels().lastKey(),
                    first,
                    last));
      } else {
        countries.add(new Country(index.currency(), index.between(first, last), asset));
      }
    }
    if (!withoutRate.isEmpty()) {
      String lacking = "The prices have no exchange rate for " + String.join(", ", withoutRate);
      if (countries.isEmpty() || !wanted.isEmpty()) {
        throw Refusal.invalid(
            lacking
                + ". Add it to --prices, and give it a class in --instruments: currency, or one without a budget to keep it out of the coin.");
      }
      warnings.accept(lacking + ", so those price indices are left out.");
    }
    List<String> assumed =
        countries.stream()
            .filter(country -> isStock(history, country.asset()))
            .map(Country::currency)
            .toList();
    if (!assumed.isEmpty()) {
      warnings.accept(
          "No instruments file says what %s are. They are taken to be exchange rates, not stocks."
              .formatted(String.join(", ", assumed)));
    }
    return new Countries(List.copyOf(countries));
  }

  List<Country> all() {
    return all;
  }

  static boolean isStock(PriceHistory history, int asset) {
    return history.terms(asset).assetClass().equals(AssetClass.EQUITY);
  }

  private static List<PriceIndex> select(List<PriceIndex> indices, List<String> wanted) {
    return wanted.stream()
        .map(Countries::currency)
        .distinct()
        .map(
            currency ->
                indices.stream()
                    .filter(index -> index.currency().equals(currency))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            Refusal.invalid(
                                "--countries",
                                "names " + currency + ", for which --cpi has no index.")))
        .toList();
  }

  private static String currency(String typed) {
    String code = typed.strip().toUpperCase(Locale.ROOT);
    if (!CurrencyCodes.isCode(code)) {
      throw Refusal.invalid(
          "--countries",
          "must name each country by its currency, as in USD,EUR, and %s is none."
              .formatted(MessageText.quote(typed)));
    }
    return code;
  }

  /** Where assets have classes, a stock is no currency: COP is ConocoPhillips, not the peso. */
  private static int currencyAsset(PriceHistory history, String currency) {
    boolean hasClasses =
        IntStream.range(1, history.symbols().size()).anyMatch(asset -> !isStock(history, asset));
    return IntStream.of(history.asset(currency + CurrencyCodes.SUFFIX), history.asset(currency))
        .filter(asset -> asset >= 0 && !(hasClasses && isStock(history, asset)))
        .findFirst()
        .orElse(-1);
  }
}
