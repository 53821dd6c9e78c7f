package dev.mlv.prices.guards;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** What the market's guards need to know of the fixings. The index implements it. */
public interface BasketWeights {
  /** The last fixing's weights by symbol; empty before the first fixing. */
  Map<String, Double> latest();

  /** The day of the first fixing, from which prices and actions move money. */
  Optional<LocalDate> baseDate();
}
