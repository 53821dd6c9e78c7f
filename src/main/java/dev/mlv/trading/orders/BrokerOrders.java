package dev.mlv.trading.orders;

import static java.util.Objects.requireNonNull;

import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Tokens;
import dev.mlv.database.Query;
import dev.mlv.database.UnnestRows;
import dev.mlv.instruments.Instruments;
import dev.mlv.market.ShareRatio;
import dev.mlv.marketdata.MarketData;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The record of every broker order. Whoever changes it holds the pool's lock. */
@Service
public class BrokerOrders {
  private static final String ACTIVE = "status in ('waiting', 'sending', 'open')";
  private static final int ID_LENGTH_MAX = 128;

  private final JdbcClient jdbc;
  private final MarketData market;
  private final TradingProgress progress;

  BrokerOrders(JdbcClient jdbc, MarketData market, TradingProgress progress) {
    this.jdbc = jdbc;
    this.market = market;
    this.progress = progress;
  }

  /** Newest first. */
  public Page<BrokerOrder> list(
      @Nullable String batch, BrokerOrder.@Nullable Status status, PageRequest page) {
    return page.page(
        new Query("select * from broker_order")
            .where("serial < ?", page.before())
            .where("batch = ?", batch)
            .where("status = ?", status)
            .list(jdbc, "serial desc", page.rows(), BrokerOrder::read),
        BrokerOrder::serial);
  }

  public Optional<BrokerOrder> find(String id) {
    return jdbc.sql("select * from broker_order where id = ?")
        .param(Fields.oneLine(id, ID_LENGTH_MAX))
        .query(BrokerOrder::read)
        .optional();
  }

  /** Those of the ids that are recorded here. */
  public Set<String> known(List<String> ids) {
    return jdbc.sql("select id from broker_order where id = any (?::text[])")
        .param(ids.toArray(new String[0]))
        .query((row, n) -> row.getString(1))
        .set();
  }

  /** Those that are not final, oldest first. */
  public List<BrokerOrder> active() {
    return jdbc.sql("select * from broker_order where " + ACTIVE + " order by serial")
        .query(BrokerOrder::read)
        .list();
  }

  /** Those that are with the broker or on their way there, oldest first. */
  public List<BrokerOrder> released() {
    return active().stream().filter(order -> order.status() != BrokerOrder.Status.WAITING).toList();
  }

  /** The sources that have an order that is not final. */
  public Set<Source> busy() {
    return jdbc.sql("select distinct source from broker_order where " + ACTIVE)
        .query((row, n) -> Coded.parse(Source.class, row.getString(1)))
        .set();
  }

  /** The pool's waiting purchases, if none of its sales is outstanding. */
  public List<BrokerOrder> readyToRelease() {
    return jdbc.sql(
            """
            select * from broker_order where status = 'waiting' and not exists (
              select from broker_order where status in ('sending', 'open')
                and side = 'sell' and source in ('basket', 'dividend'))
            order by serial
            """)
        .query(BrokerOrder::read)
        .list();
  }

  /** Those of the batch that ended without being filled in full. */
  public List<BrokerOrder> unfilled(String batch) {
    return jdbc.sql(
            "select * from broker_order where batch = ? and status in ('expired', 'rejected', 'cancelled')")
        .param(batch)
        .query(BrokerOrder::read)
        .list();
  }

  /**
   * Records orders under new ids, which no order of a lost or restored database can share. Each
   * trade names its stock by {@linkplain Asset#code code}.
   */
  public void record(String batch, LocalDate date, List<Trade> trades, BrokerOrder.Status status) {
    String prefix = Tokens.id(BrokerOrder.ID_PREFIX) + "_";
    Map<String, Trade> byId = new LinkedHashMap<>();
    trades.forEach(trade -> byId.put(prefix + (byId.size() + 1), trade));
    record(batch, date, byId, status);
  }

  public void record(
      String batch, LocalDate date, Map<String, Trade> byId, BrokerOrder.Status status) {
    if (byId.isEmpty()) {
      return;
    }
    UnnestRows rows = new UnnestRows(8);
    Instruments instruments = market.snapshot().instruments();
    LocalDate today = progress.state().today();
    byId.forEach(
        (id, trade) ->
            rows.add(
                id,
                trade.source(),
                instrumentOf(trade),
                instruments.symbol(instrumentOf(trade), today),
                trade.side(),
                trade.quantity(),
                trade.spendsPoolCash() ? trade.value() : null,
                trade.price()));
    jdbc.sql(
            """
            insert into broker_order
              (batch, date, status, id, source, instrument, symbol, side, quantity,
              notional, price)
            select ?, ?, ?, * from unnest(?::text[], ?::text[], ?::int[], ?::text[], ?::text[], ?::numeric[], ?::numeric[], ?::numeric[])
            """)
        .params(batch, date, status.code())
        .params(rows.arrays())
        .update();
  }

  /** Lets waiting purchases go at the sizes that the cash allows, and cancels the rest. */
  public void release(List<Trade> funded) {
    UnnestRows rows = new UnnestRows(4);
    funded.forEach(
        trade -> rows.add(trade.source(), instrumentOf(trade), trade.quantity(), trade.value()));
    jdbc.sql(
            """
            update broker_order o set status = 'sending', quantity = t.quantity, notional = t.notional
            from unnest(?::text[], ?::int[], ?::numeric[], ?::numeric[]) as t (source, instrument, quantity, notional)
            where o.status = 'waiting' and (o.source, o.instrument) = (t.source, t.instrument)
            """)
        .params(rows.arrays())
        .update();
    jdbc.sql("update broker_order set status = 'cancelled', reason = ? where status = 'waiting'")
        .param("There was too little cash.")
        .update();
  }

  public void update(List<Execution> executions) {
    UnnestRows rows = new UnnestRows(5);
    executions.forEach(
        e -> rows.add(e.orderId(), e.status(), e.quantity(), e.amount(), e.reason()));
    jdbc.sql(
            """
            update broker_order o set status = t.status, filled_quantity = t.quantity,
                                      filled_amount = t.amount, reason = t.reason
            from unnest(?::text[], ?::text[], ?::numeric[], ?::numeric[], ?::text[])
              as t (id, status, quantity, amount, reason)
            where o.id = t.id and o.status in ('sending', 'open')
            """)
        .params(rows.arrays())
        .update();
  }

  /** Restates what is still to be traded in the new shares. */
  public void split(InstrumentId stock, ShareRatio ratio) {
    jdbc.sql(
            """
            update broker_order set price = round(price * :old / :new, 9),
              quantity = filled_quantity + trunc((quantity - filled_quantity) * :new / :old, 9)
            where instrument = :instrument and
            """
                + ACTIVE)
        .param("instrument", stock.number())
        .param("new", ratio.newShares().setScale(20, RoundingMode.HALF_EVEN))
        .param("old", ratio.oldShares())
        .update();
  }

  public void rename(InstrumentId stock, String newSymbol) {
    jdbc.sql("update broker_order set symbol = ? where instrument = ? and " + ACTIVE)
        .params(newSymbol, stock.number())
        .update();
  }

  /** Only waiting orders are ours to cancel. Of the others, the broker has the last word. */
  public void cancelWaiting(InstrumentId stock) {
    jdbc.sql(
            "update broker_order set status = 'cancelled', reason = ? where instrument = ? and status = 'waiting'")
        .params("The stock no longer trades.", stock.number())
        .update();
  }

  private static int instrumentOf(Trade trade) {
    return requireNonNull(Asset.of(trade.symbol()).instrumentId()).number();
  }
}
