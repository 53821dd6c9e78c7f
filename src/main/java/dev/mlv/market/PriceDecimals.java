package dev.mlv.market;

import java.math.BigDecimal;
import java.math.MathContext;

/** The one conversion from a stored price to the decimal that is booked. */
public final class PriceDecimals {
  /** A double holds any decimal of 15 digits, so a quoted price comes back as it was written. */
  private static final MathContext DIGITS = new MathContext(15);

  private PriceDecimals() {}

  public static BigDecimal decimal(double price) {
    BigDecimal decimal = BigDecimal.valueOf(price).round(DIGITS).stripTrailingZeros();
    return decimal.scale() < 0 ? decimal.setScale(0) : decimal;
  }

  public static String text(double price) {
    return decimal(price).toPlainString();
  }
}
