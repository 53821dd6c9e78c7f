package dev.mlv.trading.orders;

import dev.mlv.common.Asset;
import dev.mlv.common.Fields;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Tokens;
import dev.mlv.database.Filters;
import dev.mlv.database.UnnestRows;
import dev.mlv.instruments.Instruments;
import dev.mlv.market.ShareRatio;
import dev.mlv.marketdata.MarketData;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The stored broker orders. Whoever changes them holds the pool's lock. */
@Service
public class BrokerOrders {

  private static final int ID_LENGTH_MAX = 128;

  private record Position(Source source, String asset) {}

  private final JdbcClient jdbc;
  private final MarketData market;
  private final TradingProgress progress;
  private final BrokerOrderRepository repository;
  private final BulkBrokerOrders bulk;

  BrokerOrders(
      JdbcClient jdbc,
      MarketData market,
      TradingProgress progress,
      BrokerOrderRepository repository,
      BulkBrokerOrders bulk) {
    this.jdbc = jdbc;
    this.market = market;
    this.progress = progress;
    this.repository = repository;
    this.bulk = bulk;
  }

  /** Newest first. */
  public Page<BrokerOrder> list(
      @Nullable String batch, BrokerOrder.@Nullable Status status, PageRequest page) {
    return repository
        .page(
            page,
            Filters.<BrokerOrderEntity>equal("batch", batch).and(Filters.equal("status", status)))
        .map(BrokerOrderEntity::toOrder);
  }

  public Optional<BrokerOrder> find(String id) {
    return repository.findById(Fields.oneLine(id, ID_LENGTH_MAX)).map(BrokerOrderEntity::toOrder);
  }

  /** Those of the ids that are recorded here. */
  public Set<String> known(List<String> ids) {
    return repository.findIdsAmong(ids.toArray(new String[0]));
  }

  /** Those that are with the broker or on their way there, oldest first. */
  public List<BrokerOrder> released() {
    return orders(bulk.released());
  }

  /** The same, of one source and side. */
  public List<BrokerOrder> released(Source source, Side side) {
    return orders(bulk.released(source, side));
  }

  /** The days on which those were ordered. */
  public Set<LocalDate> releasedOn(Source source, Side side) {
    return bulk.releasedOn(source, side);
  }

  /** The sources that have an order that is not final. */
  public Set<Source> activeSources() {
    return bulk.activeSources();
  }

  /** The pool's waiting purchases, if none of its sales is outstanding. */
  public List<BrokerOrder> readyToRelease() {
    return orders(bulk.readyToRelease());
  }

  /** Those of the batch that ended without being filled in full. */
  public List<BrokerOrder> unfilled(String batch) {
    return orders(bulk.unfilled(batch));
  }

  /**
   * Records orders under new ids, which no order of a lost or restored database can share. Each
   * trade names its asset by {@linkplain Asset#code code}.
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
    UnnestRows rows = new UnnestRows(9);
    Instruments instruments = market.snapshot().instruments();
    LocalDate today = progress.state().today();
    byId.forEach(
        (id, trade) -> {
          Asset asset = Asset.of(trade.symbol());
          InstrumentId instrument = asset.instrumentId();
          rows.add(
              id,
              trade.source(),
              instrument == null ? null : instrument.number(),
              instrument == null ? asset.code() : null,
              instrument == null ? asset.code() : instruments.symbol(instrument.number(), today),
              trade.side(),
              asset.roundDown(trade.quantity()),
              isByValue(trade) ? trade.value() : null,
              trade.price());
        });
    jdbc.sql(
            """
            insert into broker_order
              (batch, date, status, id, source, instrument, currency, symbol, side, quantity,
              notional, price)
            select ?, ?, ?, * from unnest(?::text[], ?::text[], ?::int[], ?::text[], ?::text[], ?::text[], ?::numeric[], ?::numeric[], ?::numeric[])
            """)
        .params(batch, date, status.code())
        .params(rows.arrays())
        .update();
  }

  /** Lets waiting purchases go at the sizes that the cash allows, and cancels the rest. */
  public void release(List<Trade> funded) {
    Map<Position, Trade> trades = new HashMap<>();
    funded.forEach(trade -> trades.put(new Position(trade.source(), trade.symbol()), trade));
    bulk.change(
        bulk.readyToRelease(),
        entity -> {
          BrokerOrder order = entity.toOrder();
          Trade trade = trades.get(new Position(order.source(), order.asset().code()));
          if (trade == null) {
            entity.cancel("There was too little cash.");
          } else {
            entity.release(trade);
          }
        });
  }

  /**
   * Stores the broker's reports, and returns those that said something new. A report on an order
   * that has ended is ignored, since another replica may have stored it first.
   */
  public List<OrderUpdate> report(List<Execution> executions) {
    Map<String, Execution> byOrder = new HashMap<>();
    executions.forEach(execution -> byOrder.putIfAbsent(execution.orderId(), execution));
    List<OrderUpdate> updates = new ArrayList<>();
    bulk.change(
        bulk.released(),
        entity -> {
          BrokerOrder order = entity.toOrder();
          Optional.ofNullable(byOrder.get(order.id()))
              .map(execution -> new OrderUpdate(order, execution))
              .filter(OrderUpdate::isNew)
              .ifPresent(
                  update -> {
                    entity.report(update.execution());
                    updates.add(update);
                  });
        });
    return updates;
  }

  /** Replaces the fill of an order that has ended. */
  public void correct(Execution execution) {
    repository.update(execution.orderId(), entity -> entity.correct(execution));
  }

  /** Restates what is still to be traded in the new shares. */
  public void split(InstrumentId stock, ShareRatio ratio) {
    bulk.change(bulk.active(stock), entity -> entity.split(ratio));
  }

  public void rename(InstrumentId stock, String newSymbol) {
    bulk.change(bulk.active(stock), entity -> entity.rename(newSymbol));
  }

  /** Cancels the waiting purchases of a stock that has left the market. */
  public void cancelWaiting(InstrumentId stock) {
    bulk.change(
        bulk.active(stock),
        entity -> {
          if (entity.toOrder().status() == BrokerOrder.Status.WAITING) {
            entity.cancel("The stock no longer trades.");
          }
        });
  }

  private static List<BrokerOrder> orders(List<BrokerOrderEntity> found) {
    return found.stream().map(BrokerOrderEntity::toOrder).toList();
  }

  /** A purchase spends the dollars that its book has. Only suspense buys back a set quantity. */
  private static boolean isByValue(Trade trade) {
    return trade.side() == Side.BUY && trade.source() != Source.SUSPENSE;
  }
}
