package dev.mlv.prices.guards;

import dev.mlv.common.Coded;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.prices.guards.HeldPrice.Reason;
import dev.mlv.prices.guards.HeldPrice.Status;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The table of held prices. */
@Repository
public class HeldPriceLog {
  public record Hold(
      long id,
      LocalDate date,
      int instrument,
      Reason reason,
      String detail,
      Status status,
      Instant heldAt,
      @Nullable String decidedBy) {}

  private final JdbcClient jdbc;
  private final Clock clock;

  HeldPriceLog(JdbcClient jdbc, Clock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  /** Opens a hold, or brings the open one up to date. */
  void hold(LocalDate date, int instrument, CloseVerdict.Held held) {
    jdbc.sql(
            """
            insert into held_prices (date, instrument, reason, detail, status, held_at)
            values (?, ?, ?, ?, 'held', ?)
            on conflict (date, instrument) where status = 'held'
            do update set reason = excluded.reason, detail = excluded.detail
            """)
        .params(
            date, instrument, held.reason().code(), held.detail(), Sql.timestamp(clock.instant()))
        .update();
  }

  void end(LocalDate date, int instrument, Status status, @Nullable String operator) {
    jdbc.sql(
            """
            update held_prices set status = ?, decided_by = ?
            where date = ? and instrument = ? and status = 'held'
            """)
        .param(status.code())
        .param(operator)
        .params(date, instrument)
        .update();
  }

  public List<Hold> openOn(LocalDate date) {
    return jdbc.sql("select * from held_prices where status = 'held' and date = ? order by id")
        .param(date)
        .query(HeldPriceLog::read)
        .list();
  }

  List<LocalDate> openDates() {
    return jdbc.sql("select distinct date from held_prices where status = 'held'")
        .query((row, n) -> Sql.date(row, "date"))
        .list();
  }

  long openCount() {
    return jdbc.sql("select count(*) from held_prices where status = 'held'")
        .query(Long.class)
        .single();
  }

  Optional<Hold> find(long id) {
    return jdbc.sql("select * from held_prices where id = ?")
        .param(id)
        .query(HeldPriceLog::read)
        .optional();
  }

  List<Hold> list(@Nullable Status status, PageRequest page) {
    return new Query("select * from held_prices")
        .where("id < ?", page.before())
        .where("status = ?", status)
        .list(jdbc, "id desc", page.rows(), HeldPriceLog::read);
  }

  private static Hold read(ResultSet row, int unused) throws SQLException {
    return new Hold(
        row.getLong("id"),
        Sql.date(row, "date"),
        row.getInt("instrument"),
        Coded.parse(Reason.class, row.getString("reason")),
        row.getString("detail"),
        Coded.parse(Status.class, row.getString("status")),
        Sql.instant(row, "held_at"),
        row.getString("decided_by"));
  }
}
