package dev.mlv.market;

import dev.mlv.common.Asset;
import java.math.BigDecimal;

/** So many new shares for so many old ones. Two numbers keep one-for-three exact. */
public record ShareRatio(BigDecimal newShares, BigDecimal oldShares) {
  public static final ShareRatio ONE = new ShareRatio(BigDecimal.ONE, BigDecimal.ONE);
  public static final ShareRatio ZERO = new ShareRatio(BigDecimal.ZERO, BigDecimal.ONE);

  public double value() {
    return newShares.doubleValue() / oldShares.doubleValue();
  }

  public boolean isOne() {
    return newShares.compareTo(oldShares) == 0;
  }

  public boolean isZero() {
    return newShares.signum() == 0;
  }

  /** What a holding comes to, rounded toward zero to the places of the asset that it is paid in. */
  public BigDecimal of(BigDecimal shares, Asset paidIn) {
    return paidIn.divideDown(shares.multiply(newShares), oldShares);
  }
}
