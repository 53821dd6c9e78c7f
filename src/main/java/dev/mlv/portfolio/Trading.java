package dev.mlv.portfolio;

import dev.mlv.common.Failure;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.market.TradingCalendar;
import dev.mlv.portfolio.broker.Broker;
import dev.mlv.portfolio.broker.Execution;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** The trading step of the day, and the sender that takes its orders to the broker. */
@Service
public class Trading {
  /** Yesterday's sales and purchases, then today's, with room to spare. */
  private static final int ROUNDS_MAX = 8;

  private final Reserves reserves;
  private final TradingProgress progress;
  private final Rebalances rebalances;
  private final Dispatcher dispatcher;
  private final BrokerOrders orders;
  private final Fills fills;
  private final Broker broker;
  private final TradingCalendar calendar;
  private final Settings settings;
  private final Alerts alerts;
  private final TransactionTemplate transaction;

  Trading(
      Reserves reserves,
      TradingProgress progress,
      Rebalances rebalances,
      Dispatcher dispatcher,
      BrokerOrders orders,
      Fills fills,
      Broker broker,
      TradingCalendar calendar,
      Settings settings,
      Alerts alerts,
      TransactionTemplate transaction) {
    this.reserves = reserves;
    this.progress = progress;
    this.rebalances = rebalances;
    this.dispatcher = dispatcher;
    this.orders = orders;
    this.fills = fills;
    this.broker = broker;
    this.calendar = calendar;
    this.settings = settings;
    this.alerts = alerts;
    this.transaction = transaction;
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
    if (!isPaused()) {
      dispatcher.advance();
    }
  }

  /**
   * Sends recorded orders and books fills until nothing more happens without waiting. Call it
   * outside a transaction, from any replica. A broker that does not answer is an alert, not an
   * error.
   */
  public void work() {
    List<BrokerOrder> before = List.of();
    List<BrokerOrder> outstanding = book(List.of());
    for (int round = 0;
        round < ROUNDS_MAX && !outstanding.isEmpty() && !outstanding.equals(before);
        round++) {
      List<Execution> reports = new ArrayList<>();
      boolean answered = execute(outstanding, reports);
      before = outstanding;
      outstanding = book(reports);
      if (!answered) {
        return;
      }
    }
  }

  /** Returns the orders that the broker is to be asked about next. */
  private List<BrokerOrder> book(List<Execution> reports) {
    return transaction.execute(
        status -> {
          reserves.lockPool();
          fills.book(reports);
          if (isPaused()) {
            return orders.released().stream()
                .filter(order -> order.status() == BrokerOrder.Status.OPEN)
                .toList();
          }
          dispatcher.advance();
          return orders.released();
        });
  }

  private boolean execute(List<BrokerOrder> outstanding, List<Execution> reports) {
    try {
      broker.execute(outstanding, progress.state().today(), reports::add);
      alerts.clear(TradingAlert.BROKER_UNREACHABLE, TradingAlert.POOL);
      return true;
    } catch (Failure failure) {
      alerts.raise(TradingAlert.BROKER_UNREACHABLE, TradingAlert.POOL, failure.getMessage());
      return false;
    }
  }

  private boolean isPaused() {
    return settings.get(PortfolioSettings.PAUSED);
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
