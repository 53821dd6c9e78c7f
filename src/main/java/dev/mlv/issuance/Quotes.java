package dev.mlv.issuance;

import dev.mlv.common.Assets;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Settings;
import dev.mlv.market.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Says what an order would come to now. It binds nobody: orders are priced at the next close. */
@Service
public class Quotes {
  /** Either the assets of a mint, or the coins of a redemption. */
  public record Request(@Nullable List<@Nullable AssetLine> assets, @Nullable String coins) {}

  /**
   * An indicative result.
   *
   * @param shortfall whether cover was below 1 at the last valuation, so that mints are rejected
   * @param cutOff the close at which an order placed now would be priced
   */
  public record Quote(
      BigDecimal price,
      BigDecimal fee,
      BigDecimal coins,
      BigDecimal value,
      boolean shortfall,
      Instant cutOff) {}

  private final AssetCodes assets;
  private final Estimates estimates;
  private final Settings settings;
  private final TradingCalendar calendar;
  private final Clock clock;

  Quotes(
      AssetCodes assets,
      Estimates estimates,
      Settings settings,
      TradingCalendar calendar,
      Clock clock) {
    this.assets = assets;
    this.estimates = estimates;
    this.settings = settings;
    this.calendar = calendar;
    this.clock = clock;
  }

  public Quote quote(Request request) {
    if ((request.assets() == null) == (request.coins() == null)) {
      throw Refusal.invalid("assets", "or coins is required, but not both.");
    }
    Settings.Snapshot current = settings.snapshot();
    Pricing pricing = estimates.pricing(current);
    BigDecimal coins;
    BigDecimal value;
    if (request.coins() == null) {
      value = estimates.valueOf(assets.offered(request.assets()), current);
      coins = pricing.coinsFor(value);
    } else {
      coins = Fields.amount("coins", request.coins(), Assets.COIN);
      value = pricing.valueOf(coins);
    }
    Instant cutOff = calendar.closeOf(calendar.firstCloseAfter(clock.instant()));
    return new Quote(
        pricing.price(),
        pricing.fee(),
        coins,
        Assets.roundDown(Assets.USD, value),
        pricing.isShort(),
        cutOff);
  }
}
