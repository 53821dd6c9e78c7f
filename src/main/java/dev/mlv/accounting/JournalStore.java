package dev.mlv.accounting;

import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps each day's journal and causes. A day that is stored never changes. */
@Repository
class JournalStore {
  /** One line as it is stored. A debit is positive. */
  record Line(LocalDate date, Activity activity, ChartAccount account, BigDecimal amount) {}

  private final JdbcClient jdbc;

  JournalStore(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  void add(Bookkeeping books) {
    UnnestRows lines = new UnnestRows(3);
    books
        .entries()
        .forEach(
            (activity, entry) ->
                entry.forEach((account, amount) -> lines.add(activity, account, amount)));
    UnnestRows causes = new UnnestRows(2);
    books.causes().forEach(causes::add);
    UnnestRows positions = new UnnestRows(3);
    for (Segment segment : Segment.values()) {
      books
          .positions()
          .of(segment)
          .forEach((asset, quantity) -> positions.add(segment, asset.code(), quantity));
    }
    JournalDay day = books.day();
    jdbc.sql(
            """
            with day as (insert into journal_day values (?, ?, ?, ?, ?) returning date),
            lines as (
              insert into journal_line
              select * from day, unnest(?::text[], ?::text[], ?::numeric[]) l (activity, account, amount)
              where amount <> 0),
            causes as (
              insert into surplus_cause
              select * from day, unnest(?::text[], ?::numeric[]) c (cause, coins) where coins <> 0)
            insert into journal_positions values (true, ?::text[], ?::text[], ?::numeric[])
            on conflict (single) do update set (segments, assets, quantities) =
              (excluded.segments, excluded.assets, excluded.quantities)
            """)
        .params(day.date(), day.opening(), day.basket(), day.dividendPart(), day.supply())
        .params(lines.arrays())
        .params(causes.arrays())
        .params(positions.arrays())
        .update();
  }

  Optional<JournalDay> first() {
    return day(jdbc.sql("select * from journal_day order by date limit 1"));
  }

  Optional<JournalDay> last() {
    return day(jdbc.sql("select * from journal_day order by date desc limit 1"));
  }

  Optional<JournalDay> onOrBefore(LocalDate date) {
    return day(
        jdbc.sql("select * from journal_day where date <= ? order by date desc limit 1")
            .param(date));
  }

  /** The quantities that the last day ended with. */
  Positions positions() {
    Positions held = new Positions();
    jdbc.sql("select p.* from journal_positions, unnest(segments, assets, quantities) p")
        .query(
            row -> {
              held.add(
                  Coded.parse(Segment.class, row.getString(1)),
                  Asset.of(row.getString(2)),
                  row.getBigDecimal(3));
            });
    return held;
  }

  /** In the order of the chart, without the accounts that stand at zero. A debit is positive. */
  Map<ChartAccount, BigDecimal> balances(LocalDate through) {
    return sums(
        ChartAccount.class,
        jdbc.sql(
                """
            select account, sum(amount) from journal_line where date <= ?
            group by 1 having sum(amount) <> 0
            """)
            .param(through));
  }

  Map<Cause, BigDecimal> causes(LocalDate after, LocalDate through) {
    return sums(
        Cause.class,
        jdbc.sql(
                "select cause, sum(coins) from surplus_cause where date > ? and date <= ? group by 1")
            .params(after, through));
  }

  /** In the journal's order. Both dates are included. */
  List<Line> lines(LocalDate from, LocalDate to) {
    return jdbc
        .sql("select * from journal_line where date between ? and ?")
        .params(from, to)
        .query(
            (row, n) ->
                new Line(
                    Sql.date(row, "date"),
                    Coded.parse(Activity.class, row.getString("activity")),
                    Coded.parse(ChartAccount.class, row.getString("account")),
                    row.getBigDecimal("amount")))
        .list()
        .stream()
        .sorted(
            Comparator.comparing(Line::date)
                .thenComparing(Line::activity)
                .thenComparing(Line::account))
        .toList();
  }

  private static Optional<JournalDay> day(JdbcClient.StatementSpec query) {
    return query
        .query(
            (row, n) ->
                new JournalDay(
                    Sql.date(row, "date"),
                    row.getBoolean("opening"),
                    row.getBigDecimal("basket_coins"),
                    row.getBigDecimal("dividend_coins"),
                    row.getBigDecimal("supply")))
        .optional();
  }

  private static <E extends Enum<E> & Coded> Map<E, BigDecimal> sums(
      Class<E> type, JdbcClient.StatementSpec query) {
    Map<E, BigDecimal> sums = new EnumMap<>(type);
    query.query(
        row -> {
          sums.put(Coded.parse(type, row.getString(1)), row.getBigDecimal(2));
        });
    return sums;
  }
}
