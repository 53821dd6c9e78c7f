package dev.mlv.common;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The rules of {@link Asset} for the library, which knows assets by name. Any other name is a
 * stock.
 */
public final class Assets {
  public static final String USD = "USD";
  public static final String COIN = "MLV";

  private Assets() {}

  public static boolean isStock(String asset) {
    return !asset.equals(USD) && !asset.equals(COIN);
  }

  public static int scale(String asset) {
    return switch (asset) {
      case USD -> Currency.USD.places();
      case COIN -> Coin.MLV.places();
      default -> InstrumentId.PLACES;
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
