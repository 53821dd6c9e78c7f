package dev.mlv.trading;

import dev.mlv.common.Counts;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.fixings.Fixings;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Valuation;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingSettings;
import dev.mlv.trading.reconciliation.PositionChecks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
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

  TradingMonitor(
      BrokerOrders orders,
      PositionChecks positionChecks,
      Fixings fixings,
      TradingCalendar calendar,
      Settings settings,
      Alerts alerts) {
    this.orders = orders;
    this.positionChecks = positionChecks;
    this.fixings = fixings;
    this.calendar = calendar;
    this.settings = settings;
    this.alerts = alerts;
  }

  void check(Valuation valuation) {
    LocalDate yesterday = calendar.previous(valuation.date());
    checkCover(valuation);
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
