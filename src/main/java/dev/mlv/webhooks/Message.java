package dev.mlv.webhooks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One event for one endpoint. Its id and body are the same in every attempt and replay.
 *
 * @param attempts how many were made since it was queued or last replayed
 */
record Message(
    String id,
    @JsonIgnore long serial,
    String type,
    @JsonRawValue String body,
    Status status,
    int attempts,
    Instant createdAt,
    @Nullable Instant nextAttemptAt,
    @Nullable Instant lastAttemptAt,
    @Nullable String lastResult) {

  /** A failed message is not tried again unless it is replayed. */
  enum Status implements Coded {
    PENDING,
    DELIVERED,
    FAILED
  }

  static Message read(ResultSet row, int unused) throws SQLException {
    return new Message(
        row.getString("id"),
        row.getLong("serial"),
        row.getString("type"),
        row.getString("body"),
        Coded.parse(Status.class, row.getString("status")),
        row.getInt("attempts"),
        Sql.instant(row, "created_at"),
        Sql.instantOrNull(row, "next_attempt_at"),
        Sql.instantOrNull(row, "last_attempt_at"),
        row.getString("last_result"));
  }
}
