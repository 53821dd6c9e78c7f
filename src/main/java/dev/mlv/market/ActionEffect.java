package dev.mlv.market;

import java.math.BigDecimal;

/**
 * What a corporate action makes of one share. Prices, holdings and open orders all follow from it.
 *
 * @param split what a holding is multiplied by, and a price divided by
 * @param cash the dollars paid for each share
 * @param received the shares of another instrument that each share brings
 */
public record ActionEffect(
    ShareRatio split, BigDecimal cash, ShareRatio received, Listing listing) {
  static final ActionEffect NONE =
      new ActionEffect(ShareRatio.ONE, BigDecimal.ZERO, ShareRatio.ZERO, Listing.CONTINUES);

  /** What becomes of the share itself. */
  public enum Listing {
    CONTINUES,
    /** It lives on, but leaves the exchange. */
    DELISTED,
    /** It ceases to exist. */
    CANCELLED
  }

  public boolean endsListing() {
    return listing != Listing.CONTINUES;
  }

  public boolean cancelsShares() {
    return listing == Listing.CANCELLED;
  }

  /** Whether the books have anything to record. */
  public boolean changesHoldings() {
    return !split.isOne() || cash.signum() != 0 || !received.isZero() || cancelsShares();
  }

  ActionEffect splitting(ShareRatio ratio) {
    return new ActionEffect(ratio, cash, received, listing);
  }

  ActionEffect paying(BigDecimal dollars) {
    return new ActionEffect(split, dollars, received, listing);
  }

  ActionEffect giving(ShareRatio ratio) {
    return new ActionEffect(split, cash, ratio, listing);
  }

  ActionEffect leaving(Listing outcome) {
    return new ActionEffect(split, cash, received, outcome);
  }
}
