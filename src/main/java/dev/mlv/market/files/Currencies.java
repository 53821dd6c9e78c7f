package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Currency codes: those of ISO 4217, past and present, and London's pence. */
final class Currencies {
  static final String PENCE = "GBX";
  static final String POUND = "GBP";
  static final String EURO = "EUR";

  /** Marks a currency whose code is also a stock's symbol, as the krone's is Nokia's. */
  static final String SUFFIX = ".FX";

  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());

  private Currencies() {}

  static boolean isCode(String text) {
    return CODES.contains(text);
  }

  static String parse(String text) {
    String code = text.equals("GBp") ? PENCE : text.toUpperCase(Locale.ROOT);
    if (!code.equals(PENCE) && !isCode(code)) {
      throw Refusal.invalid(Words.quote(text) + " is not a currency code such as EUR.");
    }
    return code;
  }

  /** Whether the text bears a sign that the currency is never written with. */
  static boolean hasOtherSign(String text, String code) {
    return (text.contains("€") && !code.equals(EURO))
        || (text.contains("£") && !code.equals(POUND))
        || (text.contains("¥") && !code.equals("JPY") && !code.equals("CNY"))
        || (text.contains("$") && Set.of(EURO, POUND, "JPY", "CHF").contains(code));
  }
}
