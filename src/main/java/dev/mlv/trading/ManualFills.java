package dev.mlv.trading;

import com.fasterxml.jackson.annotation.JsonInclude;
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
import dev.mlv.trading.fills.FillDeviation;
import dev.mlv.trading.fills.FillLimits;
import dev.mlv.trading.fills.Fills;
import dev.mlv.trading.orders.ActionBooking;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrder.Status;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.OrderUpdate;
import dev.mlv.trading.orders.TradingProgress;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Trading by hand: lists the orders to place, and books the fills that come back in a file. */
@Service
public class ManualFills {
  /**
   * What an upload did, in orders.
   *
   * @param outstanding those that are still on the sheet
   * @param approvalId the request that the fills counted in {@code awaitingApproval} wait for
   */
  public record Receipt(
      int booked,
      int alreadyBooked,
      int outstanding,
      int awaitingApproval,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String approvalId) {}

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
  private final FillLimits limits;
  private final HeldFills heldFills;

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
      Clock clock,
      FillLimits limits,
      HeldFills heldFills) {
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
    this.limits = limits;
    this.heldFills = heldFills;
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
   * Takes all of a file's fills or none. Each ends its order, even one of zero shares. Those beyond
   * the {@link FillLimits} wait for a second person, and the others are booked at once.
   *
   * @param confirmPrices whether prices far from the valuation's are meant
   */
  @Transactional
  public Receipt upload(Caller caller, InputFile file, ReadOptions options, boolean confirmPrices) {
    requireInUse();
    reserves.lockPool();
    LocalDate today = openToday();
    Collection<OrderFills> inFile = read(file, options, today, confirmPrices);
    Map<String, HeldFills.HeldFill> held = heldFills.byOrder();
    List<OrderUpdate> fresh = new ArrayList<>();
    int alreadyBooked = 0;
    String approvalId = null;
    for (OrderFills each : inFile) {
      Optional<Execution> execution = each.execution(calendar);
      HeldFills.HeldFill waiting = held.get(each.order().id());
      if (execution.isEmpty()) {
        alreadyBooked++;
      } else if (waiting == null) {
        fresh.add(new OrderUpdate(each.order(), execution.get()));
      } else {
        waiting.requireSameAs(execution.get());
        approvalId = waiting.approval();
      }
    }

    List<FillDeviation> deviations = fills.deviations(fresh);
    Set<FillDeviation> near = limits.admit(deviations, today);
    List<FillDeviation> far = deviations.stream().filter(each -> !near.contains(each)).toList();
    fills.book(near.stream().map(each -> each.fill().execution()).toList());
    if (!far.isEmpty()) {
      approvalId = heldFills.hold(caller, far);
    }
    dispatcher.dispatch();
    audit.record(
        caller,
        "fills.uploaded",
        today.toString(),
        Counts.of(near.size(), "order") + (confirmPrices ? ", prices confirmed" : ""));
    return new Receipt(
        near.size(),
        alreadyBooked,
        outstanding().size(),
        inFile.size() - alreadyBooked - near.size(),
        approvalId);
  }

  private Collection<OrderFills> read(
      InputFile file, ReadOptions options, LocalDate today, boolean confirmPrices) {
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
            double split = known.splitRatio(order.asset(), fill.date(), today);
            byOrder
                .computeIfAbsent(order.id(), id -> new OrderFills(order, fill.date(), split))
                .add(fill, confirmPrices);
          }
          return row;
        });
    if (byOrder.isEmpty()) {
      throw Refusal.invalid("No row of the file has a number in the column 'filled'.");
    }
    return byOrder.values();
  }

  /** The orders with no fill yet: the oldest batch first, and by symbol within each. */
  private List<BrokerOrder> outstanding() {
    Set<String> held = heldFills.byOrder().keySet();
    return dispatcher.outstanding().stream()
        .filter(order -> !held.contains(order.id()))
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
