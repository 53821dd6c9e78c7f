package dev.mlv.restatements;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Query;
import dev.mlv.database.RecordMapper;
import dev.mlv.database.UnnestRows;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The orders and the accounts of each restatement, of which there may be very many. */
@Repository
class RestatementLines {

  private static final RowMapper<RestatedOrder> ORDERS = new RecordMapper<>(RestatedOrder.class);
  private static final RowMapper<RestatedAccount> ACCOUNTS =
      new RecordMapper<>(RestatedAccount.class);

  private record Numbered<T>(long serial, T line) {}

  private final JdbcClient jdbc;

  RestatementLines(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  void add(String restatement, List<RestatedOrder> orders, List<RestatedAccount> accounts) {
    UnnestRows orderRows = new UnnestRows(8);
    orders.forEach(
        o ->
            orderRows.add(
                o.orderId(),
                o.kind(),
                o.account(),
                o.date(),
                o.coins(),
                o.price(),
                o.correctedPrice(),
                o.loss()));
    jdbc.sql(
            """
        insert into restated_order
          (restatement, order_id, kind, account, date, coins, price, corrected_price, loss)
        select ?, * from unnest(?::text[], ?::text[], ?::text[], ?::date[],
                                ?::numeric[], ?::numeric[], ?::numeric[], ?::numeric[])
        """)
        .param(restatement)
        .params(orderRows.arrays())
        .update();
    UnnestRows accountRows = new UnnestRows(3);
    accounts.forEach(a -> accountRows.add(a.account(), a.loss(), a.due()));
    jdbc.sql(
            """
        insert into restated_account (restatement, account, loss, due)
        select ?, * from unnest(?::text[], ?::numeric[], ?::numeric[])
        """)
        .param(restatement)
        .params(accountRows.arrays())
        .update();
  }

  void markPaid(String restatement, List<RestatedAccount> accounts) {
    UnnestRows rows = new UnnestRows(2);
    accounts.forEach(account -> rows.add(account.account(), account.paid()));
    jdbc.sql(
            """
        update restated_account a set paid = n.paid
        from unnest(?::text[], ?::numeric[]) as n (account, paid)
        where a.account = n.account and a.restatement = ?
        """)
        .params(rows.arrays())
        .param(restatement)
        .update();
  }

  /** In the order in which they were added. */
  List<RestatedOrder> orders(String restatement) {
    return jdbc.sql("select * from restated_order where restatement = ? order by serial")
        .param(restatement)
        .query(ORDERS)
        .list();
  }

  Page<RestatedOrder> orders(String restatement, PageRequest page) {
    return page("restated_order", restatement, page, ORDERS);
  }

  List<RestatedAccount> accounts(String restatement) {
    return jdbc.sql("select * from restated_account where restatement = ?")
        .param(restatement)
        .query(ACCOUNTS)
        .list();
  }

  /** In the reverse of the order in which they were added. */
  Page<RestatedAccount> accounts(String restatement, PageRequest page) {
    return page("restated_account", restatement, page, ACCOUNTS);
  }

  /** What settled restatements have listed for each of that valuation's orders, by its id. */
  Map<String, BigDecimal> settledLosses(LocalDate date) {
    Map<String, BigDecimal> losses = new HashMap<>();
    jdbc.sql(
            """
        select order_id, sum(loss) from restated_order o join restatement r on r.id = o.restatement
        where r.status = 'settled' and o.date = ? group by order_id
        """)
        .param(date)
        .query(
            row -> {
              losses.put(row.getString(1), row.getBigDecimal(2));
            });
    return losses;
  }

  Map<String, RestatedAccount.Earlier> settledByAccount() {
    Map<String, RestatedAccount.Earlier> earlier = new HashMap<>();
    jdbc.sql(
            "select account, sum(loss), sum(paid) from restated_account where paid is not null group by account")
        .query(
            row -> {
              earlier.put(
                  row.getString(1),
                  new RestatedAccount.Earlier(row.getBigDecimal(2), row.getBigDecimal(3)));
            });
    return earlier;
  }

  private <T> Page<T> page(
      String table, String restatement, PageRequest page, RowMapper<T> mapper) {
    List<Numbered<T>> rows =
        new Query("select * from " + table)
            .where("restatement = ?", restatement)
            .where("serial < ?", page.before())
            .list(
                jdbc,
                "serial desc",
                page.rows(),
                (row, n) -> new Numbered<>(row.getLong("serial"), mapper.mapRow(row, n)));
    return page.page(rows, Numbered::serial).map(Numbered::line);
  }
}
