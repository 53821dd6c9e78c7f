package dev.mlv.issuance;

import dev.mlv.common.Currency;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.ledger.Book;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and writes many orders in one statement, as a settlement must. */
@Repository
class BulkOrders {
  private final JdbcClient jdbc;

  BulkOrders(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** In the order in which they were placed. */
  List<OrderEntity> pendingBefore(Instant cutOff) {
    return jdbc.sql(
            "select * from issuance_order where status = 'pending' and placed_at < ? order by serial")
        .param(Sql.timestamp(cutOff))
        .query((row, n) -> new OrderEntity(row))
        .list();
  }

  /** Oldest first. */
  List<OrderEntity> settledCapital() {
    return jdbc.sql(
            """
            select * from issuance_order
            where kind in ('capital-in', 'capital-out') and status = 'settled' order by serial
            """)
        .query((row, n) -> new OrderEntity(row))
        .list();
  }

  List<OrderEntity> selling() {
    return jdbc.sql("select * from issuance_order where status = 'selling' order by serial")
        .query((row, n) -> new OrderEntity(row))
        .list();
  }

  /** The currency of each of those, by the book of its slice. */
  Map<Book, Currency> sellingCurrencies() {
    return jdbc
        .sql(
            "select account, id, coalesce(currency, 'USD') from issuance_order where status = 'selling'")
        .query(
            (row, n) ->
                Map.entry(
                    Book.selling(row.getString(1), row.getString(2)),
                    new Currency(row.getString(3))))
        .list()
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The caller has held the pool's lock since it read the orders, so none can have changed. */
  void update(List<OrderOutcome> outcomes) {
    UnnestRows rows = new UnnestRows(11);
    outcomes.forEach(outcome -> outcome.order().addTo(rows, outcome.before()));
    int updated =
        jdbc.sql(
                """
            update issuance_order o set (status, date, price, coins, value, reason, assets, paid, payments)
              = (n.status, n.date, n.price, n.coins, n.value, n.reason, n.assets, n.paid, n.payments)
            from unnest(?::text[], ?::text[], ?::text[], ?::date[], ?::numeric[], ?::numeric[],
                        ?::numeric[], ?::text[], ?::jsonb[], ?::jsonb[], ?::int[])
              as n (id, before, status, date, price, coins, value, reason, assets, paid, payments)
            where o.id = n.id and o.status = n.before
            """)
            .params(rows.arrays())
            .update();
    if (updated != outcomes.size()) {
      throw new IllegalStateException("An order changed while it was being decided");
    }
  }

  /** Gives this fee to the pending orders of release 0.1.0, which recorded none. */
  void fillMissingFees(OrderFee fee) {
    jdbc.sql(
            """
            update issuance_order set fee = ?
            where status = 'pending' and fee is null and kind in ('mint', 'redemption')
            """)
        .param(fee.rate())
        .update();
  }
}
