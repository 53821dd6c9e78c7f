package dev.mlv.accounting;

import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Values positions at one day's marks, exactly, in dollars or in coins. Not thread-safe. */
final class DayPrices {
  /** Twice the coin's places, so that no pool is large enough for the rounding to show. */
  private static final int RATE_PLACES = 36;

  private final Valuation valuation;
  private final Map<Asset, BigDecimal> prices = new HashMap<>();

  /** One rate for the whole day, so that values in coins add up as exactly as those in dollars. */
  private final BigDecimal coinsPerDollar;

  DayPrices(Valuation valuation) {
    this.valuation = valuation;
    this.coinsPerDollar =
        BigDecimal.ONE.divide(valuation.price(), RATE_PLACES, RoundingMode.HALF_EVEN);
    prices.put(Coin.MLV, valuation.price());
  }

  /** The segment's dollars for each of its accounts, in their order. */
  Map<ChartAccount, BigDecimal> dollars(Positions positions, Segment segment) {
    Map<ChartAccount, BigDecimal> values = new EnumMap<>(ChartAccount.class);
    segment.accounts().forEach(account -> values.put(account, BigDecimal.ZERO));
    positions
        .of(segment)
        .forEach(
            (asset, quantity) ->
                values.merge(
                    segment.accountFor(asset),
                    quantity.multiply(prices.computeIfAbsent(asset, valuation::priceOf)),
                    BigDecimal::add));
    return values;
  }

  BigDecimal coins(Positions positions, Segment segment) {
    if (segment == Segment.COINS) {
      return positions.supply().negate();
    }
    return dollars(positions, segment).values().stream()
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .multiply(coinsPerDollar);
  }
}
