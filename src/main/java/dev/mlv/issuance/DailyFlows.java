package dev.mlv.issuance;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** What went into the pool and out of it, by valuation. */
@Service
public class DailyFlows {
  /** One valuation's orders, in dollars. */
  public record Day(
      LocalDate date,
      BigDecimal minted,
      BigDecimal redeemed,
      BigDecimal capitalIn,
      BigDecimal capitalOut) {}

  private final JdbcClient jdbc;

  DailyFlows(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** The days on which anything settled, oldest first. */
  public List<Day> since(LocalDate from) {
    return jdbc.sql(
            """
            select date,
              coalesce(sum(value) filter (where kind = 'mint'), 0) as minted,
              coalesce(sum(value) filter (where kind = 'redemption'), 0) as redeemed,
              coalesce(sum(value) filter (where kind = 'capital-in'), 0) as capital_in,
              coalesce(sum(value) filter (where kind = 'capital-out'), 0) as capital_out
            from issuance_order where status in ('settled', 'selling') and date >= ?
            group by date order by date
            """)
        .param(from)
        .query(Day.class)
        .list();
  }
}
