package dev.mlv.distribution;

import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The returns that the target cover has held back, by the period that earned them. */
@Repository
class HeldReturns {
  private final JdbcClient jdbc;

  HeldReturns(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** Oldest first. */
  List<ReturnPeriod> list() {
    return jdbc.sql("select * from held_return order by period_end")
        .query(
            (row, n) ->
                ReturnPeriod.held(
                    Sql.instantOrNull(row, "period_start"),
                    Sql.instant(row, "period_end"),
                    row.getBigDecimal("coins")))
        .list();
  }

  /** Keeps what these periods carry forward, and nothing else. */
  void replace(List<ReturnPeriod> periods) {
    UnnestRows rows = new UnnestRows(3);
    periods.stream()
        .filter(period -> period.carriedForward().signum() > 0)
        .forEach(period -> rows.add(period.end(), period.start(), period.carriedForward()));
    jdbc.sql("delete from held_return").update();
    jdbc.sql(
            "insert into held_return select * from unnest(?::timestamptz[], ?::timestamptz[], ?::numeric[])")
        .params(rows.arrays())
        .update();
  }
}
