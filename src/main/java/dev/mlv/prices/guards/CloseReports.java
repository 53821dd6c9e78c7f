package dev.mlv.prices.guards;

import dev.mlv.access.Accounts;
import dev.mlv.access.Role;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.marketdata.CloseBatch;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What each source has said a close was, before any is believed. */
@Repository
public class CloseReports {
  /** The source of a close that an operator has released, or two have corrected. */
  public static final String OPERATOR = "operator";

  /** The source of a close that was already stored when the first report of it came. */
  public static final String HISTORY = "history";

  /** What the source of an account that posts or uploads begins with. */
  static final String POSTED = "posted:";

  public record Report(
      String source, boolean byAdministrator, double close, boolean rejected, Instant receivedAt) {}

  private final JdbcClient jdbc;
  private final Clock clock;
  private final Accounts accounts;

  CloseReports(JdbcClient jdbc, Clock clock, Accounts accounts) {
    this.jdbc = jdbc;
    this.clock = clock;
    this.accounts = accounts;
  }

  /** Replaces the source's earlier word, and returns the instruments for which that is news. */
  public Set<Integer> put(LocalDate date, String source, Map<Integer, Double> closes) {
    UnnestRows rows = new UnnestRows(2);
    closes.forEach((instrument, close) -> rows.add(instrument, close));
    return jdbc.sql(
            """
            insert into close_reports (date, source, received_at, instrument, close)
            select ?, ?, ?, * from unnest(?::integer[], ?::float8[])
            on conflict (date, instrument, source) do update
              set close = excluded.close, rejected = false
              where close_reports.close <> excluded.close
            returning instrument
            """)
        .params(date, source, Sql.timestamp(clock.instant()))
        .params(rows.arrays())
        .query((row, n) -> row.getInt(1))
        .set();
  }

  /** By instrument, in the order in which the sources first spoke. */
  public Map<Integer, List<Report>> on(LocalDate date) {
    Map<Integer, List<Report>> reports = new HashMap<>();
    Map<String, Boolean> administrators = new HashMap<>();
    jdbc.sql("select * from close_reports where date = ? order by serial")
        .param(date)
        .query(
            row -> {
              reports
                  .computeIfAbsent(row.getInt("instrument"), unused -> new ArrayList<>())
                  .add(
                      new Report(
                          row.getString("source"),
                          administrators.computeIfAbsent(
                              row.getString("source"), this::isAdministrator),
                          row.getDouble("close"),
                          row.getBoolean("rejected"),
                          Sql.instant(row, "received_at")));
            });
    return reports;
  }

  /** By date, the instruments whose close is the operators' word. */
  public Map<LocalDate, Set<Integer>> settled() {
    Map<LocalDate, Set<Integer>> settled = new HashMap<>();
    jdbc.sql("select date, instrument from close_reports where source = ?")
        .param(OPERATOR)
        .query(
            row -> {
              settled
                  .computeIfAbsent(Sql.date(row, "date"), unused -> new HashSet<>())
                  .add(row.getInt("instrument"));
            });
    return settled;
  }

  /** They no longer count, however often they are sent again. A different price does. */
  void reject(LocalDate date, int instrument) {
    jdbc.sql("update close_reports set rejected = true where date = ? and instrument = ?")
        .params(date, instrument)
        .update();
  }

  /** Drops the reports of closes that an import has overruled. */
  void forget(List<CloseBatch> imported) {
    Set<LocalDate> reported =
        jdbc.sql("select distinct date from close_reports")
            .query((row, n) -> Sql.date(row, "date"))
            .set();
    for (CloseBatch batch : imported) {
      if (reported.contains(batch.date())) {
        jdbc.sql("delete from close_reports where date = ? and instrument = any (?)")
            .param(batch.date())
            .param(batch.instruments())
            .update();
      }
    }
  }

  void finish(LocalDate date, String source) {
    jdbc.sql("insert into finished_sources values (?, ?) on conflict do nothing")
        .params(date, source)
        .update();
  }

  public Set<String> finishedSources(LocalDate date) {
    return jdbc.sql("select source from finished_sources where date = ?")
        .param(date)
        .query((row, n) -> row.getString(1))
        .set();
  }

  /** Whether a provider or a price feed has reported any close since the date. */
  boolean hasIndependentSourceSince(LocalDate date) {
    return jdbc
        .sql("select distinct source from close_reports where date >= ?")
        .param(date)
        .query((row, n) -> row.getString(1))
        .list()
        .stream()
        .anyMatch(
            source ->
                !source.equals(OPERATOR) && !source.equals(HISTORY) && !isAdministrator(source));
  }

  private boolean isAdministrator(String source) {
    return source.startsWith(POSTED)
        && accounts
            .named(source.substring(POSTED.length()))
            .filter(account -> account.role() == Role.ADMIN)
            .isPresent();
  }
}
