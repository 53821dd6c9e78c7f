package dev.mlv.prices.guards;

import dev.mlv.common.Asset;
import dev.mlv.controls.Settings;
import dev.mlv.marketdata.HeldAs;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Service;

/**
 * Finds the closes for which one administrator alone vouches. They are stored and they make the
 * fixing, but that administrator could have chosen them to suit an order.
 */
@Service
public class UnvouchedCloses {
  /** Up to this much of the basket, a lie within the guards' limit moves the coin by little. */
  private static final double WEIGHT_MAX = 0.01;

  private final CloseReports reports;
  private final BasketWeights basket;
  private final MarketData market;
  private final Settings settings;

  UnvouchedCloses(
      CloseReports reports, BasketWeights basket, MarketData market, Settings settings) {
    this.reports = reports;
    this.basket = basket;
    this.market = market;
    this.settings = settings;
  }

  /** The assets that no mint may bring in at that day's close. */
  public Set<Asset> on(LocalDate date) {
    Set<Asset> unvouched = new HashSet<>();
    if (settings.get(GuardSettings.VOUCHING)) {
      reports
          .on(date)
          .forEach(
              (instrument, said) -> {
                if (CloseVerdict.restsOnOneAdministrator(said)) {
                  unvouched.add(market.snapshot().instruments().asset(instrument));
                }
              });
    }
    return unvouched;
  }

  /**
   * Whether the coin's own price rests on them, or the value of the funds held for its members,
   * though its closes usually come from elsewhere. A coin that has no other source at all would
   * otherwise never deal.
   */
  public boolean exceedWeightLimit(LocalDate date) {
    Set<Asset> unvouched = on(date);
    if (unvouched.isEmpty()) {
      return false;
    }
    MarketSnapshot known = market.snapshot();
    HeldAs heldAs = HeldAs.of(settings.snapshot(), known, date);
    return basket.latest(known).entrySet().stream()
                .filter(
                    member ->
                        unvouched.contains(member.getKey())
                            || unvouched.contains(heldAs.holding(member.getKey())))
                .mapToDouble(Map.Entry::getValue)
                .sum()
            > WEIGHT_MAX
        && reports.hasIndependentSourceSince(CloseReview.recentDays(known).get(0));
  }
}
