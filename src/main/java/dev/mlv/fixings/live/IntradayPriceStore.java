package dev.mlv.fixings.live;

import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.fixings.FixingSummary;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.fixings.live.IntradayPrices.Quote;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps the intraday prices where every replica finds them. */
@Repository
class IntradayPriceStore {
  private final JdbcClient jdbc;

  IntradayPriceStore(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /**
   * Reads one date's prices in order to change them. Other writers wait until the caller's
   * transaction ends.
   */
  IntradayPrices lock(PublishedFixing fixing, LocalDate date) {
    Sql.lock(jdbc, "live-board");
    List<Quote> quotes =
        jdbc.sql(
                """
                select q.* from live_boards, unnest(symbols, prices, epoch_micros, sources, statuses)
                  as q (symbol, price, micros, source, status)
                where fixing_date = ? and trade_date = ?
                """)
            .params(fixing.date(), date)
            .query(IntradayPriceStore::quote)
            .list();
    return new IntradayPrices(fixing, date, quotes);
  }

  void save(IntradayPrices intraday, Optional<LiveValue> value) {
    UnnestRows quotes = new UnnestRows(5);
    for (Quote quote : intraday.quotes()) {
      long micros = ChronoUnit.MICROS.between(Instant.EPOCH, quote.observedAt());
      quotes.add(quote.symbol(), quote.price(), micros, quote.source(), quote.status());
    }
    jdbc.sql(
            """
            insert into live_boards
            values (?, ?, ?, ?, ?, ?, ?::float8[], ?::bigint[], ?, ?)
            on conflict (fixing_date, trade_date) do update set
              price = excluded.price, observed_at = excluded.observed_at,
              fresh_weight = excluded.fresh_weight, symbols = excluded.symbols,
              prices = excluded.prices, epoch_micros = excluded.epoch_micros,
              sources = excluded.sources, statuses = excluded.statuses
            """)
        .params(intraday.fixingDate(), intraday.date())
        .param(value.map(LiveValue::price).orElse(null))
        .param(value.map(live -> Sql.timestamp(live.observedAt())).orElse(null))
        .param(value.map(LiveValue::freshWeight).orElse(null))
        .params(quotes.arrays())
        .update();
  }

  /** The newest value that builds on the fixing. */
  Optional<LiveValue> valueAfter(FixingSummary fixing) {
    return jdbc.sql(
            """
            select price, observed_at, fresh_weight from live_boards
            where fixing_date = ? and price is not null order by trade_date desc limit 1
            """)
        .param(fixing.date())
        .query(
            (row, unused) ->
                new LiveValue(
                    row.getBigDecimal("price"),
                    Sql.instant(row, "observed_at"),
                    row.getBigDecimal("fresh_weight"),
                    true,
                    fixing.date(),
                    fixing.price()))
        .optional();
  }

  /** The date of the newest prices that build on the fixing. */
  Optional<LocalDate> lastDate(PublishedFixing fixing) {
    return jdbc.sql(
            "select trade_date from live_boards where fixing_date = ? order by 1 desc limit 1")
        .param(fixing.date())
        .query(LocalDate.class)
        .optional();
  }

  /** Says whether there were any. */
  boolean discardBefore(LocalDate fixingDate) {
    return jdbc.sql("delete from live_boards where fixing_date < ?").param(fixingDate).update() > 0;
  }

  private static Quote quote(ResultSet row, int unused) throws SQLException {
    return new Quote(
        row.getString("symbol"),
        row.getDouble("price"),
        Instant.EPOCH.plus(row.getLong("micros"), ChronoUnit.MICROS),
        row.getString("source"),
        Coded.parse(IntradayPrices.Status.class, row.getString("status")));
  }
}
