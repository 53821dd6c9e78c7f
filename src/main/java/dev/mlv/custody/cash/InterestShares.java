package dev.mlv.custody.cash;

import dev.mlv.common.Currency;
import dev.mlv.database.Sql;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Divides interest between the pool's cash and the clients', which lie in the same accounts. */
@Component
class InterestShares {
  /** Banks mostly pay by the month. Where one pays more often, the rolling average evens out. */
  private static final int DAYS = 30;

  /** Today's balance for the whole period, less each later posting for the part before it. */
  private static final String CLIENTS_SHARE =
      """
      select coalesce(coalesce(sum(held) filter (where book not in ('basket', 'dividend')), 0)
                      / nullif(sum(held), 0), 0)
      from (select book, greatest(0, sum(amount * extract(epoch from until - :from))) as held
            from (select book, amount, :to::timestamptz as until from ledger_balance where asset = :asset
                  union all
                  select book, -amount, least(e.at, :to)
                  from ledger_entry e join ledger_posting p on p.entry = e.id
                  where e.at > :from and asset = :asset) t
            where book in ('basket', 'dividend', 'client', 'held', 'selling')
            group by book) books
      """;

  private final JdbcClient jdbc;

  InterestShares(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /**
   * The clients' part of the line, by the average balances up to its date. It is rounded in the
   * pool's favour.
   */
  BigDecimal clientsPart(StatementFile.Line line) {
    BigDecimal share =
        line.kind().isShared()
            ? clientsShare(line.currency(), line.date().plusDays(1))
            : BigDecimal.ZERO;
    return line.amount().multiply(share).setScale(line.currency().places(), RoundingMode.FLOOR);
  }

  private BigDecimal clientsShare(Currency currency, LocalDate end) {
    return jdbc.sql(CLIENTS_SHARE)
        .param("asset", currency.code())
        .param("from", startOf(end.minusDays(DAYS)))
        .param("to", startOf(end))
        .query(BigDecimal.class)
        .single();
  }

  private static OffsetDateTime startOf(LocalDate date) {
    return Sql.timestamp(date.atStartOfDay(TradingCalendar.ZONE).toInstant());
  }
}
