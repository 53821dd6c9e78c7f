package dev.mlv.common;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;

/** A currency of ISO 4217, booked to its minor unit: the dollar to cents, the yen to whole yen. */
public record Currency(@JsonValue @Override String code) implements Asset {
  public static final Currency USD = new Currency("USD");

  /** Throws unless the code is that of a currency with a minor unit. */
  public Currency {
    if (java.util.Currency.getInstance(code).getDefaultFractionDigits() < 0) {
      throw new IllegalArgumentException(code + " has no minor unit");
    }
  }

  /** The currency with that code; empty for any other text, and for codes such as gold's XAU. */
  public static Optional<Currency> find(String code) {
    return java.util.Currency.getAvailableCurrencies().stream()
        .filter(
            known -> known.getCurrencyCode().equals(code) && known.getDefaultFractionDigits() >= 0)
        .findAny()
        .map(known -> new Currency(code));
  }

  @Override
  public int places() {
    return java.util.Currency.getInstance(code).getDefaultFractionDigits();
  }

  @Override
  public String toString() {
    return code;
  }
}
