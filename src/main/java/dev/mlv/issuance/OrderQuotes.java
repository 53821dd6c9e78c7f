package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Settings;
import dev.mlv.custody.AssetFields;
import dev.mlv.custody.AssetLine;
import dev.mlv.fixings.CutOffs;
import dev.mlv.fixings.live.LiveValue;
import dev.mlv.fixings.live.LiveValues;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Says what an order would come to at the live value, taking the pool and all that is offered but
 * dollars to have moved with the coin since the close. It binds nobody: orders are priced at the
 * next valuation.
 */
@Service
public class OrderQuotes {
  /** Either the assets of a mint, or the coins of a redemption. */
  public record Request(@Nullable List<@Nullable AssetLine> assets, @Nullable String coins) {}

  /**
   * An indicative result.
   *
   * @param shortfall whether cover was below 1 at the last valuation, so that mints are rejected
   * @param cutOff that of the valuation that would price an order placed now
   */
  public record Quote(
      BigDecimal price,
      BigDecimal fee,
      BigDecimal coins,
      BigDecimal value,
      boolean shortfall,
      Instant cutOff) {}

  private final AssetFields assets;
  private final OrderEstimates estimates;
  private final LiveValues live;
  private final Settings settings;
  private final OrderDeadlines deadlines;
  private final CutOffs cutOffs;

  OrderQuotes(
      AssetFields assets,
      OrderEstimates estimates,
      LiveValues live,
      Settings settings,
      OrderDeadlines deadlines,
      CutOffs cutOffs) {
    this.assets = assets;
    this.estimates = estimates;
    this.live = live;
    this.settings = settings;
    this.deadlines = deadlines;
    this.cutOffs = cutOffs;
  }

  public Quote quote(Request request) {
    if ((request.assets() == null) == (request.coins() == null)) {
      throw Refusal.invalid("assets", "or coins is required, but not both.");
    }
    Settings.Snapshot current = settings.snapshot();
    Pricing closing = estimates.pricing(current);
    BigDecimal price = live.current().map(LiveValue::price).orElse(closing.price());
    BigDecimal move = price.divide(closing.price(), MathContext.DECIMAL128);
    Pricing pricing =
        new Pricing(price, closing.collateral().multiply(move), closing.supply(), closing.fee());
    BigDecimal coins;
    BigDecimal value;
    if (request.coins() == null) {
      Amounts offered = assets.offered(request.assets());
      BigDecimal cash = offered.get(Currency.USD);
      value = estimates.valueOf(offered, current).subtract(cash).multiply(move).add(cash);
      coins = pricing.coinsFor(value);
    } else {
      coins = Fields.amount("coins", request.coins(), Coin.MLV);
      value = pricing.valueOf(coins);
    }

    return new Quote(
        pricing.price(),
        pricing.fee().rate(),
        coins,
        Currency.USD.roundDown(value),
        pricing.isShort(),
        cutOffs.of(deadlines.placeNow().valuation()));
  }
}
