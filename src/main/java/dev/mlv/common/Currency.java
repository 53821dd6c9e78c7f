package dev.mlv.common;

import com.fasterxml.jackson.annotation.JsonValue;

/** A currency of ISO 4217, booked to its minor unit: the dollar to cents, the yen to whole yen. */
public record Currency(@JsonValue @Override String code) implements Asset {
  public static final Currency USD = new Currency("USD");

  /** Throws unless the code is that of a currency with a minor unit. */
  public Currency {
    if (java.util.Currency.getInstance(code).getDefaultFractionDigits() < 0) {
      throw new IllegalArgumentException(code + " has no minor unit");
    }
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
