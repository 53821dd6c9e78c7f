package dev.mlv.issuance;

import dev.mlv.common.Assets;
import dev.mlv.controls.Settings;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.ClosesBeforeCutOff;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** What the pool takes in. */
@Component
class AcceptedAssets {
  private final ClosesBeforeCutOff earlyCloses;

  AcceptedAssets(ClosesBeforeCutOff earlyCloses) {
    this.earlyCloses = earlyCloses;
  }

  /**
   * Dollars and current members, unless the operator has listed them. A member whose close is
   * public before the cut-off is left out too, or a client could mint on a price already seen.
   */
  Predicate<String> on(LocalDate date, MarketSnapshot market, Settings.Snapshot settings) {
    Set<String> refused = settings.get(IssuanceSettings.REFUSED_ASSETS);
    return asset ->
        !refused.contains(asset)
            && (asset.equals(Assets.USD)
                || (market.isMember(asset, date) && !earlyCloses.includes(asset)));
  }
}
