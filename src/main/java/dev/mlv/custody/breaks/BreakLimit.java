package dev.mlv.custody.breaks;

import dev.mlv.controls.Settings;
import dev.mlv.custody.CustodySettings;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Decides which differences are large enough to stop mints. */
@Component
class BreakLimit {
  private final Settings settings;
  private final MarketData market;

  BreakLimit(Settings settings, MarketData market) {
    this.settings = settings;
    this.market = market;
  }

  /**
   * Whether that much of the difference's asset is over the limit. Without a recent price, any
   * amount is, unless the books hold none and so cover cannot depend on it.
   */
  boolean isExceededBy(Difference found, BigDecimal quantity, LocalDate today) {
    return settings
        .get(CustodySettings.BREAK_LIMIT)
        .map(
            limit ->
                Optional.ofNullable(found.asset())
                    .flatMap(market.marks(today)::find)
                    .filter(mark -> mark.kind() != Mark.Kind.STALE)
                    .map(mark -> mark.price().multiply(quantity.abs()).compareTo(limit) > 0)
                    .orElse(found.books().signum() != 0))
        .orElse(false);
  }
}
