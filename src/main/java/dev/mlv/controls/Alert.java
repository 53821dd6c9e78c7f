package dev.mlv.controls;

import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One occurrence of an {@link AlertKind}, about one subject. It is open until it is cleared. */
public record Alert(
    long id,
    String kind,
    AlertKind.Severity severity,
    String subject,
    String message,
    Instant raisedAt,
    @Nullable Instant clearedAt) {

  static Alert read(ResultSet row, int unused) throws SQLException {
    return new Alert(
        row.getLong("serial"),
        row.getString("kind"),
        Coded.parse(AlertKind.Severity.class, row.getString("severity")),
        row.getString("subject"),
        row.getString("message"),
        Sql.instant(row, "raised_at"),
        Sql.instantOrNull(row, "cleared_at"));
  }
}
