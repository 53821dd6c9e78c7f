package dev.mlv.restatements;

import dev.mlv.database.Sql;
import dev.mlv.issuance.Settlement;
import dev.mlv.marketdata.MarketData;
import dev.mlv.reserves.Valuation;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The valuations that have priced orders, and how far each has been compared with the market. */
@Repository
class PricedDays {

  private final JdbcClient jdbc;
  private final MarketData market;

  PricedDays(JdbcClient jdbc, MarketData market) {
    this.jdbc = jdbc;
    this.market = market;
  }

  @EventListener
  void on(Settlement.OrdersPriced event) {
    Valuation valuation = event.valuation();
    jdbc.sql("insert into priced_day (date, cover) values (?, ?) on conflict do nothing")
        .param(valuation.date())
        .param(valuation.cover().orElse(null))
        .update();
  }

  /** Those that have never been checked, and those that a change since the last check can reach. */
  List<LocalDate> toCheck(long version) {
    LocalDate changedFrom =
        jdbc.sql("select max(checked_version) from priced_day")
            .query(Long.class)
            .optional()
            .filter(checked -> checked < version)
            .flatMap(checked -> market.cachedArchive().earliestChange(checked, version))
            .orElse(null);
    return jdbc.sql("select date from priced_day where checked_version is null or date >= ?::date")
        .param(changedFrom)
        .query((row, n) -> Sql.date(row, "date"))
        .list();
  }

  void markChecked(Collection<LocalDate> dates, long version) {
    jdbc.sql("update priced_day set checked_version = ? where date = any (?::date[])")
        .param(version)
        .param(dates.stream().map(LocalDate::toString).toArray(String[]::new))
        .update();
  }
}
