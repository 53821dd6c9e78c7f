package dev.mlv.distribution;

import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** The distributions made so far, and what each holder got. */
@Service
public class DistributionHistory {
  private final JdbcClient jdbc;
  private final JsonMapper json;

  DistributionHistory(JdbcClient jdbc, JsonMapper json) {
    this.jdbc = jdbc;
    this.json = json;
  }

  /** The latest first. */
  public Page<Distribution> list(PageRequest page) {
    return page.page(
        new Query("select * from distribution")
            .where("date < ?", page.beforeDate())
            .list(jdbc, "date desc", page.rows(), this::distribution),
        Distribution::date);
  }

  /** The latest first. A client gets its own, whichever account it asks for. */
  public Page<Payout> payouts(
      Caller caller, @Nullable String account, @Nullable LocalDate date, PageRequest page) {
    return page.page(
        new Query("select * from payout")
            .where("serial < ?", page.before())
            .where("account = ?", caller.scope(account))
            .where("date = ?", date)
            .list(jdbc, "serial desc", page.rows(), this::payout),
        Payout::serial);
  }

  boolean existsOnOrAfter(LocalDate date) {
    return jdbc.sql("select exists (select from distribution where date >= ?)")
        .param(date)
        .query(Boolean.class)
        .single();
  }

  BigDecimal keptInPortfolio() {
    return jdbc.sql("select coalesce(sum(portfolio), 0) from distribution")
        .query(BigDecimal.class)
        .single();
  }

  /** An unpriced date ends no period, because the return up to it is unknown. */
  Optional<Instant> lastPeriodEnd() {
    return jdbc.sql(
            "select period_end from distribution where outcome <> 'unpriced' order by date desc limit 1")
        .query((row, n) -> Sql.instant(row, "period_end"))
        .optional();
  }

  List<Payout> add(Distribution made, DistributionSplit split) {
    Instant start = made.periodStart();
    jdbc.sql("insert into distribution values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
        .param(made.date())
        .param(start == null ? null : Sql.timestamp(start))
        .params(Sql.timestamp(made.periodEnd()), made.price())
        .params(made.collateral(), made.supply(), made.unshared(), made.targetCover())
        .params(made.outcome().code(), made.shared())
        .params(made.portfolio(), made.holders(), made.operator())
        .params(made.coinSeconds(), made.holderCount(), json.writeValueAsString(made.periods()))
        .update();
    UnnestRows rows = new UnnestRows(4);
    boolean isItemised = split.paysSeveralPeriods();
    split
        .payments()
        .forEach(
            (account, periods) ->
                rows.add(
                    account,
                    DistributionSplit.coinSeconds(periods),
                    DistributionSplit.coins(periods),
                    isItemised ? json.writeValueAsString(periods) : null));
    return jdbc.sql(
            """
            insert into payout (date, account, coin_seconds, coins, periods)
            select ?, * from unnest(?::text[], ?::numeric[], ?::numeric[], ?::text[]) returning *
            """)
        .param(made.date())
        .params(rows.arrays())
        .query(this::payout)
        .list();
  }

  private Distribution distribution(ResultSet row, int unused) throws SQLException {
    return Distribution.read(row, periods(row, ReturnPeriod[].class));
  }

  private Payout payout(ResultSet row, int unused) throws SQLException {
    return new Payout(
        row.getLong("serial"),
        Sql.date(row, "date"),
        row.getString("account"),
        row.getBigDecimal("coin_seconds"),
        row.getBigDecimal("coins"),
        periods(row, Payout.Period[].class));
  }

  private <T> List<T> periods(ResultSet row, Class<T[]> type) throws SQLException {
    String stored = row.getString("periods");
    return stored == null ? List.of() : List.of(json.readValue(stored, type));
  }
}
