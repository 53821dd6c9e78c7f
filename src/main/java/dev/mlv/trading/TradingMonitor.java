package dev.mlv.trading;

import dev.mlv.common.Counts;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.fixings.Fixings;
import dev.mlv.marketdata.HeldAs;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Valuation;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingSettings;
import dev.mlv.trading.reconciliation.PositionChecks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Raises and clears the alerts that are checked once for each valuation. */
@Component
class TradingMonitor {
  private final BrokerOrders orders;
  private final PositionChecks positionChecks;
  private final Fixings fixings;
  private final TradingCalendar calendar;
  private final Settings settings;
  private final Alerts alerts;
  private final MarketData market;

  TradingMonitor(
      BrokerOrders orders,
      PositionChecks positionChecks,
      Fixings fixings,
      TradingCalendar calendar,
      Settings settings,
      Alerts alerts,
      MarketData market) {
    this.orders = orders;
    this.positionChecks = positionChecks;
    this.fixings = fixings;
    this.calendar = calendar;
    this.settings = settings;
    this.alerts = alerts;
    this.market = market;
  }

  void check(Valuation valuation) {
    LocalDate yesterday = calendar.previous(valuation.date());
    checkCover(valuation);
    checkHeldAs(valuation.date());
    checkOverdueOrders(yesterday);
    positionChecks.requireOneSince(calendar.previous(yesterday), fixings.baseDate().orElseThrow());
  }

  private void checkCover(Valuation valuation) {
    BigDecimal level = settings.get(TradingSettings.COVER_ALERT);
    Optional<BigDecimal> low = valuation.cover().filter(cover -> cover.compareTo(level) < 0);
    if (low.isPresent()) {
      alerts.raise(
          TradingAlert.COVER_LOW,
          TradingAlert.POOL,
          "Cover is %s on %s, below the alert level of %s."
              .formatted(
                  low.get().setScale(4, RoundingMode.DOWN),
                  valuation.date(),
                  level.toPlainString()));
    } else {
      alerts.clear(TradingAlert.COVER_LOW, TradingAlert.POOL);
    }
  }

  /** A value from the environment has had no check, and a fund can close. */
  private void checkHeldAs(LocalDate date) {
    List<String> faults = HeldAs.of(settings.snapshot(), market.snapshot(), date).faults();
    if (faults.isEmpty()) {
      alerts.clear(TradingAlert.HELD_AS_UNUSABLE, TradingAlert.POOL);
    } else {
      alerts.raise(
          TradingAlert.HELD_AS_UNUSABLE,
          TradingAlert.POOL,
          "The setting " + HeldAs.SETTING.name() + " " + String.join(", and ", faults) + ".");
    }
  }

  private void checkOverdueOrders(LocalDate yesterday) {
    long overdue =
        orders.released().stream().filter(order -> order.date().isBefore(yesterday)).count();
    if (overdue > 0) {
      alerts.raise(
          TradingAlert.BROKER_OVERDUE,
          TradingAlert.POOL,
          "The broker still has %s from before %s outstanding, for which later trades wait."
              .formatted(Counts.of(overdue, "order"), yesterday));
    } else {
      alerts.clear(TradingAlert.BROKER_OVERDUE, TradingAlert.POOL);
    }
  }
}
