package dev.mlv.issuance;

import com.fasterxml.jackson.annotation.JsonInclude;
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
import dev.mlv.custody.RecordsChanged;
import dev.mlv.custody.breaks.Breaks;
import dev.mlv.fixings.CutOffs;
import dev.mlv.instruments.Labels;
import dev.mlv.ledger.Book;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Places, finds and cancels orders. Each holds its funds until a valuation decides it. */
@Service
public class Orders {
  /** A mint as it was typed. */
  public record MintRequest(
      @Nullable List<@Nullable AssetLine> assets, @Nullable String minCoins) {}

  /**
   * A redemption as it was typed. An idempotency key from before {@code currency} existed must
   * still match its request, so a null one is left out of the JSON.
   */
  public record RedemptionRequest(
      @Nullable String coins,
      @Nullable String payout,
      @Nullable String minValue,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String currency) {}

  /** Which orders a list shows. The dates are those of their valuations, both included. */
  public record Filter(
      Set<Order.Kind> kinds,
      @Nullable String account,
      Order.@Nullable Status status,
      @Nullable LocalDate from,
      @Nullable LocalDate to) {}

  private final OrderRepository repository;
  private final AssetFields assets;
  private final OrderEstimates estimates;
  private final OrderLimits limits;
  private final OrderDeadlines deadlines;
  private final Holds holds;
  private final Settings settings;
  private final MarketData market;
  private final ApplicationEventPublisher events;
  private final CutOffs cutOffs;
  private final AcceptedAssets accepted;
  private final Breaks breaks;

  Orders(
      OrderRepository repository,
      AssetFields assets,
      OrderEstimates estimates,
      OrderLimits limits,
      OrderDeadlines deadlines,
      Holds holds,
      Settings settings,
      MarketData market,
      ApplicationEventPublisher events,
      CutOffs cutOffs,
      AcceptedAssets accepted,
      Breaks breaks) {
    this.repository = repository;
    this.assets = assets;
    this.estimates = estimates;
    this.limits = limits;
    this.deadlines = deadlines;
    this.holds = holds;
    this.settings = settings;
    this.market = market;
    this.events = events;
    this.cutOffs = cutOffs;
    this.accepted = accepted;
    this.breaks = breaks;
  }

  @Transactional
  public Order mint(Caller client, MintRequest request) {
    Amounts offered = assets.offered(request.assets());
    BigDecimal minCoins = minimum("minCoins", request.minCoins(), Coin.MLV);
    Settings.Snapshot current = settings.snapshot();
    Switch.MINTS.require(current);
    breaks.requireMintsAllowed();
    BigDecimal estimate = estimate(offered, current);
    Order order =
        place(
            OrderEntity.mint(
                client.accountId(),
                deadlines.placeNow(),
                offered,
                estimate,
                OrderFee.inForce(current),
                minCoins),
            offered,
            "assets");
    limits.admit(order, current, "assets");
    // The limit is never below its floor, so most orders need no look at the pool.
    if (estimate.compareTo(current.get(IssuanceSettings.INFLOW_FLOOR)) > 0) {
      BigDecimal inflowLimit =
          InflowLimit.dollars(current, estimates.pricing(current).collateral());
      OrderLimits.require(estimate, inflowLimit, "inflow-limit", "assets", "a day's net inflow");
    }
    return order;
  }

  @Transactional
  public Order redeem(Caller client, RedemptionRequest request) {
    BigDecimal coins = Fields.amount("coins", request.coins(), Coin.MLV);
    Order.Payout payout = payout(request);
    OrderEntity.Placement placement = deadlines.placeNow();
    Currency currency =
        request.currency() == null
            ? null
            : accepted.payoutCurrency(request.currency(), placement.valuation());
    BigDecimal minValue = minimum("minValue", request.minValue(), Currency.USD);
    Settings.Snapshot current = settings.snapshot();
    Switch.REDEMPTIONS.require(current);
    BigDecimal estimate = coins.multiply(estimates.pricing(current).price());
    Order order =
        place(
            OrderEntity.redemption(
                client.accountId(),
                placement,
                coins,
                payout,
                currency,
                estimate,
                OrderFee.inForce(current),
                minValue),
            Amounts.of(Coin.MLV, coins),
            "coins");
    limits.admit(order, current, "coins");
    return order;
  }

  /** Gives the order's funds back, unless its cut-off has passed. */
  @Transactional
  Order cancel(Caller caller, Set<Order.Kind> kinds, String id) {
    holds.lock();
    find(caller, kinds, id);
    Order order =
        repository
            .update(
                id,
                pending -> {
                  pending.cancel();
                  deadlines.requireNotPassed(pending.date());
                })
            .orElseThrow()
            .toOrder(market.labels());
    holds.release(order.kind().entryFor(order.status()), order, Book.client(order.account()));
    limits.refund(order, cutOffs.valuationFor(order.placedAt()));
    events.publishEvent(RecordsChanged.of(order));
    return order;
  }

  public Order get(Caller caller, Set<Order.Kind> kinds, String id) {
    return reply(find(caller, kinds, id), market.labels());
  }

  /** Newest first. */
  public Page<Order> list(Caller caller, Filter filter, PageRequest page) {
    Labels labels = market.labels();
    return repository
        .page(page, OrderRepository.matching(filter, caller.scope(filter.account())))
        .map(order -> reply(order, labels));
  }

  public long countPending() {
    return repository.countPending();
  }

  /** Stores a new order and holds its funds. A refusal for too little names the field. */
  Order place(OrderEntity pending, Amounts funds, String field) {
    // A settlement locks balances in its own order, and could deadlock with whoever locks two.
    if (funds.assets().size() > 1) {
      holds.lock();
    }
    Order order = insert(pending);
    holds.take(order.kind().entryForPlacing(), order, funds, field);
    return order;
  }

  /** Stores and announces a new order. */
  Order insert(OrderEntity pending) {
    Order order = repository.insert(pending).toOrder(market.labels());
    events.publishEvent(RecordsChanged.of(order));
    return order;
  }

  private OrderEntity find(Caller caller, Set<Order.Kind> kinds, String id) {
    return repository
        .findById(id)
        .filter(order -> kinds.contains(order.kind()) && caller.maySee(order.account()))
        .orElseThrow(() -> Refusal.notFound("such order"));
  }

  /** Most mints offer dollars alone, and need no look at the market. */
  private BigDecimal estimate(Amounts offered, Settings.Snapshot current) {
    boolean plainDollars =
        offered.assets().equals(Set.of(Currency.USD))
            && !current.get(IssuanceSettings.REFUSED_ASSETS).contains(Currency.USD.code());
    return plainDollars ? offered.get(Currency.USD) : estimates.valueOf(offered, current);
  }

  /** A waiting offer of stocks is shown as the ledger holds it, after any split. */
  private Order reply(OrderEntity entity, Labels labels) {
    Order order = entity.toOrder(labels);
    boolean offersStocks =
        order.status() == Order.Status.PENDING && !entity.assets().stocks().isEmpty();
    return offersStocks ? entity.toOrder(labels, holds.held(order)) : order;
  }

  private static Order.Payout payout(RedemptionRequest request) {
    if (request.payout() == null) {
      return request.currency() == null ? Order.Payout.IN_KIND : Order.Payout.CASH;
    }
    Order.Payout payout = Fields.choice("payout", request.payout(), Order.Payout.class);
    if (payout == Order.Payout.IN_KIND && request.currency() != null) {
      throw Refusal.invalid("currency", "goes only with a cash payout.");
    }
    return payout;
  }

  private static @Nullable BigDecimal minimum(String field, @Nullable String typed, Asset asset) {
    return typed == null ? null : Fields.amount(field, typed, asset);
  }
}
