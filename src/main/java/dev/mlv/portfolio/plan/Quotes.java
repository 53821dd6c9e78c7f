package dev.mlv.portfolio.plan;

import dev.mlv.common.Assets;
import java.math.BigDecimal;

/** The prices that trades are sized at. */
public interface Quotes {
  /** Zero if the asset has never had a price. */
  BigDecimal price(String asset);

  /** False while its price is missing: such a position is neither added to nor sold. */
  boolean isTradable(String asset);

  /**
   * The decimal places to which it is traded. A name does not tell: ALL is a stock and a currency.
   */
  default int places(String asset) {
    return Assets.scale(asset);
  }
}
