package dev.mlv.market.inflation;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.market.files.cells.Headings;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The country or currency area that an index measures.
 *
 * @param name as the file has it
 */
record Area(String name, String currency, Scope scope) {
  /** How well an area stands for its currency, best first. */
  enum Scope {
    /** The currency's own country, or the euro area as it was in each month. */
    WHOLE,
    /** The euro area with a fixed set of members, such as EA20. */
    FIXED_MEMBERS,
    /** One of several countries that use the currency. */
    PART
  }

  private static final Pattern EURO_AREA =
      Pattern.compile("xm|u2|ea|ez|(euroarea|eurozone)(ea11.*|changingcomposition)?");
  private static final Pattern FIXED_EURO_AREA = Pattern.compile("(ea|ez|euroarea)[0-9]{2}.*");

  /**
   * FRED's names for indices of all items. Each group captures the area, where it is not the US.
   */
  private static final List<Pattern> FRED_SERIES =
      Stream.of(
              "cpiaucsl|cpiaucns|pcepi",
              "([a-z]{3})cpiall[mq]inmei",
              "cpaltt01([a-z]{2})[mq]661[ns]",
              "cp0000(ez)ccm086nest",
              "cp0000([a-z]{2}[0-9]{0,2})m086nest")
          .map(Pattern::compile)
          .toList();

  /** These head a column of row numbers, and do not mean Indonesia and Norway. */
  private static final Pattern ROW_NUMBER = Pattern.compile("[Ii]d|[Nn]o\\.?");

  private static final Map<String, String> COUNTRIES = countries();

  /** Reads a country's code or English name, a currency's code, or the name of a FRED series. */
  static Optional<Area> find(String name) {
    if (ROW_NUMBER.matcher(name).matches()) {
      return Optional.empty();
    }
    String key = areaOfSeries(Headings.key(Dimension.code(name)));
    if (EURO_AREA.matcher(key).matches()) {
      return Optional.of(new Area(name, CurrencyCodes.EURO, Scope.WHOLE));
    }
    if (FIXED_EURO_AREA.matcher(key).matches()) {
      return Optional.of(new Area(name, CurrencyCodes.EURO, Scope.FIXED_MEMBERS));
    }
    // Countries come first: CHE is Switzerland, though it is also the code of a minor currency.
    String country = COUNTRIES.get(key);
    if (country != null) {
      return Optional.ofNullable(java.util.Currency.getInstance(new Locale("", country)))
          .map(java.util.Currency::getCurrencyCode)
          .map(code -> new Area(name, code, code.startsWith(country) ? Scope.WHOLE : Scope.PART));
    }
    return Optional.of(key.toUpperCase(Locale.ROOT))
        .filter(CurrencyCodes::isCode)
        .map(code -> new Area(name, code, Scope.WHOLE));
  }

  private static String areaOfSeries(String key) {
    return FRED_SERIES.stream()
        .map(series -> series.matcher(key))
        .filter(Matcher::matches)
        .map(series -> series.groupCount() == 0 ? "us" : series.group(1))
        .findFirst()
        .orElse(key);
  }

  private static Map<String, String> countries() {
    var codes =
        new HashMap<>(
            Map.of(
                "uk",
                "GB",
                "el",
                "GR",
                "korea",
                "KR",
                "turkey",
                "TR",
                "turkiye",
                "TR",
                "czechrepublic",
                "CZ",
                "hongkongsar",
                "HK"));
    for (String code : Locale.getISOCountries()) {
      Locale country = new Locale("", code);
      Stream.of(code, country.getISO3Country(), country.getDisplayCountry(Locale.ENGLISH))
          .forEach(name -> codes.put(Headings.key(name), code));
    }
    return Map.copyOf(codes);
  }
}
