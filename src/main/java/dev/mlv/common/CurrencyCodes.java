package dev.mlv.common;

import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Currency codes: those of ISO 4217, past and present, and London's pence. */
public final class CurrencyCodes {
  public static final String PENCE = "GBX";
  public static final String POUND = "GBP";
  public static final String EURO = "EUR";

  /** Marks a currency whose code is also a stock's symbol, as the krone's is Nokia's. */
  public static final String SUFFIX = ".FX";

  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());

  private CurrencyCodes() {}

  public static boolean isCode(String text) {
    return CODES.contains(text);
  }

  public static String parse(String text) {
    String code = text.equals("GBp") ? PENCE : text.toUpperCase(Locale.ROOT);
    if (!code.equals(PENCE) && !isCode(code)) {
      throw Refusal.invalid(
          "\"" + Fields.oneLine(text, 40) + "\" is not a currency code such as EUR.");
    }
    return code;
  }

  /** Whether the text has the sign of some other currency, such as € for dollars. */
  public static boolean hasOtherSign(String text, String code) {
    return (text.contains("€") && !code.equals(EURO))
        || (text.contains("£") && !code.equals(POUND))
        || (text.contains("¥") && !code.equals("JPY") && !code.equals("CNY"))
        || (text.contains("$") && Set.of(EURO, POUND, "JPY", "CHF").contains(code));
  }
}
