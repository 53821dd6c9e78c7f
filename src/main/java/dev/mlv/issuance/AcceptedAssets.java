package dev.mlv.issuance;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.ClosesBeforeCutOff;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Which assets a mint or an addition of capital may offer. */
@Component
class AcceptedAssets {
  private final ClosesBeforeCutOff closesBeforeCutOff;

  AcceptedAssets(ClosesBeforeCutOff closesBeforeCutOff) {
    this.closesBeforeCutOff = closesBeforeCutOff;
  }

  /**
   * Dollars and current members, unless the operator has listed them. A member whose close is
   * public before the cut-off is left out too, or a client could mint on a price already seen.
   */
  Predicate<Asset> on(LocalDate date, MarketSnapshot market, Settings.Snapshot settings) {
    Labels labels = market.labels(date);
    Set<Asset> refused = labels.listedIn(settings.get(IssuanceSettings.REFUSED_ASSETS));
    return asset ->
        !refused.contains(asset)
            && (asset.equals(Currency.USD)
                || (market.isMember(asset, date)
                    && !closesBeforeCutOff.includes(labels.of(asset))));
  }
}
