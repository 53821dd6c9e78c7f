package dev.mlv.trading.fills;

import static dev.mlv.common.Currency.USD;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Tokens;
import dev.mlv.controls.Alerts;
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
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrder.Status;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Books what the broker reports, once, however often and by whichever replica it is heard. */
@Component
public class Fills {
  private record News(BrokerOrder order, Execution execution) {
    BigDecimal shares() {
      return execution.quantity().subtract(order.filledQuantity());
    }

    BigDecimal dollars() {
      return execution.amount().subtract(order.filledAmount());
    }

    boolean isFill() {
      return shares().signum() > 0;
    }

    boolean isNew() {
      return isFill() || (shares().signum() == 0 && execution.status() != order.status());
    }
  }

  private final BrokerOrders orders;
  private final TradingProgress progress;
  private final RedemptionSales sales;
  private final Ledger ledger;
  private final Balances balances;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Alerts alerts;

  Fills(
      BrokerOrders orders,
      TradingProgress progress,
      RedemptionSales sales,
      Ledger ledger,
      Balances balances,
      MarketData market,
      TradingCalendar calendar,
      Alerts alerts) {
    this.orders = orders;
    this.progress = progress;
    this.sales = sales;
    this.ledger = ledger;
    this.balances = balances;
    this.market = market;
    this.calendar = calendar;
    this.alerts = alerts;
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
    Map<String, BrokerOrder> released = new HashMap<>();
    orders.released().forEach(order -> released.put(order.id(), order));
    List<News> news = new ArrayList<>();
    for (Execution execution : executions) {
      BrokerOrder order = released.remove(execution.orderId());
      if (order != null && !calendar.dateOf(execution.at()).isAfter(state.today())) {
        news.add(new News(order, execution));
      }
    }
    news.removeIf(item -> !item.isNew());
    if (news.isEmpty()) {
      return;
    }
    orders.update(news.stream().map(News::execution).toList());
    news.stream()
        .filter(News::isFill)
        .collect(
            Collectors.groupingBy(
                item -> calendar.dateOf(item.execution().at()), TreeMap::new, Collectors.toList()))
        .forEach((date, fills) -> post(date, fills, state));
    followUp(news);
  }

  private void post(LocalDate date, List<News> fills, TradingProgress.State state) {
    MarketSnapshot known = market.snapshot();
    List<RecordedAction> missed =
        known.actionsDue(date, known.lastActionId(), state.today()).stream()
            .filter(recorded -> recorded.id() <= state.lastAction())
            .toList();
    boolean forRedemptions =
        fills.stream().anyMatch(fill -> fill.order().source() == Source.REDEMPTIONS);
    List<Book> sellers = forRedemptions ? sales.sellers() : List.of();
    FillAllocation sheet = new FillAllocation(balances::of);
    for (News fill : fills) {
      Source source = fill.order().source();
      sheet.add(
          source == Source.REDEMPTIONS ? sellers : List.of(source.book()),
          fill.order().instrumentId(),
          amounts(fill, missed));
    }
    Instant at =
        fills.stream()
            .map(fill -> fill.execution().at())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Entry entry = Entry.of(EntryKind.TRADE, Tokens.id("fill"), at);
    sheet.addTo(entry);
    ledger.post(entry);
  }

  /** The signed amounts of a fill, with the corporate actions that were booked before it was. */
  private static Map<Asset, BigDecimal> amounts(News fill, List<RecordedAction> missed) {
    boolean buys = fill.order().side() == Side.BUY;
    Map<Asset, BigDecimal> amounts = new HashMap<>();
    amounts.put(fill.order().instrumentId(), buys ? fill.shares() : fill.shares().negate());
    amounts.put(USD, buys ? fill.dollars().negate() : fill.dollars());
    for (RecordedAction action : missed) {
      Amounts change =
          action.changeTo(amounts.getOrDefault(action.instrumentId(), BigDecimal.ZERO));
      change.quantities().forEach((asset, amount) -> amounts.merge(asset, amount, BigDecimal::add));
    }
    return amounts;
  }

  /** What the pool failed to trade is tried again with the next day's flows. */
  private void followUp(List<News> news) {
    List<News> unfilled =
        news.stream()
            .filter(
                item ->
                    item.execution().status().isFinal()
                        && item.execution().status() != Status.FILLED)
            .toList();
    progress.arrived(
        unfilled.stream()
            .map(News::order)
            .filter(order -> order.source().isPool())
            .<Asset>map(order -> order.side() == Side.BUY ? USD : order.instrumentId())
            .toList());
    List<News> rejected =
        unfilled.stream().filter(item -> item.execution().status() == Status.REJECTED).toList();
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
