package dev.mlv.actions;

import dev.mlv.actions.HeldDividend.Status;
import dev.mlv.common.Coded;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.controls.Alerts;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The table of held dividends, and their alerts. Changed under the pool's lock. */
@Repository
class HeldDividendLog {
  private static final String OPEN = "status in ('waiting', 'held')";

  record Hold(
      long action, Status status, String detail, Instant heldAt, @Nullable String decidedBy) {}

  private final JdbcClient jdbc;
  private final Alerts alerts;
  private final Clock clock;

  HeldDividendLog(JdbcClient jdbc, Alerts alerts, Clock clock) {
    this.jdbc = jdbc;
    this.alerts = alerts;
    this.clock = clock;
  }

  /** Opens a hold, or brings the open one up to date. */
  void hold(long action, Status status, String detail) {
    jdbc.sql(
            """
            insert into held_dividends (action, status, detail, held_at) values (?, ?, ?, ?)
            on conflict (action) do update set status = excluded.status, detail = excluded.detail
            """)
        .params(action, status.code(), detail, Sql.timestamp(clock.instant()))
        .update();
    if (status == Status.HELD) {
      alerts.raise(
          ActionAlert.DIVIDEND_HELD,
          Long.toString(action),
          detail + " It is kept out of the books. Release or reject it.");
    }
  }

  /** Does nothing unless the action has an open hold. */
  void end(long action, Status status, @Nullable String operator) {
    int ended =
        jdbc.sql(
                "update held_dividends set status = ?, decided_by = ? where action = ? and " + OPEN)
            .param(status.code())
            .param(operator)
            .param(action)
            .update();
    if (ended > 0) {
      alerts.clear(ActionAlert.DIVIDEND_HELD, Long.toString(action));
    }
  }

  List<Hold> open() {
    return jdbc.sql("select * from held_dividends where " + OPEN + " order by action")
        .query(HeldDividendLog::read)
        .list();
  }

  boolean isOpen(long action) {
    return open().stream().anyMatch(hold -> hold.action() == action);
  }

  Optional<Hold> find(long action) {
    return jdbc.sql("select * from held_dividends where action = ?")
        .param(action)
        .query(HeldDividendLog::read)
        .optional();
  }

  Page<Hold> list(@Nullable Status status, PageRequest page) {
    return page.page(
        new Query("select * from held_dividends")
            .where("action < ?", page.before())
            .where("status = ?", status)
            .list(jdbc, "action desc", page.rows(), HeldDividendLog::read),
        Hold::action);
  }

  private static Hold read(ResultSet row, int unused) throws SQLException {
    return new Hold(
        row.getLong("action"),
        Coded.parse(Status.class, row.getString("status")),
        row.getString("detail"),
        Sql.instant(row, "held_at"),
        row.getString("decided_by"));
  }
}
