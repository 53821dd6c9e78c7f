package dev.mlv.index;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The one conversion from an estimate to the decimal that is published. */
public final class Figures {
  private static final int PLACES = 12;

  private Figures() {}

  public static BigDecimal of(double value) {
    return new BigDecimal(value).setScale(PLACES, RoundingMode.HALF_EVEN);
  }

  /** The price after a log return. StrictMath gives whoever checks it the very same digits. */
  public static BigDecimal grown(BigDecimal price, double logReturn) {
    return price
        .multiply(new BigDecimal(StrictMath.exp(logReturn)))
        .setScale(PLACES, RoundingMode.HALF_EVEN);
  }
}
