package dev.mlv.reserves;

import dev.mlv.common.Asset;
import dev.mlv.fixings.FixingStore;
import dev.mlv.ledger.Balances;
import dev.mlv.marketdata.MarketData;
import dev.mlv.prices.imports.UsedAssets;
import org.springframework.stereotype.Component;

/** Looks an asset up in the whole past of the fixings and the ledger. */
@Component
class WeightedOrBookedAssets implements UsedAssets {
  private final FixingStore fixings;
  private final Balances balances;
  private final MarketData market;

  WeightedOrBookedAssets(FixingStore fixings, Balances balances, MarketData market) {
    this.fixings = fixings;
    this.balances = balances;
    this.market = market;
  }

  @Override
  public boolean contains(Asset asset) {
    return fixings.hasWeighted(asset, market.snapshot()) || balances.hasBooked(asset);
  }
}
