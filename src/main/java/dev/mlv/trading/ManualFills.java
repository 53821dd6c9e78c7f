package dev.mlv.trading;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.common.CsvWriter;
import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.brokers.Broker;
import dev.mlv.trading.brokers.ManualBroker;
import dev.mlv.trading.files.FillRow;
import dev.mlv.trading.files.OrderFills;
import dev.mlv.trading.fills.Fills;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrder.Status;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.TradingProgress;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Trading by hand: lists the orders to place, and books the fills that come back in a file. */
@Service
public class ManualFills {
  /** What an upload did, in orders. */
  public record Receipt(int booked, int alreadyBooked, int outstanding) {}

  private final Broker broker;
  private final BrokerOrders orders;
  private final Fills fills;
  private final OrderDispatcher dispatcher;
  private final TradingProgress progress;
  private final ActionBooking actions;
  private final Reserves reserves;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Audit audit;
  private final Clock clock;

  ManualFills(
      Broker broker,
      BrokerOrders orders,
      Fills fills,
      OrderDispatcher dispatcher,
      TradingProgress progress,
      ActionBooking actions,
      Reserves reserves,
      MarketData market,
      TradingCalendar calendar,
      Audit audit,
      Clock clock) {
    this.broker = broker;
    this.orders = orders;
    this.fills = fills;
    this.dispatcher = dispatcher;
    this.progress = progress;
    this.actions = actions;
    this.reserves = reserves;
    this.market = market;
    this.calendar = calendar;
    this.audit = audit;
    this.clock = clock;
  }

  /** Whether orders are placed by hand. Otherwise the other methods refuse. */
  public boolean isInUse() {
    return broker instanceof ManualBroker;
  }

  /** The outstanding orders as CSV, with empty columns for their fills. */
  public String sheet() {
    requireInUse();
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row(
        "order",
        "batch",
        "side",
        "symbol",
        "shares",
        "dollars",
        "last close",
        "filled",
        "price",
        "date");
    for (BrokerOrder order : outstanding()) {
      csv.row(
          order.id(),
          order.batch(),
          order.side(),
          order.symbol(),
          order.quantity(),
          order.notional(),
          order.price(),
          null,
          null,
          null);
    }
    return text.toString();
  }

  /**
   * Books all of a file's fills or none, and ends each order that has one, even of zero shares.
   *
   * @param confirmPrices whether prices far from the valuation's are meant
   */
  @Transactional
  public Receipt upload(Caller caller, InputFile file, ReadOptions options, boolean confirmPrices) {
    requireInUse();
    reserves.lockPool();
    LocalDate today = openToday();
    MarketSnapshot known = market.snapshot();
    Map<String, OrderFills> byOrder = new LinkedHashMap<>();
    SmallTable.read(
        file,
        options,
        FillRow.COLUMNS,
        row -> {
          if (FillRow.isFill(row)) {
            BrokerOrder order = order(row.text(FillRow.ORDER));
            FillRow fill = FillRow.read(row, order, today, calendar);
            double split = known.splitRatio(order.instrumentId(), fill.date(), today);
            byOrder
                .computeIfAbsent(order.id(), id -> new OrderFills(order, fill.date(), split))
                .add(fill, confirmPrices);
          }
          return row;
        });
    if (byOrder.isEmpty()) {
      throw Refusal.invalid("No row of the file has a number in the column 'filled'.");
    }
    List<Execution> executions =
        byOrder.values().stream().flatMap(each -> each.execution(calendar).stream()).toList();
    fills.book(executions);
    dispatcher.dispatch();
    audit.record(
        caller,
        "fills.uploaded",
        today.toString(),
        Counts.of(executions.size(), "order") + (confirmPrices ? ", prices confirmed" : ""));
    return new Receipt(
        executions.size(), byOrder.size() - executions.size(), dispatcher.outstanding().size());
  }

  /** The oldest batch first, and by symbol within each. */
  private List<BrokerOrder> outstanding() {
    return dispatcher.outstanding().stream()
        .collect(Collectors.groupingBy(BrokerOrder::batch, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(batch -> batch.stream().sorted(Comparator.comparing(BrokerOrder::symbol)))
        .toList();
  }

  /** The day after the latest valuation opens at midnight, with its corporate actions. */
  private LocalDate openToday() {
    LocalDate next = calendar.next(progress.state().valuationDate());
    if (!next.isAfter(calendar.dateOf(clock.instant()))) {
      actions.apply(next);
    }
    return progress.state().today();
  }

  private BrokerOrder order(String id) {
    return orders
        .find(id)
        .filter(order -> order.status() != Status.WAITING)
        .orElseThrow(() -> Refusal.invalid("order", "must be an id from the sheet of orders."));
  }

  private void requireInUse() {
    if (!isInUse()) {
      throw Refusal.conflict(
          "not-manual",
          "Orders go to the broker by themselves, and their fills come back the same way.");
    }
  }
}
