package dev.mlv.access;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A request for a second person's consent. {@code requestedBy} and {@code decidedBy} are ids. */
public record Approval(
    String id,
    @JsonIgnore long serial,
    String kind,
    String summary,
    Status status,
    String requestedBy,
    Instant requestedAt,
    Instant expiresAt,
    @Nullable String decidedBy) {

  /** Every status but the first is final. */
  public enum Status implements Coded {
    PENDING,
    APPROVED,
    REJECTED,
    EXPIRED
  }

  static Approval read(ResultSet row, int unused) throws SQLException {
    return new Approval(
        row.getString("id"),
        row.getLong("serial"),
        row.getString("kind"),
        row.getString("summary"),
        Coded.parse(Status.class, row.getString("status")),
        row.getString("requested_by"),
        Sql.instant(row, "requested_at"),
        Sql.instant(row, "expires_at"),
        row.getString("decided_by"));
  }
}
