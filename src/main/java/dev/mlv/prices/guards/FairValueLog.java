package dev.mlv.prices.guards;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The table of approved fair values. */
@Repository
class FairValueLog {
  private record Numbered(long id, FairValue value) {}

  private final JdbcClient jdbc;

  FairValueLog(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  void add(int instrument, FairValue value) {
    jdbc.sql(
            """
            insert into fair_values (instrument, symbol, price, from_date, through_date, reason)
            values (?, ?, ?, ?, ?, ?)
            """)
        .params(instrument, value.symbol(), value.price())
        .params(value.from(), value.through(), value.reason())
        .update();
  }

  /** By instrument, the last approved of those whose period holds the date. */
  Map<Integer, FairValue> standingOn(LocalDate date) {
    Map<Integer, FairValue> standing = new HashMap<>();
    jdbc.sql("select * from fair_values where ? between from_date and through_date order by id")
        .param(date)
        .query(
            row -> {
              standing.put(row.getInt("instrument"), read(row));
            });
    return standing;
  }

  Page<FairValue> list(PageRequest page) {
    var rows =
        new Query("select * from fair_values")
            .where("id < ?", page.before())
            .list(
                jdbc,
                "id desc",
                page.rows(),
                (row, n) -> new Numbered(row.getLong("id"), read(row)));
    return page.page(rows, Numbered::id).map(Numbered::value);
  }

  private static FairValue read(ResultSet row) throws SQLException {
    return new FairValue(
        row.getString("symbol"),
        row.getBigDecimal("price"),
        Sql.date(row, "from_date"),
        Sql.date(row, "through_date"),
        row.getString("reason"));
  }
}
