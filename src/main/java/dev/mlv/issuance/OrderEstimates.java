package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Settings;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.Marks;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Values orders at the last close, for limits and quotes. Nothing is booked at these values. */
@Component
class OrderEstimates {
  private final AcceptedAssets accepted;
  private final Reserves reserves;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Clock clock;

  OrderEstimates(
      AcceptedAssets accepted,
      Reserves reserves,
      MarketData market,
      TradingCalendar calendar,
      Clock clock) {
    this.accepted = accepted;
    this.reserves = reserves;
    this.market = market;
    this.calendar = calendar;
    this.clock = clock;
  }

  /** The last valuation; before the first, an empty pool at the base price of 1. */
  Pricing pricing(Settings.Snapshot settings) {
    OrderFee fee = OrderFee.inForce(settings);
    return reserves
        .latestSummary()
        .map(last -> new Pricing(last.price(), last.collateralValue(), last.supply(), fee))
        .orElseGet(() -> new Pricing(BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.ZERO, fee));
  }

  /** The dollars that an offer came to at the last close. Refuses what the pool does not accept. */
  BigDecimal valueOf(Amounts offered, Settings.Snapshot settings) {
    MarketSnapshot known = market.snapshot();
    LocalDate today = calendar.dateOf(clock.instant());
    LocalDate last = known.lastDate().orElse(today);
    Marks marks = known.marks(last);
    AcceptedAssets.Objections objections = accepted.toOffers(today, known, settings);
    BigDecimal value = BigDecimal.ZERO;
    for (Asset asset : offered.assets()) {
      Function<String, Refusal> refusal =
          reason -> AcceptedAssets.refusal("assets", known.labels(today).of(asset), reason);
      Mark mark = marks.find(asset).orElseThrow(() -> refusal.apply("It has no price yet."));
      Optional<String> objection = objections.to(asset);
      if (objection.isPresent()) {
        throw refusal.apply(objection.get());
      }
      double split = known.splitRatio(asset, last, today);
      value =
          value.add(
              offered
                  .get(asset)
                  .multiply(mark.price())
                  .divide(BigDecimal.valueOf(split), MathContext.DECIMAL128));
    }
    return value;
  }
}
