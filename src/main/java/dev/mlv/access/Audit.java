package dev.mlv.access;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Query;
import dev.mlv.database.RecordMapper;
import dev.mlv.database.Sql;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The append-only trail of privileged acts. An act and its record commit together. */
@Service
public class Audit {
  /** One act. {@code actor} is the name of the account that did it. */
  public record Event(
      long serial, Instant at, String actor, String action, String subject, String detail) {}

  private static final RowMapper<Event> EVENTS = new RecordMapper<>(Event.class);

  private final JdbcClient jdbc;
  private final Clock clock;

  Audit(JdbcClient jdbc, Clock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  /** Records an action, named like {@code deposit.confirmed}, on a subject such as an id. */
  public void record(Caller caller, String action, String subject, String detail) {
    jdbc.sql("insert into audit_event (at, actor, action, subject, detail) values (?, ?, ?, ?, ?)")
        .params(Sql.timestamp(clock.instant()), caller.name(), action, subject, detail)
        .update();
  }

  /** Newest first. */
  public Page<Event> list(@Nullable String actor, @Nullable String action, PageRequest page) {
    return page.page(
        new Query("select * from audit_event")
            .where("serial < ?", page.before())
            .where("actor = ?", actor)
            .where("starts_with(action, ?)", action)
            .list(jdbc, "serial desc", page.rows(), EVENTS),
        Event::serial);
  }
}
