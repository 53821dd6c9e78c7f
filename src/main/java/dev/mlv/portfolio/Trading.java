package dev.mlv.portfolio;

import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.market.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The trading step of the day, and the work with the broker that follows from it. */
@Service
public class Trading {
  private final Reserves reserves;
  private final TradingProgress progress;
  private final Rebalances rebalances;
  private final Dispatcher dispatcher;
  private final OrderSender sender;
  private final BrokerOrders orders;
  private final TradingCalendar calendar;
  private final Settings settings;
  private final Alerts alerts;

  Trading(
      Reserves reserves,
      TradingProgress progress,
      Rebalances rebalances,
      Dispatcher dispatcher,
      OrderSender sender,
      BrokerOrders orders,
      TradingCalendar calendar,
      Settings settings,
      Alerts alerts) {
    this.reserves = reserves;
    this.progress = progress;
    this.rebalances = rebalances;
    this.dispatcher = dispatcher;
    this.sender = sender;
    this.orders = orders;
    this.calendar = calendar;
    this.settings = settings;
    this.alerts = alerts;
  }

  /**
   * Decides the day's trades, once: a rebalance if one is due, the day's flows, and the sales for
   * cash redemptions. It only records orders; {@link #work()} sends them.
   */
  @Transactional
  public void trade(LocalDate date) {
    reserves.lockPool();
    if (!progress.begin(date)) {
      return;
    }
    Valuation valuation = reserves.measure(date);
    watchCover(valuation);
    watchOverdue(date);
    rebalances.onValuation(valuation);
    dispatcher.advance();
  }

  /**
   * Sends recorded orders and books fills until nothing more happens without waiting. Call it
   * outside a transaction, from any replica. A broker that does not answer is an alert, not an
   * error.
   */
  public void work() {
    sender.work();
  }

  private void watchCover(Valuation valuation) {
    BigDecimal level = settings.get(PortfolioSettings.COVER_ALERT);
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

  private void watchOverdue(LocalDate date) {
    LocalDate yesterday = calendar.previous(date);
    long overdue =
        orders.released().stream().filter(order -> order.date().isBefore(yesterday)).count();
    if (overdue > 0) {
      alerts.raise(
          TradingAlert.BROKER_OVERDUE,
          TradingAlert.POOL,
          "%d broker orders from before %s are still outstanding, and later trades wait for them."
              .formatted(overdue, yesterday));
    } else {
      alerts.clear(TradingAlert.BROKER_OVERDUE, TradingAlert.POOL);
    }
  }
}
