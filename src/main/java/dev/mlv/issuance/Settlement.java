package dev.mlv.issuance;

import dev.mlv.access.Accounts;
import dev.mlv.common.Amounts;
import dev.mlv.controls.Settings;
import dev.mlv.controls.Switch;
import dev.mlv.custody.breaks.Breaks;
import dev.mlv.fixings.CutOffs;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.UnvouchedCloses;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Settles the orders of each valuation, and rejects those that have waited too long for one. */
@Service
public class Settlement {

  private static final int ORDERS_PER_BATCH = 500;

  /**
   * Published, in the settlement's transaction, with the valuation that its clients' orders saw.
   */
  public record OrdersPriced(Valuation valuation) {}

  private final BulkOrders bulk;
  private final Reserves reserves;
  private final OutcomeBooking outcomes;
  private final Balances balances;
  private final Accounts accounts;
  private final Settings settings;
  private final AcceptedAssets accepted;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Clock clock;
  private final OrderDeadlines deadlines;
  private final CutOffs cutOffs;
  private final UnvouchedCloses unvouched;
  private final Breaks breaks;
  private final ApplicationEventPublisher events;

  Settlement(
      BulkOrders bulk,
      Reserves reserves,
      OutcomeBooking outcomes,
      Balances balances,
      Accounts accounts,
      Settings settings,
      AcceptedAssets accepted,
      MarketData market,
      TradingCalendar calendar,
      Clock clock,
      OrderDeadlines deadlines,
      CutOffs cutOffs,
      UnvouchedCloses unvouched,
      Breaks breaks,
      ApplicationEventPublisher events) {
    this.bulk = bulk;
    this.reserves = reserves;
    this.outcomes = outcomes;
    this.balances = balances;
    this.accounts = accounts;
    this.settings = settings;
    this.accepted = accepted;
    this.market = market;
    this.calendar = calendar;
    this.clock = clock;
    this.deadlines = deadlines;
    this.cutOffs = cutOffs;
    this.unvouched = unvouched;
    this.breaks = breaks;
    this.events = events;
  }

  /**
   * Decides every order placed before the day's cut-off. Capital comes first, and counts in cover.
   */
  @Transactional
  public void settle(LocalDate date) {
    if (!cutOffs.isDealingDay(date)) {
      return;
    }
    reserves.lockPool();
    // The scheduler can come here before the start has done so.
    fillMissingFees();
    List<OrderEntity> due =
        bulk.pendingBefore(cutOffs.of(date)).stream()
            .filter(order -> !order.date().isAfter(date))
            .toList();
    if (due.isEmpty()) {
      return;
    }
    Map<Book, Amounts> held = balances.ofKind(Book.Kind.HELD);
    clear(date, held, ofKind(due, Order.Kind.CAPITAL_IN).toList());
    clear(
            date,
            held,
            Stream.concat(ofKind(due, Order.Kind.REDEMPTION), ofKind(due, Order.Kind.MINT))
                .toList())
        .ifPresent(valuation -> events.publishEvent(new OrdersPriced(valuation)));
  }

  /** Orders left pending by release 0.1.0 keep the fee that is in force as the service starts. */
  @EventListener(WebServerInitializedEvent.class)
  void fillMissingFees() {
    bulk.fillMissingFees(OrderFee.inForce(settings.snapshot()));
  }

  /** Rejects orders whose valuations have all passed without being made, as in a price outage. */
  @Transactional
  public void expireOverdue() {
    Instant now = clock.instant();
    LocalDate today = calendar.lastClosedAt(now);
    if (overdue(today).isEmpty()) {
      return;
    }
    reserves.lockPool();
    outcomes.book(
        overdue(today).stream()
            .map(
                order ->
                    OrderOutcome.rejected(
                        order, balances.of(order.heldBook()), today, now, OrderDeadlines.EXPIRED))
            .toList());
  }

  private List<OrderEntity> overdue(LocalDate today) {
    return bulk.pendingBefore(deadlines.expiringOn(cutOffs.previous(today))).stream()
        .filter(order -> order.kind() != Order.Kind.CAPITAL_OUT)
        .toList();
  }

  /** Returns the valuation that they were decided on, unless there were none. */
  private Optional<Valuation> clear(
      LocalDate date, Map<Book, Amounts> held, List<OrderEntity> orders) {
    if (orders.isEmpty()) {
      return Optional.empty();
    }
    Valuation valuation = reserves.measure(date);
    Clearing clearing = new Clearing(valuation, rules(valuation));
    List<OrderOutcome> batch = new ArrayList<>();
    for (OrderEntity order : orders) {
      batch.add(clearing.decide(order, held.getOrDefault(order.heldBook(), Amounts.NONE)));
      if (batch.size() == ORDERS_PER_BATCH) {
        outcomes.book(batch);
        batch.clear();
      }
    }
    outcomes.book(batch);
    return Optional.of(valuation);
  }

  private Clearing.Rules rules(Valuation valuation) {
    Settings.Snapshot current = settings.snapshot();
    LocalDate date = valuation.date();
    return new Clearing.Rules(
        InflowLimit.dollars(current, valuation.collateral()),
        current.get(Switch.MINTS.setting()) && !breaks.anyUnaccepted(),
        current.get(Switch.REDEMPTIONS.setting()),
        accounts.frozenIds(),
        accepted.on(date, market.snapshot(), current),
        unvouched.on(date),
        unvouched.exceedWeightLimit(date),
        cutOffs.next(date),
        deadlines.expiringOn(date));
  }

  private static Stream<OrderEntity> ofKind(List<OrderEntity> orders, Order.Kind kind) {
    return orders.stream().filter(order -> order.kind() == kind);
  }
}
