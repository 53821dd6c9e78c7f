package dev.mlv.distribution;

import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The distributions made so far, and what each holder got. */
@Service
public class DistributionHistory {
  private final JdbcClient jdbc;

  DistributionHistory(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** The latest first. */
  public Page<Distribution> list(PageRequest page) {
    return page.page(
        new Query("select * from distribution")
            .where("date < ?", page.beforeDate())
            .list(jdbc, "date desc", page.rows(), Distribution::read),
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
            .list(jdbc, "serial desc", page.rows(), Payout::read),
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

  Optional<Instant> lastSharedAt() {
    return jdbc.sql(
            "select period_end from distribution where shared > 0 order by date desc limit 1")
        .query((row, n) -> Sql.instant(row, "period_end"))
        .optional();
  }

  List<Payout> add(Distribution made, List<DistributionSplit.Part> parts) {
    Instant start = made.periodStart();
    jdbc.sql("insert into distribution values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
        .param(made.date())
        .param(start == null ? null : Sql.timestamp(start))
        .params(Sql.timestamp(made.periodEnd()), made.price())
        .params(made.collateral(), made.supply(), made.unshared(), made.targetCover())
        .params(made.outcome().code(), made.shared())
        .params(made.portfolio(), made.holders(), made.operator())
        .params(made.coinSeconds(), made.holderCount())
        .update();
    UnnestRows rows = new UnnestRows(3);
    parts.forEach(part -> rows.add(part.account(), part.coinSeconds(), part.coins()));
    return jdbc.sql(
            """
            insert into payout (date, account, coin_seconds, coins)
            select ?, * from unnest(?::text[], ?::numeric[], ?::numeric[]) returning *
            """)
        .param(made.date())
        .params(rows.arrays())
        .query(Payout::read)
        .list();
  }
}
