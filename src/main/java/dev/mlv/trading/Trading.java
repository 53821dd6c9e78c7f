package dev.mlv.trading;

import dev.mlv.fixings.FixingStore;
import dev.mlv.index.Budgets;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import dev.mlv.trading.orders.TradingProgress;
import dev.mlv.trading.rebalancing.Rebalances;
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
  private final OrderDispatcher dispatcher;
  private final OrderSender sender;
  private final TradingMonitor monitor;
  private final FixingStore fixings;

  Trading(
      Reserves reserves,
      TradingProgress progress,
      Rebalances rebalances,
      OrderDispatcher dispatcher,
      OrderSender sender,
      TradingMonitor monitor,
      FixingStore fixings) {
    this.reserves = reserves;
    this.progress = progress;
    this.rebalances = rebalances;
    this.dispatcher = dispatcher;
    this.sender = sender;
    this.monitor = monitor;
    this.fixings = fixings;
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
    monitor.check(valuation);
    if (haveBudgetsMoved(date)) {
      progress.budgetsMoved();
    }
    rebalances.onValuation(valuation);
    dispatcher.dispatch();
  }

  /**
   * Sends recorded orders and books fills until nothing more happens without waiting. Call it
   * outside a transaction, from any replica. A broker that does not answer is an alert, not an
   * error.
   */
  public void work() {
    sender.work();
  }

  private boolean haveBudgetsMoved(LocalDate date) {
    Optional<Budgets> before = budgetsOn(date.minusDays(1));
    return before.isPresent() && !before.equals(budgetsOn(date));
  }

  private Optional<Budgets> budgetsOn(LocalDate date) {
    return fixings.last(date).map(fixing -> fixing.course().inForce());
  }
}
