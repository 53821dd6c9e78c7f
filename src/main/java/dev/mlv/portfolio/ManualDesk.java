package dev.mlv.portfolio;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.CsvWriter;
import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.MarketData;
import dev.mlv.market.MarketSnapshot;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import dev.mlv.market.TradingCalendar;
import dev.mlv.portfolio.BrokerOrder.Status;
import dev.mlv.portfolio.broker.Broker;
import dev.mlv.portfolio.broker.Execution;
import dev.mlv.portfolio.broker.ManualBroker;
import dev.mlv.reserves.Reserves;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * The manual broker's paperwork: a sheet of orders to place, and the same sheet back with fills.
 */
@Service
public class ManualDesk {
  /** A price this many times off the valuation's is a slip, unless the operator confirms it. */
  private static final double PRICE_FACTOR_MAX = 2;

  /** A purchase by quantity can come out a little above the dollars that were asked for. */
  private static final BigDecimal OVERSPEND_MAX = new BigDecimal("1.05");

  /** What an upload did, in orders. */
  public record Receipt(int booked, int alreadyBooked, int outstanding) {}

  private final Broker broker;
  private final BrokerOrders orders;
  private final Fills fills;
  private final Dispatcher dispatcher;
  private final TradingProgress progress;
  private final CorporateActions actions;
  private final Reserves reserves;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Audit audit;
  private final Clock clock;

  ManualDesk(
      Broker broker,
      BrokerOrders orders,
      Fills fills,
      Dispatcher dispatcher,
      TradingProgress progress,
      CorporateActions actions,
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
    for (BrokerOrder order : dispatcher.outstanding()) {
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
    Map<String, List<FillRow>> byOrder = new LinkedHashMap<>();
    List<Optional<FillRow>> rows =
        SmallTable.read(
            file,
            options,
            FillRow.COLUMNS,
            row -> {
              if (!row.has(FillRow.FILLED)) {
                return Optional.empty();
              }
              FillRow fill = FillRow.read(row, order(row.text(FillRow.ORDER)), today);
              List<FillRow> soFar =
                  byOrder.computeIfAbsent(fill.order().id(), id -> new ArrayList<>());
              soFar.add(fill);
              if (!fill.order().status().isFinal()) {
                requirePlausible(
                    soFar,
                    known.splitRatio(fill.order().symbol(), fill.date(), today),
                    confirmPrices);
              }
              return Optional.of(fill);
            });
    if (rows.stream().allMatch(Optional::isEmpty)) {
      throw Refusal.invalid("No row of the file has a number in the column 'filled'.");
    }
    List<Execution> executions = new ArrayList<>();
    byOrder.values().forEach(parts -> execution(parts, known, today).ifPresent(executions::add));
    fills.book(executions);
    dispatcher.advance();
    audit.record(
        caller,
        "fills.uploaded",
        today.toString(),
        executions.size() + " orders" + (confirmPrices ? ", prices confirmed" : ""));
    return new Receipt(
        executions.size(), byOrder.size() - executions.size(), dispatcher.outstanding().size());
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

  /**
   * The order is in today's shares, each of which was {@code 1 / split} of a share when it filled.
   */
  private static void requirePlausible(List<FillRow> parts, double split, boolean confirmPrices) {
    FillRow fill = parts.get(parts.size() - 1);
    BrokerOrder order = fill.order();
    if (!fill.date().equals(parts.get(0).date())) {
      throw Refusal.invalid("date", "must be the same for all fills of one order.");
    }
    double factor = fill.price().doubleValue() / split / order.price().doubleValue();
    if (!confirmPrices
        && fill.shares().signum() > 0
        && (factor > PRICE_FACTOR_MAX || factor < 1 / PRICE_FACTOR_MAX)) {
      throw Refusal.invalid(
          "price",
          "is far from the last close of %s, %s. If it is right, send confirm-prices=true."
              .formatted(order.symbol(), order.price().toPlainString()));
    }
    BigDecimal notional = order.notional();
    if (notional != null
        && sum(parts, FillRow::dollars).compareTo(notional.multiply(OVERSPEND_MAX)) > 0) {
      throw Refusal.invalid(
          "filled", "costs more than the order's " + notional.toPlainString() + " dollars.");
    }
    if (notional == null
        && sum(parts, FillRow::shares).doubleValue() * split
            > Math.ceil(order.quantity().doubleValue())) {
      throw Refusal.invalid(
          "filled", "is more than the order's " + order.quantity().toPlainString() + " shares.");
    }
  }

  /** Empty if the order was booked with these very fills before. */
  private Optional<Execution> execution(
      List<FillRow> parts, MarketSnapshot known, LocalDate today) {
    BrokerOrder order = parts.get(0).order();
    LocalDate date = parts.get(0).date();
    BigDecimal shares = sum(parts, FillRow::shares);
    BigDecimal dollars = sum(parts, FillRow::dollars);
    if (order.status().isFinal()) {
      if (shares.compareTo(order.filledQuantity()) != 0
          || dollars.compareTo(order.filledAmount()) != 0) {
        throw Refusal.conflict(
            "order-ended",
            "The order "
                + order.id()
                + " has ended with another fill. Correct it with an adjustment.");
      }
      return Optional.empty();
    }
    double left =
        order.notional() != null
            ? order.notional().subtract(dollars).doubleValue()
            : (order.quantity().doubleValue()
                    - shares.doubleValue() * known.splitRatio(order.symbol(), date, today))
                * order.price().doubleValue();
    boolean inFull = shares.signum() > 0 && left < Trade.PURCHASE_MIN.doubleValue();
    return Optional.of(
        new Execution(
            order.id(),
            inFull ? Status.FILLED : Status.EXPIRED,
            shares,
            dollars,
            calendar.closeOf(date),
            inFull ? null : "The operator filled no more."));
  }

  private static BigDecimal sum(List<FillRow> parts, Function<FillRow, BigDecimal> figure) {
    return parts.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void requireInUse() {
    if (!isInUse()) {
      throw Refusal.conflict(
          "not-manual",
          "Orders go to the broker by themselves, and their fills come back the same way.");
    }
  }
}
