package dev.mlv.common;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact quantity of one asset, with that asset's decimal places. */
public record Amount(Asset asset, BigDecimal quantity) {
  /**
   * Throws if the quantity is finer than the asset is booked: rounding is the caller's decision.
   */
  public Amount {
    quantity = quantity.setScale(asset.places(), RoundingMode.UNNECESSARY);
  }
}
