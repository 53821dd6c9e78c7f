package dev.mlv.custody.cash;

import dev.mlv.access.Caller;
import dev.mlv.common.Currency;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps the closing balances of every statement that was uploaded. */
@Repository
class StatementBalances {

  record Stored(LocalDate date, BigDecimal amount, String uploadedBy) {}

  private final JdbcClient jdbc;
  private final Clock clock;

  StatementBalances(JdbcClient jdbc, Clock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  void add(Caller caller, String account, StatementFile.Balance balance) {
    jdbc.sql(
            """
        insert into statement_balance (cash_account, currency, date, amount, uploaded_by, uploaded_at)
        values (?, ?, ?, ?, ?, ?)
        """)
        .params(
            account,
            balance.currency().code(),
            balance.date(),
            balance.amount(),
            caller.accountId(),
            Sql.timestamp(clock.instant()))
        .update();
  }

  /** For each place, the last to be uploaded of those with the latest date. */
  Map<CashBook.Place, Stored> latest() {
    Map<CashBook.Place, Stored> latest = new HashMap<>();
    jdbc.sql(
            """
        select distinct on (cash_account, currency) * from statement_balance
        order by cash_account, currency, date desc, serial desc
        """)
        .query(
            row -> {
              latest.put(
                  new CashBook.Place(
                      row.getString("cash_account"), new Currency(row.getString("currency"))),
                  new Stored(
                      Sql.date(row, "date"),
                      row.getBigDecimal("amount"),
                      row.getString("uploaded_by")));
            });
    return latest;
  }
}
