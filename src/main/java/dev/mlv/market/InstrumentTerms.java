package dev.mlv.market;

import dev.mlv.common.Assets;
import org.jspecify.annotations.Nullable;

/**
 * What an instrument is, apart from its prices.
 *
 * @param currency the one that its prices are quoted in: a code of ISO 4217, or GBX for pence
 * @param exchange the MIC of its exchange; null for one that trades on the coin's own days
 */
public record InstrumentTerms(AssetClass assetClass, String currency, @Nullable String exchange) {
  public static final InstrumentTerms DEFAULT =
      new InstrumentTerms(AssetClass.EQUITY, Assets.USD, null);
  public static final InstrumentTerms DOLLAR =
      new InstrumentTerms(AssetClass.CURRENCY, Assets.USD, null);
}
