package dev.mlv.common;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Asset codes, and the decimal places to which each is booked. Any other code is a stock. */
public final class Assets {
  public static final String USD = "USD";
  public static final String COIN = "MLV";

  private Assets() {}

  public static boolean isStock(String asset) {
    return !asset.equals(USD) && !asset.equals(COIN);
  }

  public static int scale(String asset) {
    return switch (asset) {
      case USD -> 2;
      case COIN -> 18;
      default -> 9;
    };
  }

  /** Rounds toward zero, as for whatever the pool pays out. */
  public static BigDecimal roundDown(String asset, BigDecimal amount) {
    return amount.setScale(scale(asset), RoundingMode.DOWN);
  }

  /** Rounds away from zero, as for whatever must be enough. */
  public static BigDecimal roundUp(String asset, BigDecimal amount) {
    return amount.setScale(scale(asset), RoundingMode.UP);
  }

  /** The amount of the asset that {@code dividend / divisor} comes to, rounded toward zero. */
  public static BigDecimal divideDown(String asset, BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, scale(asset), RoundingMode.DOWN);
  }
}
