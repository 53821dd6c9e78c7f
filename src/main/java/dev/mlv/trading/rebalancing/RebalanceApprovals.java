package dev.mlv.trading.rebalancing;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.trading.orders.TradingAlert;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Asks a second person to approve a proposal, which is possible until the next close. */
@Component
class RebalanceApprovals implements Approvable<RebalanceApprovals.Request> {
  record Request(String rebalance, LocalDate date) {}

  private final Approvals approvals;
  private final RebalanceStore store;
  private final TradingCalendar calendar;
  private final Alerts alerts;
  private final Clock clock;

  RebalanceApprovals(
      Approvals approvals,
      RebalanceStore store,
      TradingCalendar calendar,
      Alerts alerts,
      Clock clock) {
    this.approvals = approvals;
    this.store = store;
    this.calendar = calendar;
    this.alerts = alerts;
    this.clock = clock;
  }

  /** Returns the id of the approval. */
  String request(Caller caller, String rebalance, Proposal.Summary summary) {
    String text =
        String.format(
            Locale.ROOT,
            "Rebalance (%s) at the prices of %s under the %s strategy: sell $%,.2f and buy $%,.2f in %s, for a cost of about $%,.2f. The dividend part goes from %.1f%% to %.1f%% of the collateral.%s",
            rebalance,
            summary.date(),
            summary.strategy().code(),
            summary.sold(),
            summary.bought(),
            Counts.of(summary.tradeCount(), "trade"),
            summary.cost(),
            100 * summary.before().dividendShare(),
            100 * summary.after().dividendShare(),
            summary.limitMet() ? "" : " It does not meet the risk limit.");
    alerts.raise(
        TradingAlert.REBALANCE_PROPOSED,
        TradingAlert.POOL,
        "This awaits approval until the next close. " + text);
    return approvals.request(caller, this, new Request(rebalance, summary.date()), text).id();
  }

  /** Ends a rebalance that has not started, approved or not. */
  void expire(Rebalance rebalance) {
    if (rebalance.approval() != null) {
      approvals.expire(rebalance.approval());
    }
    store.update(
        rebalance.id(),
        stored -> {
          if (stored.isWaiting()) {
            stored.expire();
          }
        });
  }

  /** Whether the market has closed again since that day's valuation. */
  boolean isStale(LocalDate date) {
    return calendar.lastClosedAt(clock.instant()).isAfter(date);
  }

  @Override
  public String kind() {
    return "rebalance";
  }

  @Override
  public Class<Request> type() {
    return Request.class;
  }

  @Override
  public void apply(Request request, Caller approver) {
    if (isStale(request.date())) {
      throw Refusal.conflict(
          "stale-proposal",
          "The market has closed again since "
              + request.date()
              + ", so the proposal's prices are stale.");
    }
    decide(request, RebalanceEntity::approve);
  }

  @Override
  public void discard(Request request, Caller caller) {
    decide(
        request, caller.equals(Caller.SYSTEM) ? RebalanceEntity::expire : RebalanceEntity::reject);
  }

  private void decide(Request request, Consumer<RebalanceEntity> decision) {
    store.update(request.rebalance(), decision);
    alerts.clear(TradingAlert.REBALANCE_PROPOSED, TradingAlert.POOL);
  }
}
