package dev.mlv.cycle;

import dev.mlv.accounting.Journal;
import dev.mlv.actions.CorporateActions;
import dev.mlv.chain.feeds.FeedPublisher;
import dev.mlv.distribution.Distributions;
import dev.mlv.fixings.Fixings;
import dev.mlv.issuance.Capital;
import dev.mlv.issuance.CashRedemptions;
import dev.mlv.issuance.Settlement;
import dev.mlv.prices.DailyCloses;
import dev.mlv.reserves.Reserves;
import dev.mlv.restatements.RestatementFinder;
import dev.mlv.restatements.RestatementPayments;
import dev.mlv.trading.Trading;
import dev.mlv.trading.rebalancing.RebalanceSchedule;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/** What each step of the trading day does. */
@Component
class StepRunner {
  private final DailyCloses closes;
  private final CorporateActions actions;
  private final Fixings fixings;
  private final Reserves reserves;
  private final Settlement settlement;
  private final RebalanceSchedule schedule;
  private final Distributions distributions;
  private final Capital capital;
  private final Trading trading;
  private final FeedPublisher publisher;
  private final CashRedemptions cashRedemptions;
  private final Journal journal;
  private final RestatementFinder restatements;
  private final RestatementPayments restatementPayments;

  StepRunner(
      DailyCloses closes,
      CorporateActions actions,
      Fixings fixings,
      Reserves reserves,
      Settlement settlement,
      RebalanceSchedule schedule,
      Distributions distributions,
      Capital capital,
      Trading trading,
      FeedPublisher publisher,
      CashRedemptions cashRedemptions,
      Journal journal,
      RestatementFinder restatements,
      RestatementPayments restatementPayments) {
    this.closes = closes;
    this.actions = actions;
    this.fixings = fixings;
    this.reserves = reserves;
    this.settlement = settlement;
    this.schedule = schedule;
    this.distributions = distributions;
    this.capital = capital;
    this.trading = trading;
    this.publisher = publisher;
    this.cashRedemptions = cashRedemptions;
    this.journal = journal;
    this.restatements = restatements;
    this.restatementPayments = restatementPayments;
  }

  /** Runs before the step's transaction, because it talks to the broker. */
  void prepare(Step step) {
    if (step == Step.VALUATION || step == Step.PUBLISHING) {
      trading.work();
      cashRedemptions.paySold();
    }
  }

  /** Runs in the transaction that marks the step done. */
  void run(Step step, LocalDate date) {
    switch (step) {
      case CLOSES -> closes.collect(date);
      case CORPORATE_ACTIONS -> actions.apply(date);
      case FIXING -> fixings.fix(date);
      case VALUATION -> afterActions(date, () -> reserves.report(date));
      case SETTLEMENT -> afterActions(date, () -> settle(date));
      case DISTRIBUTION -> afterActions(date, () -> distributeIfDue(date));
      case TRADING -> afterActions(date, () -> trading.trade(date));
      case PUBLISHING -> afterActions(date, () -> publish(date));
    }
  }

  /** Books today's splits in the morning, so that clients order in the new shares. */
  void applyActionsBeforeClose(LocalDate today) {
    actions.apply(today);
  }

  /**
   * Pays cash redemptions whose sales are filled, expires orders that have waited too long, and
   * restates those whose prices were corrected.
   */
  void followUpOrders() {
    cashRedemptions.paySold();
    settlement.expireOverdue();
    restatements.check();
  }

  /** A split entered while its day was waiting must reach the holdings before they are priced. */
  private void afterActions(LocalDate date, Runnable step) {
    actions.apply(date);
    step.run();
  }

  /** A restatement is paid before any distribution, so that its losers come first. */
  private void settle(LocalDate date) {
    settlement.settle(date);
    restatementPayments.payApproved(date);
  }

  private void distributeIfDue(LocalDate date) {
    if (schedule.isDue(date)) {
      distributions.distribute(date);
      capital.release(date);
    }
  }

  private void publish(LocalDate date) {
    journal.endDay(reserves.report(date));
    publisher.publish(date);
  }
}
