package dev.mlv.trading.fills;

import static dev.mlv.common.Currency.USD;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.Tokens;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Setting;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.orders.ActionBooking;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrder.Status;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.MarketQuotes;
import dev.mlv.trading.orders.OrderUpdate;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import dev.mlv.trading.orders.TradingSettings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Books each fill once, however often the broker reports it and whichever replica hears it. */
@Component
public class Fills {

  private final BrokerOrders orders;
  private final TradingProgress progress;
  private final RedemptionSales sales;
  private final Ledger ledger;
  private final Balances balances;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Alerts alerts;
  private final Settings settings;
  private final ActionBooking actions;
  private final RedemptionPurchases purchases;

  Fills(
      BrokerOrders orders,
      TradingProgress progress,
      RedemptionSales sales,
      Ledger ledger,
      Balances balances,
      MarketData market,
      TradingCalendar calendar,
      Alerts alerts,
      Settings settings,
      ActionBooking actions,
      RedemptionPurchases purchases) {
    this.orders = orders;
    this.progress = progress;
    this.sales = sales;
    this.ledger = ledger;
    this.balances = balances;
    this.market = market;
    this.calendar = calendar;
    this.alerts = alerts;
    this.settings = settings;
    this.actions = actions;
    this.purchases = purchases;
  }

  /**
   * The caller holds the pool's lock. A fill of a day that the books have not reached is left for
   * later: it belongs in that day's valuation, and is in that day's shares.
   */
  public void book(List<Execution> executions) {
    if (executions.isEmpty()) {
      return;
    }
    TradingProgress.State state = progress.state();
    List<OrderUpdate> updates =
        orders.report(
            executions.stream()
                .filter(execution -> !calendar.dateOf(execution.at()).isAfter(state.today()))
                .toList());
    updates.stream()
        .filter(OrderUpdate::isFill)
        .collect(
            Collectors.groupingBy(
                update -> calendar.dateOf(update.execution().at()),
                TreeMap::new,
                Collectors.toList()))
        .forEach((date, fills) -> bookDay(date, fills, state));
    handleUnfilled(updates);
  }

  /**
   * The dollars by which each fill would raise or lower what the books are worth at the latest
   * closes, with the corporate actions since its date.
   */
  public List<FillDeviation> deviations(List<OrderUpdate> fills) {
    TradingProgress.State state = progress.state();
    MarketQuotes quotes = new MarketQuotes(market.snapshot(), state);
    Map<LocalDate, List<RecordedAction>> missed = new HashMap<>();
    List<FillDeviation> deviations = new ArrayList<>();
    for (OrderUpdate fill : fills) {
      LocalDate date = calendar.dateOf(fill.execution().at());
      BigDecimal gain =
          amounts(fill, missed.computeIfAbsent(date, day -> actionsSince(day, state)))
              .entrySet()
              .stream()
              .map(amount -> amount.getValue().multiply(quotes.price(amount.getKey())))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      deviations.add(new FillDeviation(fill, USD.roundDown(gain)));
    }
    return deviations;
  }

  /**
   * Books the difference between an ended order's fill and the right one, as an entry of today. The
   * pool takes that of a trade for redemptions, whose clients have been paid.
   */
  void correct(OrderUpdate correction) {
    TradingProgress.State state = progress.state();
    BrokerOrder order = correction.order();
    LocalDate date = calendar.dateOf(correction.execution().at());
    List<RecordedAction> missed = actionsSince(date, state);
    Map<Asset, BigDecimal> amounts = amounts(correction, missed);
    Book book = order.source() == Source.REDEMPTIONS ? Book.BASKET : order.source().book();
    // An action that becomes known later must count the shares as of the fill.
    Entry trade =
        tradeEntry("correction", date, settlementDays(order), calendar.closeOf(state.today()))
            .entitledFrom(correction.execution().at());
    FillAllocation allocation = new FillAllocation(balances::of);
    post(trade, allocation, separate(correction, allocation.add(book, amounts), missed, trade));
    orders.correct(correction.execution());
    progress.arrived(
        amounts.entrySet().stream()
            .filter(amount -> amount.getValue().signum() > 0)
            .map(Map.Entry::getKey)
            .toList());
  }

  /** Shares and currencies settle on different days, so each have their own entry. */
  private void bookDay(LocalDate date, List<OrderUpdate> fills, TradingProgress.State state) {
    fills.stream()
        .collect(
            Collectors.groupingBy(
                fill -> settlementDays(fill.order()), LinkedHashMap::new, Collectors.toList()))
        .forEach((days, alike) -> bookTogether(date, days, alike, state));
  }

  private void bookTogether(
      LocalDate date,
      Setting<Integer> settlementDays,
      List<OrderUpdate> fills,
      TradingProgress.State state) {
    List<RecordedAction> missed = actionsSince(date, state);
    boolean forRedemptions =
        fills.stream().anyMatch(fill -> fill.order().source() == Source.REDEMPTIONS);
    RedemptionSales.Sellers sellers =
        forRedemptions ? sales.sellers() : RedemptionSales.Sellers.NONE;
    Instant at =
        fills.stream()
            .map(fill -> fill.execution().at())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Entry trade = tradeEntry("fill", date, settlementDays, at);
    FillAllocation allocation = new FillAllocation(balances::of);
    List<Entry> restatements = new ArrayList<>();
    for (OrderUpdate fill : fills) {
      BrokerOrder order = fill.order();
      Map<Book, Map<Asset, BigDecimal>> parts;
      if (order.isRedemptionPurchase()) {
        parts = allocation.add(purchases.filled(order.asset()), amounts(fill, missed));
      } else if (order.source() == Source.REDEMPTIONS) {
        parts = allocation.addSale(sellers.of(order.asset()), order.asset(), amounts(fill, missed));
      } else {
        parts = allocation.add(order.source().book(), amounts(fill, missed));
      }
      restatements.addAll(separate(fill, parts, missed, trade));
    }
    post(trade, allocation, restatements);
  }

  private Entry tradeEntry(
      String idPrefix, LocalDate tradeDate, Setting<Integer> settlementDays, Instant at) {
    LocalDate date = tradeDate;
    for (int days = settings.get(settlementDays); days > 0; days--) {
      date = calendar.next(date);
    }
    return Entry.of(EntryKind.TRADE, Tokens.id(idPrefix), at).settlingOn(date);
  }

  private void post(Entry trade, FillAllocation allocation, List<Entry> restatements) {
    allocation.addTo(trade);
    ledger.postTogether(Stream.concat(Stream.of(trade), restatements.stream()).toList());
  }

  /** Gives what the missed actions made of each book's part of a fill entries of their own. */
  private List<Entry> separate(
      OrderUpdate fill,
      Map<Book, Map<Asset, BigDecimal>> parts,
      List<RecordedAction> missed,
      Entry trade) {
    Asset asset = fill.order().asset();
    if (missed.stream().noneMatch(action -> action.instrumentId().equals(asset))) {
      return List.of();
    }
    // A part is the same fraction of every amount, and the largest gives it most exactly.
    Map.Entry<Asset, BigDecimal> largest =
        Collections.max(
            amounts(fill, missed).entrySet(),
            Map.Entry.comparingByValue(Comparator.comparing(BigDecimal::abs)));
    if (largest.getValue().signum() == 0) {
      return List.of();
    }
    BigDecimal shares = fill.order().side() == Side.BUY ? fill.shares() : fill.shares().negate();
    List<Entry> entries = new ArrayList<>();
    parts.forEach(
        (book, part) -> {
          BigDecimal traded =
              shares
                  .multiply(part.getOrDefault(largest.getKey(), BigDecimal.ZERO))
                  .divide(largest.getValue(), asset.places(), RoundingMode.HALF_EVEN);
          entries.addAll(actions.separate(missed, trade, book, new Amount(asset, traded)));
        });
    return entries;
  }

  private static Setting<Integer> settlementDays(BrokerOrder order) {
    return order.asset() instanceof Currency
        ? TradingSettings.SPOT_SETTLEMENT_DAYS
        : TradingSettings.SETTLEMENT_DAYS;
  }

  /** The corporate actions after the date that the books have had already. */
  private List<RecordedAction> actionsSince(LocalDate date, TradingProgress.State state) {
    MarketSnapshot known = market.snapshot();
    return known.actionsDue(date, known.lastActionId(), state.today()).stream()
        .filter(recorded -> recorded.id() <= state.lastAction())
        .toList();
  }

  /** The signed amounts of a fill, with the corporate actions that were booked before it was. */
  private Map<Asset, BigDecimal> amounts(OrderUpdate fill, List<RecordedAction> missed) {
    boolean buys = fill.order().side() == Side.BUY;
    Map<Asset, BigDecimal> amounts = new HashMap<>();
    amounts.put(fill.order().asset(), buys ? fill.shares() : fill.shares().negate());
    amounts.put(USD, buys ? fill.amount().negate() : fill.amount());
    for (RecordedAction action : missed) {
      Amounts change =
          actions.changeTo(action, amounts.getOrDefault(action.instrumentId(), BigDecimal.ZERO));
      change.quantities().forEach((asset, amount) -> amounts.merge(asset, amount, BigDecimal::add));
    }
    return amounts;
  }

  /** What the pool failed to trade is tried again with the next day's flows. */
  private void handleUnfilled(List<OrderUpdate> updates) {
    List<OrderUpdate> unfilled =
        updates.stream()
            .filter(
                update ->
                    update.execution().status().isFinal()
                        && update.execution().status() != Status.FILLED)
            .toList();
    progress.arrived(
        unfilled.stream()
            .map(OrderUpdate::order)
            .filter(order -> order.source().isPool())
            .map(order -> order.side() == Side.BUY ? USD : order.asset())
            .toList());
    List<OrderUpdate> rejected =
        unfilled.stream().filter(update -> update.execution().status() == Status.REJECTED).toList();
    if (!rejected.isEmpty()) {
      BrokerOrder first = rejected.get(0).order();
      alerts.raise(
          TradingAlert.BROKER_REJECTED,
          TradingAlert.POOL,
          "The broker rejected %d of the orders of %s, first the one to %s %s: %s"
              .formatted(
                  rejected.size(),
                  first.batch(),
                  first.side().code(),
                  first.symbol(),
                  rejected.get(0).execution().reason()));
    }
  }
}
