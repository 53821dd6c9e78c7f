package dev.mlv.index;

/** Adds up a basket's return. A member that lacks a price drops out, and the rest scale up. */
public final class BasketReturn {
  private double weighted;
  private double weightPriced;

  /** Adds one member. A price is NaN where there is none. */
  public void add(double weight, double priceBefore, double priceAfter) {
    double change = StrictMath.log(priceAfter / priceBefore);
    if (!Double.isNaN(change)) {
      weighted += weight * change;
      weightPriced += weight;
    }
  }

  public double log() {
    return weighted / weightPriced;
  }
}
