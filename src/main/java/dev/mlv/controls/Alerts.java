package dev.mlv.controls;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Query;
import dev.mlv.database.RecordMapper;
import dev.mlv.database.Sql;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Raises and clears alerts, each in a transaction of its own, because the work that raises one is
 * often about to roll back.
 */
@Service
public class Alerts {
  private static final Logger LOG = LoggerFactory.getLogger(Alerts.class);
  private static final int MESSAGE_LENGTH_MAX = 2_000;
  private static final RowMapper<Alert> ALERTS = new RecordMapper<>(Alert.class);

  private final JdbcClient jdbc;
  private final ApplicationEventPublisher events;
  private final Audit audit;
  private final Clock clock;

  Alerts(JdbcClient jdbc, ApplicationEventPublisher events, Audit audit, Clock clock) {
    this.jdbc = jdbc;
    this.events = events;
    this.audit = audit;
    this.clock = clock;
  }

  /** Opens an alert, or brings the message of the open one about that subject up to date. */
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public void raise(AlertKind kind, String subject, String message) {
    String text = Fields.oneLine(message, MESSAGE_LENGTH_MAX);
    int updated =
        jdbc.sql(
                "update alert set message = ? where kind = ? and subject = ? and cleared_at is null")
            .params(text, kind.code(), subject)
            .update();
    if (updated > 0) {
      return;
    }
    jdbc.sql(
            """
            insert into alert (kind, severity, subject, message, raised_at) values (?, ?, ?, ?, ?)
            on conflict do nothing returning *, serial as id
            """)
        .params(kind.code(), kind.severity().code(), subject, text, Sql.timestamp(clock.instant()))
        .query(ALERTS)
        .optional()
        .ifPresent(
            alert -> {
              LOG.warn("Alert {}: {}", alert.kind(), alert.message());
              events.publishEvent(new AlertRaised(alert));
            });
  }

  /** Does nothing if no such alert is open. */
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public void clear(AlertKind kind, String subject) {
    jdbc.sql(
            "update alert set cleared_at = ? where kind = ? and subject = ? and cleared_at is null")
        .params(Sql.timestamp(clock.instant()), kind.code(), subject)
        .update();
  }

  /** Clears an alert by hand. If its cause remains, it is raised again. */
  @Transactional
  public Alert dismiss(Caller caller, long id) {
    Alert alert =
        jdbc.sql(
                "update alert set cleared_at = coalesce(cleared_at, ?) where serial = ? returning *, serial as id")
            .params(Sql.timestamp(clock.instant()), id)
            .query(ALERTS)
            .optional()
            .orElseThrow(() -> Refusal.notFound("such alert"));
    audit.record(caller, "alert.dismissed", alert.kind(), alert.message());
    return alert;
  }

  /** The open alerts, the critical ones first. */
  public List<Alert> open() {
    return new Query("select *, serial as id from alert where cleared_at is null")
        .list(jdbc, "severity, serial desc", PageRequest.LIMIT_MAX, ALERTS);
  }

  /** Newest first; open ones, cleared ones, or both if {@code open} is null. */
  public Page<Alert> list(@Nullable Boolean open, PageRequest page) {
    return page.page(
        new Query("select *, serial as id from alert")
            .where("serial < ?", page.before())
            .where("(cleared_at is null) = ?", open)
            .list(jdbc, "serial desc", page.rows(), ALERTS),
        Alert::id);
  }
}
