package dev.mlv.trading.orders;

import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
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
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * The stored broker orders. Whoever changes them holds the pool's lock. A day has an order for each
 * stock, so the entities change in memory and one statement writes them all.
 */
@Service
public class BrokerOrders {

  private static final int ID_LENGTH_MAX = 128;

  private record Position(Source source, String asset) {}

  private final JdbcClient jdbc;
  private final MarketData market;
  private final TradingProgress progress;
  private final BrokerOrderRepository repository;
  private final EntityManager entities;

  BrokerOrders(
      JdbcClient jdbc,
      MarketData market,
      TradingProgress progress,
      BrokerOrderRepository repository,
      EntityManager entities) {
    this.jdbc = jdbc;
    this.market = market;
    this.progress = progress;
    this.repository = repository;
    this.entities = entities;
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
    return orders(repository.findReleased());
  }

  /** The sources that have an order that is not final. */
  public Set<Source> activeSources() {
    return repository.findActiveSources().stream()
        .map(code -> Coded.parse(Source.class, code))
        .collect(Collectors.toSet());
  }

  /** The pool's waiting purchases, if none of its sales is outstanding. */
  public List<BrokerOrder> readyToRelease() {
    return orders(repository.findReadyToRelease());
  }

  /** Those of the batch that ended without being filled in full. */
  public List<BrokerOrder> unfilled(String batch) {
    return orders(repository.findUnfilled(batch));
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
    change(
        repository.findReadyToRelease(),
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
    change(
        repository.findReleased(),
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
    change(repository.findActive(stock.number()), entity -> entity.split(ratio));
  }

  public void rename(InstrumentId stock, String newSymbol) {
    change(repository.findActive(stock.number()), entity -> entity.rename(newSymbol));
  }

  /** Cancels the waiting purchases of a stock that has left the market. */
  public void cancelWaiting(InstrumentId stock) {
    change(
        repository.findActive(stock.number()),
        entity -> {
          if (entity.toOrder().status() == BrokerOrder.Status.WAITING) {
            entity.cancel("The stock no longer trades.");
          }
        });
  }

  private void change(List<BrokerOrderEntity> found, Consumer<BrokerOrderEntity> change) {
    UnnestRows rows = new UnnestRows(11);
    found.forEach(entities::detach);
    for (BrokerOrderEntity entity : found) {
      BrokerOrder before = entity.toOrder();
      change.accept(entity);
      BrokerOrder after = entity.toOrder();
      if (!after.equals(before)) {
        rows.add(
            after.id(),
            before.status(),
            after.status(),
            after.symbol(),
            after.quantity(),
            after.notional(),
            after.price(),
            after.filledQuantity(),
            after.filledAmount(),
            after.filledOn(),
            after.reason());
      }
    }
    if (rows.rows() > 0 && write(rows) != rows.rows()) {
      throw new IllegalStateException("A broker order was changed without the pool's lock.");
    }
  }

  /** Skips an order whose status is no longer the one that was read. Returns the rows written. */
  private int write(UnnestRows rows) {
    return jdbc.sql(
            """
            update broker_order o
            set status = t.status, symbol = t.symbol, quantity = t.quantity, notional = t.notional,
                price = t.price, filled_quantity = t.filled_quantity,
                filled_amount = t.filled_amount, filled_on = t.filled_on, reason = t.reason
            from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::numeric[], ?::numeric[],
                        ?::numeric[], ?::numeric[], ?::numeric[], ?::date[], ?::text[])
              as t (id, status_before, status, symbol, quantity, notional,
                    price, filled_quantity, filled_amount, filled_on, reason)
            where o.id = t.id and o.status = t.status_before
            """)
        .params(rows.arrays())
        .update();
  }

  /** Detaches them, or Hibernate would answer a later query with copies from before a write. */
  private List<BrokerOrder> orders(List<BrokerOrderEntity> found) {
    found.forEach(entities::detach);
    return found.stream().map(BrokerOrderEntity::toOrder).toList();
  }

  /** A purchase spends the dollars that its book has. Only suspense buys back a set quantity. */
  private static boolean isByValue(Trade trade) {
    return trade.side() == Side.BUY && trade.source() != Source.SUSPENSE;
  }
}
