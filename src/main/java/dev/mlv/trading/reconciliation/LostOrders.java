package dev.mlv.trading.reconciliation;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import dev.mlv.database.UnnestRows;
import dev.mlv.marketdata.MarketData;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.brokers.Broker;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.LostOrder;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Notices that the broker is ahead of the database, as after a restore from a backup. Trading
 * stops, and so do mints and redemptions, until two operators have booked what the broker did.
 */
@Service
public class LostOrders implements Approvable<LostOrders.Booking> {
  /** The orders that were shown to the approver. */
  public record Booking(List<String> orders) {}

  private final JdbcClient jdbc;
  private final Broker broker;
  private final BrokerOrders orders;
  private final TradingProgress progress;
  private final Reserves reserves;
  private final Switches switches;
  private final Approvals approvals;
  private final Alerts alerts;
  private final TransactionTemplate transaction;
  private final MarketData market;

  /** Not stored: a restored database would say that the search had been made. */
  private volatile @Nullable LocalDate searchedOn;

  LostOrders(
      JdbcClient jdbc,
      Broker broker,
      BrokerOrders orders,
      TradingProgress progress,
      Reserves reserves,
      Switches switches,
      Approvals approvals,
      Alerts alerts,
      TransactionTemplate transaction,
      MarketData market) {
    this.jdbc = jdbc;
    this.broker = broker;
    this.orders = orders;
    this.progress = progress;
    this.reserves = reserves;
    this.switches = switches;
    this.approvals = approvals;
    this.alerts = alerts;
    this.transaction = transaction;
    this.market = market;
  }

  /** Those that are not booked yet. */
  public List<LostOrder> list() {
    return jdbc.sql("select * from lost_order order by symbol, id")
        .query(
            (row, n) ->
                new LostOrder(
                    row.getString("id"),
                    row.getString("symbol"),
                    Coded.parse(Side.class, row.getString("side")),
                    row.getBigDecimal("filled_quantity"),
                    row.getBigDecimal("filled_amount")))
        .list();
  }

  /** Asks a second person to agree that all of them are booked to the pool. */
  @Transactional
  public Approval requestBooking(Caller caller) {
    List<LostOrder> lost = list();
    if (lost.isEmpty()) {
      throw Refusal.conflict("nothing-to-book", "The broker has no orders that the books lack.");
    }
    return approvals.request(
        caller,
        this,
        new Booking(lost.stream().map(LostOrder::id).toList()),
        "Book %s that only the broker has to the pool, and resume trading: $%s bought and $%s sold"
            .formatted(
                Counts.of(lost.size(), "order"), total(lost, Side.BUY), total(lost, Side.SELL)));
  }

  @Override
  public String kind() {
    return "lost-orders";
  }

  @Override
  public Class<Booking> type() {
    return Booking.class;
  }

  /** They become open orders of the suspense book, whose fills are then fetched like any others. */
  @Override
  public void apply(Booking booking, Caller approver) {
    reserves.lockPool();
    Set<String> agreed = Set.copyOf(booking.orders());
    Map<String, Trade> byId = new LinkedHashMap<>();
    for (LostOrder lost : list()) {
      if (agreed.contains(lost.id())) {
        byId.put(
            lost.id(),
            Trade.ofShares(
                Source.SUSPENSE,
                stockOf(lost).code(),
                lost.side(),
                lost.filledQuantity(),
                BigDecimal.ZERO));
      }
    }
    LocalDate date = progress.state().valuationDate();
    orders.record("restored-" + date, date, byId, BrokerOrder.Status.OPEN);
    jdbc.sql("delete from lost_order where id = any (?::text[])")
        .param(agreed.toArray(new String[0]))
        .update();
    if (!exist()) {
      alerts.clear(TradingAlert.BROKER_AHEAD, TradingAlert.POOL);
    }
  }

  public boolean exist() {
    return jdbc.sql("select exists (select from lost_order)").query(Boolean.class).single();
  }

  /** Searches before this process sends its first order, and then once for each trading day. */
  public void searchIfDue() {
    LocalDate date = Objects.requireNonNullElse(progress.state().tradedOn(), LocalDate.EPOCH);
    if (!date.equals(searchedOn)) {
      search();
      searchedOn = date;
    }
  }

  void search() {
    List<LostOrder> found = broker.lostOrders(orders::known);
    if (!found.isEmpty()) {
      transaction.executeWithoutResult(status -> pause(found));
    }
  }

  private void pause(List<LostOrder> found) {
    reserves.lockPool();
    Set<String> bookedMeanwhile = orders.known(found.stream().map(LostOrder::id).toList());
    UnnestRows rows = new UnnestRows(5);
    found.stream()
        .filter(lost -> !bookedMeanwhile.contains(lost.id()))
        .forEach(
            lost ->
                rows.add(
                    lost.id(),
                    lost.symbol(),
                    lost.side(),
                    lost.filledQuantity(),
                    lost.filledAmount()));
    if (rows.rows() == 0) {
      return;
    }
    jdbc.sql(
            """
            insert into lost_order
            select * from unnest(?::text[], ?::text[], ?::text[], ?::numeric[], ?::numeric[])
            on conflict (id) do update
              set filled_quantity = excluded.filled_quantity, filled_amount = excluded.filled_amount
            """)
        .params(rows.arrays())
        .update();
    Stream.of(Switch.MINTS, Switch.REDEMPTIONS)
        .filter(switches::isOn)
        .forEach(which -> switches.set(Caller.SYSTEM, which, false));
    alerts.raise(
        TradingAlert.BROKER_AHEAD,
        TradingAlert.POOL,
        "The broker has %s of ours that the database lacks, as after a restore. Trading, mints and redemptions are paused until the books catch up."
            .formatted(Counts.of(rows.rows(), "order")));
  }

  private Asset stockOf(LostOrder lost) {
    return market
        .labels()
        .find(lost.symbol())
        .orElseThrow(
            () ->
                Refusal.conflict(
                    "unknown-symbol",
                    "No instrument is called " + lost.symbol() + ". Add it as a member first."));
  }

  private static String total(List<LostOrder> lost, Side side) {
    return lost.stream()
        .filter(order -> order.side() == side)
        .map(LostOrder::filledAmount)
        .reduce(new BigDecimal("0.00"), BigDecimal::add)
        .toPlainString();
  }
}
