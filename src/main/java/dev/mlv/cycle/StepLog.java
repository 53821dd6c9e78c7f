package dev.mlv.cycle;

import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which steps are done, and how the others last went. */
@Repository
class StepLog {
  private static final int DETAIL_LENGTH_MAX = 2_000;

  private final JdbcClient jdbc;
  private final WallClock clock;

  StepLog(JdbcClient jdbc, WallClock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  Optional<LocalDate> baseDate() {
    return jdbc.sql("select date from cycle_base").query(LocalDate.class).optional();
  }

  /** Returns false if there is a base date already. */
  boolean setBaseDate(LocalDate date) {
    return jdbc.sql("insert into cycle_base (date) values (?) on conflict do nothing")
            .param(date)
            .update()
        > 0;
  }

  /** Waits until no other replica is in a step, then says whether this one is still to do. */
  boolean claim(LocalDate date, Step step) {
    Sql.lock(jdbc, "trading day");
    return !isDone(date, step);
  }

  boolean isDone(LocalDate date, Step step) {
    return jdbc.sql(
            "select exists (select from cycle_step where date = ? and step = ? and status = 'done')")
        .params(date, step.code())
        .query(Boolean.class)
        .single();
  }

  /** A step that is done stays done, whatever a slower replica then reports. */
  void record(LocalDate date, Step step, Day.Status status, @Nullable String detail) {
    jdbc.sql(
            """
            insert into cycle_step as s (date, step, status, attempts, updated_at, detail)
            values (?, ?, ?, 1, ?, ?)
            on conflict (date, step) do update
            set (status, attempts, updated_at, detail)
              = (excluded.status, s.attempts + 1, excluded.updated_at, excluded.detail)
            where s.status <> 'done'
            """)
        .params(date, step.code(), status.code(), Sql.timestamp(clock.instant()))
        .param(detail == null ? null : Fields.oneLine(detail, DETAIL_LENGTH_MAX))
        .update();
  }

  /** Newest first. */
  Page<Day> days(PageRequest page) {
    Map<LocalDate, List<Day.Attempt>> attempts = new LinkedHashMap<>();
    jdbc.sql("select * from cycle_step where date < ? order by date desc limit ?")
        .params(page.beforeDate(), page.rows() * Step.values().length)
        .query(
            row -> {
              attempts
                  .computeIfAbsent(Sql.date(row, "date"), date -> new ArrayList<>())
                  .add(read(row));
            });
    return page.page(
        attempts.entrySet().stream().map(day -> new Day(day.getKey(), day.getValue())).toList(),
        Day::date);
  }

  private static Day.Attempt read(ResultSet row) throws SQLException {
    return new Day.Attempt(
        Coded.parse(Step.class, row.getString("step")),
        Coded.parse(Day.Status.class, row.getString("status")),
        row.getInt("attempts"),
        row.getString("detail"),
        Sql.instant(row, "updated_at"));
  }
}
