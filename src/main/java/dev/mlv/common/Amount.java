package dev.mlv.common;

import java.math.BigDecimal;

/** An exact quantity of one asset. It keeps the places that it was typed with, for replies. */
public record Amount(Asset asset, BigDecimal quantity) {
  /**
   * Throws if the quantity is finer than the asset is booked: rounding is the caller's decision.
   */
  public Amount {
    if (asset.roundDown(quantity).compareTo(quantity) != 0) {
      throw new ArithmeticException(quantity + " is finer than " + asset + " is booked");
    }
  }

  /** The quantity with all of the asset's places. */
  public BigDecimal booked() {
    return asset.roundDown(quantity);
  }
}
