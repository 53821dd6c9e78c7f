package dev.mlv.trading.orders;

import dev.mlv.common.Coded;
import dev.mlv.common.InstrumentId;
import dev.mlv.database.UnnestRows;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and writes a day's orders in one statement, since there is one for each member. */
@Repository
class BulkBrokerOrders {

  private static final String ACTIVE = "status in ('waiting', 'sending', 'open')";
  private static final String RELEASED = "status in ('sending', 'open')";

  private final JdbcClient jdbc;

  BulkBrokerOrders(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  List<BrokerOrderEntity> active(InstrumentId stock) {
    return where("instrument = ? and " + ACTIVE, stock.number());
  }

  List<BrokerOrderEntity> released() {
    return where(RELEASED);
  }

  List<BrokerOrderEntity> released(Source source, Side side) {
    return where("source = ? and side = ? and " + RELEASED, source.code(), side.code());
  }

  List<BrokerOrderEntity> readyToRelease() {
    return where(
        """
        status = 'waiting' and not exists (
          select from broker_order where %s and side = 'sell' and source in ('basket', 'dividend'))
        """
            .formatted(RELEASED));
  }

  List<BrokerOrderEntity> unfilled(String batch) {
    return where("batch = ? and status in ('expired', 'rejected', 'cancelled')", batch);
  }

  Set<Source> activeSources() {
    return distinct("source", ACTIVE)
        .query((row, n) -> Coded.parse(Source.class, row.getString(1)))
        .set();
  }

  Set<LocalDate> releasedOn(Source source, Side side) {
    return distinct("date", "source = ? and side = ? and " + RELEASED)
        .params(source.code(), side.code())
        .query(LocalDate.class)
        .set();
  }

  /** Makes the change to each order, and stores those that it has changed. */
  void change(List<BrokerOrderEntity> found, Consumer<BrokerOrderEntity> change) {
    UnnestRows rows = new UnnestRows(11);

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

  private List<BrokerOrderEntity> where(String condition, Object... values) {
    return jdbc.sql("select * from broker_order where " + condition + " order by serial")
        .params(values)
        .query((row, n) -> new BrokerOrderEntity(row))
        .list();
  }

  /** The inner order makes Postgres use the index of active orders, whatever its statistics say. */
  private JdbcClient.StatementSpec distinct(String column, String condition) {
    return jdbc.sql(
        "select distinct * from (select %s from broker_order where %s order by serial) found"
            .formatted(column, condition));
  }
}
