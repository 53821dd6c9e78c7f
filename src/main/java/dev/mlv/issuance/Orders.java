package dev.mlv.issuance;

import dev.mlv.access.Caller;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Settings;
import dev.mlv.controls.Switch;
import dev.mlv.custody.AssetFields;
import dev.mlv.custody.AssetLine;
import dev.mlv.custody.Holds;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Places, finds and cancels orders. Each holds its funds until a valuation decides it. */
@Service
public class Orders {
  /** A mint as it was typed. */
  public record MintRequest(
      @Nullable List<@Nullable AssetLine> assets, @Nullable String minCoins) {}

  /** A redemption as it was typed. */
  public record RedemptionRequest(
      @Nullable String coins, @Nullable String payout, @Nullable String minValue) {}

  /** Which orders a list shows. The dates are those of their valuations, both included. */
  public record Filter(
      Set<Order.Kind> kinds,
      @Nullable String account,
      Order.@Nullable Status status,
      @Nullable LocalDate from,
      @Nullable LocalDate to) {}

  private final OrderTable table;
  private final AssetFields assets;
  private final Estimates estimates;
  private final OrderLimits limits;
  private final Holds holds;
  private final OutcomeBooking outcomes;
  private final Settings settings;
  private final TradingCalendar calendar;
  private final Clock clock;

  Orders(
      OrderTable table,
      AssetFields assets,
      Estimates estimates,
      OrderLimits limits,
      Holds holds,
      OutcomeBooking outcomes,
      Settings settings,
      TradingCalendar calendar,
      Clock clock) {
    this.table = table;
    this.assets = assets;
    this.estimates = estimates;
    this.limits = limits;
    this.holds = holds;
    this.outcomes = outcomes;
    this.settings = settings;
    this.calendar = calendar;
    this.clock = clock;
  }

  @Transactional
  public Order mint(Caller client, MintRequest request) {
    Amounts offered = assets.offered(request.assets());
    BigDecimal minCoins = minimum("minCoins", request.minCoins(), Coin.MLV);
    Settings.Snapshot current = settings.snapshot();
    Switch.MINTS.require(current);
    BigDecimal estimate = estimate(offered, current);
    Instant now = clock.instant();
    Order.State state = Order.State.pending(calendar.firstCloseAfter(now), null, null, offered);
    Order order =
        table.insert(Order.Kind.MINT, client.accountId(), now, null, minCoins, estimate, state);
    holds.take(EntryKind.MINT, order, offered, "assets");
    limits.admit(order, current, "assets");
    // The limit is never below its floor, so most orders need no look at the pool.
    if (estimate.compareTo(current.get(IssuanceSettings.INFLOW_FLOOR)) > 0) {
      BigDecimal inflowLimit =
          IssuanceSettings.inflowLimit(current, estimates.pricing(current).collateral());
      OrderLimits.require(estimate, inflowLimit, "inflow-limit", "assets", "a day's net inflow");
    }
    return order;
  }

  @Transactional
  public Order redeem(Caller client, RedemptionRequest request) {
    BigDecimal coins = Fields.amount("coins", request.coins(), Coin.MLV);
    Order.Payout payout =
        request.payout() == null
            ? Order.Payout.IN_KIND
            : Fields.choice("payout", request.payout(), Order.Payout.class);
    BigDecimal minValue = minimum("minValue", request.minValue(), Currency.USD);
    Settings.Snapshot current = settings.snapshot();
    Switch.REDEMPTIONS.require(current);
    BigDecimal estimate = coins.multiply(estimates.pricing(current).price());
    Instant now = clock.instant();
    Order.State state =
        Order.State.pending(calendar.firstCloseAfter(now), coins, null, Amounts.NONE);
    Order order =
        table.insert(
            Order.Kind.REDEMPTION, client.accountId(), now, payout, minValue, estimate, state);
    holds.take(EntryKind.REDEMPTION, order, Amounts.of(Coin.MLV, coins), "coins");
    limits.admit(order, current, "coins");
    return order;
  }

  /** Only until the close, however late its prices arrive: after it, the price can be known. */
  @Transactional
  public Order cancel(Caller caller, Set<Order.Kind> kinds, String id) {
    holds.lock();
    Order order = get(caller, kinds, id);
    Order.State state = order.state();
    if (state.status() != Order.Status.PENDING) {
      throw Refusal.conflict("wrong-status", "The order is already " + state.status().code() + ".");
    }
    Instant now = clock.instant();
    // Its day may have been declared a holiday since, and then the next one prices it.
    LocalDate valuation = calendar.onOrAfter(state.date());
    if (!now.isBefore(calendar.closeOf(valuation))) {
      throw Refusal.conflict(
          "past-cut-off", "The order's cut-off, the close of " + valuation + ", has passed.");
    }
    OrderOutcome cancelled =
        OrderOutcome.released(
            order,
            holds.held(order),
            state.because(Order.Status.CANCELLED, state.date(), null),
            now);
    outcomes.book(List.of(cancelled));
    limits.refund(order, calendar.firstCloseAfter(order.placedAt()));
    return cancelled.order();
  }

  public Order get(Caller caller, Set<Order.Kind> kinds, String id) {
    return table
        .find(id)
        .filter(order -> kinds.contains(order.kind()) && caller.maySee(order.account()))
        .map(this::current)
        .orElseThrow(() -> Refusal.notFound("such order"));
  }

  /** Newest first. */
  public Page<Order> list(Caller caller, Filter filter, PageRequest page) {
    return table.list(filter, caller.scope(filter.account()), page).map(this::current);
  }

  public long countPending() {
    return table.countPending();
  }

  /** Most mints offer dollars alone, and need no look at the market. */
  private BigDecimal estimate(Amounts offered, Settings.Snapshot current) {
    boolean plainDollars =
        offered.assets().equals(Set.of(Currency.USD))
            && !current.get(IssuanceSettings.REFUSED_ASSETS).contains(Currency.USD.code());
    return plainDollars ? offered.get(Currency.USD) : estimates.valueOf(offered, current);
  }

  /** A waiting offer of stocks is shown as the ledger holds it, after any split. */
  private Order current(Order order) {
    Order.State state = order.state();
    boolean offersStocks =
        state.status() == Order.Status.PENDING
            && state.holdings().assets().stream().anyMatch(Asset::isStock);
    return offersStocks ? order.with(state.holding(holds.held(order))) : order;
  }

  private static @Nullable BigDecimal minimum(String field, @Nullable String typed, Asset asset) {
    return typed == null ? null : Fields.amount(field, typed, asset);
  }
}
