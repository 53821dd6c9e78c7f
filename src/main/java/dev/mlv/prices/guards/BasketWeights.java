package dev.mlv.prices.guards;

import dev.mlv.common.Asset;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** What the market's guards need to know of the fixings. */
public interface BasketWeights {
  /** The last fixing's weights; empty before the first fixing. */
  Map<Asset, Double> latest(MarketSnapshot market);

  /** The day of the first fixing, from which prices and actions move money. */
  Optional<LocalDate> baseDate();
}
