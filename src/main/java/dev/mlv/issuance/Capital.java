package dev.mlv.issuance;

import dev.mlv.access.Account;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Amounts;
import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.controls.Settings;
import dev.mlv.custody.AssetFields;
import dev.mlv.custody.AssetLine;
import dev.mlv.custody.Holds;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Moves the operator's own assets into the pool, and back out of its surplus. */
@Service
public class Capital implements Approvable<Capital.Release> {
  public static final Set<Order.Kind> KINDS = Set.of(Order.Kind.CAPITAL_IN, Order.Kind.CAPITAL_OUT);

  /** A request to take out at most this many dollars' worth. */
  public record Release(BigDecimal value) {}

  private final OrderTable table;
  private final AssetFields assets;
  private final Estimates estimates;
  private final Holds holds;
  private final OutcomeBooking outcomes;
  private final Reserves reserves;
  private final Approvals approvals;
  private final Audit audit;
  private final Settings settings;
  private final TradingCalendar calendar;
  private final Clock clock;

  Capital(
      OrderTable table,
      AssetFields assets,
      Estimates estimates,
      Holds holds,
      OutcomeBooking outcomes,
      Reserves reserves,
      Approvals approvals,
      Audit audit,
      Settings settings,
      TradingCalendar calendar,
      Clock clock) {
    this.table = table;
    this.assets = assets;
    this.estimates = estimates;
    this.holds = holds;
    this.outcomes = outcomes;
    this.reserves = reserves;
    this.approvals = approvals;
    this.audit = audit;
    this.settings = settings;
    this.calendar = calendar;
    this.clock = clock;
  }

  /** Gives the pool assets from the operator's account, at the next valuation. */
  @Transactional
  public Order add(Caller admin, @Nullable List<@Nullable AssetLine> lines) {
    Amounts offered = assets.offered(lines);
    Order order =
        place(
            Order.Kind.CAPITAL_IN, estimates.valueOf(offered, settings.snapshot()), null, offered);
    holds.take(EntryKind.CAPITAL_IN, order, offered, "assets");
    audit.record(admin, "capital.offered", order.id(), order.labels().of(offered).toString());
    return order;
  }

  @Transactional
  public Approval requestRelease(Caller admin, @Nullable String typed) {
    BigDecimal value = Fields.amount("value", typed, Currency.USD);
    return approvals.request(
        admin,
        this,
        new Release(value),
        "Take up to $" + value.toPlainString() + " of capital out at the next rebalancing");
  }

  /**
   * Carries out the approved releases, in kind and down to the target cover at most. The trading
   * day calls this on a rebalancing date, after the distribution.
   */
  @Transactional
  public void release(LocalDate date) {
    reserves.lockPool();
    for (Order order : table.pendingBefore(calendar.closeOf(date))) {
      if (order.kind() == Order.Kind.CAPITAL_OUT) {
        outcomes.book(List.of(decide(order, reserves.measure(date))));
      }
    }
  }

  /** All capital put in, less all taken out, in coins at the price of each move's valuation. */
  public BigDecimal netCoins() {
    return table.netCapitalCoins();
  }

  @Override
  public String kind() {
    return "capital-release";
  }

  @Override
  public Class<Release> type() {
    return Release.class;
  }

  @Override
  public void apply(Release release, Caller approver) {
    place(Order.Kind.CAPITAL_OUT, release.value(), release.value(), Amounts.NONE);
  }

  private Order place(
      Order.Kind kind, BigDecimal estimate, @Nullable BigDecimal value, Amounts offered) {
    Instant now = clock.instant();
    return table.insert(
        kind,
        Account.OPERATOR,
        now,
        null,
        null,
        estimate,
        Order.State.pending(calendar.firstCloseAfter(now), null, value, offered));
  }

  private OrderOutcome decide(Order order, Valuation valuation) {
    Pricing pricing = Pricing.of(valuation, BigDecimal.ZERO);
    BigDecimal wanted =
        order.estimate().min(pricing.excessOver(settings.get(Reserves.TARGET_COVER)));
    if (wanted.signum() <= 0 || !valuation.isReliable()) {
      String reason =
          valuation.isReliable()
              ? "Cover is not above its target."
              : "The collateral is not fully priced.";
      return OrderOutcome.rejected(order, Amounts.NONE, valuation.date(), valuation.at(), reason);
    }
    Amounts fromBasket = valuation.basket().slice(wanted, pricing.collateral());
    Amounts fromDividend = valuation.dividend().slice(wanted, pricing.collateral());
    Amounts slice = fromBasket.plus(fromDividend);
    BigDecimal value = valuation.valueOf(slice);
    Book operator = Book.client(Account.OPERATOR);
    return OrderOutcome.booked(
        order,
        new Order.State(
            Order.Status.SETTLED,
            valuation.date(),
            valuation.price(),
            pricing.coinsFor(value),
            Currency.USD.roundDown(value),
            slice,
            null),
        Entry.of(EntryKind.CAPITAL_OUT_SETTLED, order.id(), valuation.at())
            .move(Book.BASKET, operator, fromBasket)
            .move(Book.DIVIDEND, operator, fromDividend));
  }
}
