package dev.mlv.market;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a corporate action makes of one share. Prices, holdings and open orders all follow from it.
 *
 * @param split what a holding is multiplied by, and a price divided by
 * @param cash the dollars paid for each share
 * @param payDate when that cash arrives, if it is a receivable until then
 * @param received the shares of another instrument that each share brings
 */
public record ActionEffect(
    ShareRatio split,
    BigDecimal cash,
    @Nullable LocalDate payDate,
    ShareRatio received,
    Listing listing) {
  static final ActionEffect NONE =
      new ActionEffect(ShareRatio.ONE, BigDecimal.ZERO, null, ShareRatio.ZERO, Listing.CONTINUES);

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

  /**
   * The change in the assets of whoever holds that many shares, before tax and rounded down.
   *
   * @param cashAsset what the cash is held as
   * @param other the instrument that is {@link #received}, if any is
   */
  public Amounts changeTo(BigDecimal shares, Asset own, Asset cashAsset, @Nullable Asset other) {
    BigDecimal kept = cancelsShares() ? BigDecimal.ZERO : split.of(shares, own);
    Amounts change =
        Amounts.of(
            Map.of(
                own, kept.subtract(shares), cashAsset, cashAsset.roundDown(shares.multiply(cash))));
    return other == null ? change : change.plus(Amounts.of(other, received.of(shares, other)));
  }

  ActionEffect splitting(ShareRatio ratio) {
    return new ActionEffect(ratio, cash, payDate, received, listing);
  }

  ActionEffect paying(BigDecimal dollars) {
    return new ActionEffect(split, dollars, payDate, received, listing);
  }

  ActionEffect payableOn(@Nullable LocalDate date) {
    return new ActionEffect(split, cash, date, received, listing);
  }

  ActionEffect giving(ShareRatio ratio) {
    return new ActionEffect(split, cash, payDate, ratio, listing);
  }

  ActionEffect leaving(Listing outcome) {
    return new ActionEffect(split, cash, payDate, received, outcome);
  }
}
