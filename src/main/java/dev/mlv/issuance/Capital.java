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
import dev.mlv.fixings.CutOffs;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.MarketData;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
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

  private final BulkOrders bulk;
  private final AssetFields assets;
  private final OrderEstimates estimates;
  private final OutcomeBooking outcomes;
  private final Reserves reserves;
  private final Approvals approvals;
  private final Audit audit;
  private final Settings settings;
  private final Orders orders;
  private final OrderRepository repository;
  private final OrderDeadlines deadlines;
  private final MarketData market;
  private final CutOffs cutOffs;

  Capital(
      BulkOrders bulk,
      AssetFields assets,
      OrderEstimates estimates,
      OutcomeBooking outcomes,
      Reserves reserves,
      Approvals approvals,
      Audit audit,
      Settings settings,
      Orders orders,
      OrderRepository repository,
      OrderDeadlines deadlines,
      MarketData market,
      CutOffs cutOffs) {
    this.bulk = bulk;
    this.assets = assets;
    this.estimates = estimates;
    this.outcomes = outcomes;
    this.reserves = reserves;
    this.approvals = approvals;
    this.audit = audit;
    this.settings = settings;
    this.orders = orders;
    this.repository = repository;
    this.deadlines = deadlines;
    this.market = market;
    this.cutOffs = cutOffs;
  }

  /** Gives the pool assets from the operator's account, at the next valuation. */
  @Transactional
  public Order add(Caller admin, @Nullable List<@Nullable AssetLine> lines) {
    Amounts offered = assets.offered(lines);
    BigDecimal estimate = estimates.valueOf(offered, settings.snapshot());
    Order order =
        orders.place(
            OrderEntity.capitalIn(deadlines.placeNow(), offered, estimate), offered, "assets");
    audit.record(admin, "capital.offered", order.id(), market.labels().of(offered).toString());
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
   * day calls this on a rebalancing date, after the distribution. If no order is priced that day,
   * they wait for the next such date.
   */
  @Transactional
  public void release(LocalDate date) {
    if (!cutOffs.isDealingDay(date)) {
      return;
    }
    reserves.lockPool();
    for (OrderEntity order : bulk.pendingBefore(cutOffs.of(date))) {
      if (order.kind() == Order.Kind.CAPITAL_OUT) {
        outcomes.book(List.of(decide(order, reserves.measure(date))));
      }
    }
  }

  /** All capital put in, less all taken out, in coins at the price of each move's valuation. */
  public BigDecimal netCoins() {
    return repository.sumNetCapitalCoins();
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
    orders.insert(OrderEntity.capitalOut(deadlines.placeNow(), release.value()));
  }

  private OrderOutcome decide(OrderEntity order, Valuation valuation) {
    Pricing pricing = Pricing.withoutFee(valuation);
    BigDecimal wanted =
        order.estimate().min(pricing.excessOver(settings.get(Reserves.TARGET_COVER)));
    Optional<String> doubt = reserves.doubtAbout(valuation);
    if (wanted.signum() <= 0 || doubt.isPresent()) {
      String reason = doubt.orElse("Cover is not above its target.");
      return OrderOutcome.rejected(order, Amounts.NONE, valuation.date(), valuation.at(), reason);
    }
    Amounts fromBasket = valuation.basket().slice(wanted, pricing.collateral());
    Amounts fromDividend = valuation.dividend().slice(wanted, pricing.collateral());
    Amounts slice = fromBasket.plus(fromDividend);
    BigDecimal value = valuation.valueOf(slice);
    Book operator = Book.client(Account.OPERATOR);
    return OrderOutcome.booked(
        order,
        pending -> pending.price(valuation, pricing.coinsFor(value), value, slice),
        Entry.of(EntryKind.CAPITAL_OUT_SETTLED, order.id(), valuation.at())
            .move(Book.BASKET, operator, fromBasket)
            .move(Book.DIVIDEND, operator, fromDividend));
  }
}
