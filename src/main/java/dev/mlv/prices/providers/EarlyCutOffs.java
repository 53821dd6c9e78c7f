package dev.mlv.prices.providers;

import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;

/** What the providers need to know of the cut-offs, which depend on the fixings. */
public interface EarlyCutOffs {
  /** Whether the date's cut-off comes before the ECB observes its rates. */
  boolean precedesEcb(MarketSnapshot known, LocalDate date);
}
