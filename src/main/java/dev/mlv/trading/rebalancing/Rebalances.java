package dev.mlv.trading.rebalancing;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Failure;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.portfolio.RiskMeasure;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import dev.mlv.trading.brokers.Broker;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import dev.mlv.trading.orders.TradingSettings;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Proposes rebalances, on schedule or on request, and shows what became of them. */
@Service
public class Rebalances {
  /**
   * The pool's risk and yield as it stands, beside the limit and the last rebalance's weights.
   *
   * @param targets each asset's share of the collateral that the last rebalance aimed at, if any
   */
  public record PoolRisk(
      RiskMeasure riskMeasure,
      double riskLimit,
      Proposal.Profile profile,
      Map<String, Double> targets) {}

  private final RebalanceStore store;
  private final RebalanceSchedule schedule;
  private final RebalanceApprovals approvals;
  private final RebalanceProposer proposer;
  private final TradingProgress progress;
  private final Reserves reserves;
  private final Broker broker;
  private final Settings settings;
  private final Alerts alerts;
  private final Audit audit;

  Rebalances(
      RebalanceStore store,
      RebalanceSchedule schedule,
      RebalanceApprovals approvals,
      RebalanceProposer proposer,
      TradingProgress progress,
      Reserves reserves,
      Broker broker,
      Settings settings,
      Alerts alerts,
      Audit audit) {
    this.store = store;
    this.schedule = schedule;
    this.approvals = approvals;
    this.proposer = proposer;
    this.progress = progress;
    this.reserves = reserves;
    this.broker = broker;
    this.settings = settings;
    this.alerts = alerts;
    this.audit = audit;
  }

  /** Newest first. */
  public Page<Rebalance> list(PageRequest page) {
    return store.list(page);
  }

  public Rebalance get(String id) {
    return store.get(id);
  }

  /** The weights and trades as they were proposed; empty if the rebalance failed. */
  public Optional<Proposal> proposal(String id) {
    return store.proposal(id);
  }

  /** The rebalance that awaits approval or is being traded. */
  public Optional<Rebalance> current() {
    return store.current();
  }

  /**
   * Empty before the first valuation, with an empty pool, or if the settings contradict each other.
   */
  public Optional<PoolRisk> poolRisk() {
    TradingProgress.State state = progress.state();
    try {
      return proposer.poolRisk(state, store.allocationInForce());
    } catch (Refusal unmeasurable) {
      return Optional.empty();
    }
  }

  /** What a rebalance would do now. Nothing is stored. */
  public Proposal preview() {
    return draftNow().proposal();
  }

  /** Proposes an extra rebalance at the latest valuation's prices. The calendar does not move. */
  @Transactional
  public Rebalance start(Caller caller) {
    reserves.lockPool();
    if (store.current().isPresent()) {
      throw Refusal.conflict("rebalance-under-way", "Another rebalance has not ended yet.");
    }
    if (approvals.isStale(progress.state().valuationDate())) {
      throw Refusal.conflict("stale-proposal", "The latest close has not been valued yet.");
    }
    return store.get(propose(caller, false, draftNow()));
  }

  /**
   * Expires a proposal that was made at an earlier close, and makes one if a rebalance is due. It
   * stays due while the pool is empty, and while its proposals expire unanswered.
   */
  public void onValuation(Valuation valuation) {
    LocalDate date = valuation.date();
    store.current().ifPresent(approvals::expire);
    boolean isCatchingUp = broker.isLive() && approvals.isStale(date);
    if (isCatchingUp
        || valuation.collateral().signum() == 0
        || store.hasScheduledSince(schedule.lastDue(date))
        || store.current().isPresent()) {
      return;
    }
    RebalanceProposer.Draft draft;
    try {
      draft = proposer.draft(valuation, !settings.get(TradingSettings.AUTO_APPROVE));
    } catch (Failure | Refusal cause) {
      String reason = String.valueOf(cause.getMessage());
      store.addFailed(Tokens.id("reb"), date, reason);
      alerts.raise(
          TradingAlert.REBALANCE_FAILED,
          TradingAlert.POOL,
          "The rebalance of %s failed, and the holdings are kept. %s".formatted(date, reason));
      return;
    }
    propose(Caller.SYSTEM, true, draft);
  }

  private RebalanceProposer.Draft draftNow() {
    Valuation valuation = reserves.measure(progress.state().valuationDate());
    if (valuation.collateral().signum() == 0) {
      throw Refusal.conflict("empty-pool", "The pool holds nothing to rebalance.");
    }
    try {
      return proposer.draft(valuation, false);
    } catch (Failure | Refusal cause) {
      throw Refusal.conflict("no-portfolio", String.valueOf(cause.getMessage()));
    }
  }

  private String propose(Caller caller, boolean scheduled, RebalanceProposer.Draft draft) {
    String id = Tokens.id("reb");
    Proposal.Summary summary = draft.proposal().summary();
    boolean automatic = settings.get(TradingSettings.AUTO_APPROVE);
    store.add(id, scheduled, draft, automatic ? null : approvals.request(caller, id, summary));
    audit.record(
        caller,
        "rebalance.proposed",
        id,
        "At the prices of " + summary.date() + (automatic ? ", approved by setting" : ""));
    alerts.clear(TradingAlert.REBALANCE_FAILED, TradingAlert.POOL);
    if (summary.limitMet()) {
      alerts.clear(TradingAlert.RISK_LIMIT_UNMET, TradingAlert.POOL);
    } else {
      alerts.raise(
          TradingAlert.RISK_LIMIT_UNMET,
          TradingAlert.POOL,
          String.format(
              Locale.ROOT,
              "No portfolio met the %s limit of %.4f on %s. The least risky one, at %.4f, is proposed.",
              summary.riskMeasure().code(),
              summary.riskLimit(),
              summary.date(),
              summary.after().risk()));
    }
    return id;
  }
}
