package dev.mlv.webhooks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.access.Role;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A URL at which one account wants to hear of some topics. */
record Endpoint(
    String id,
    @JsonIgnore String account,
    @JsonIgnore Role role,
    String url,
    List<Topic> topics,
    Status status,
    @Nullable String disabledReason,
    Instant createdAt) {

  /** A disabled endpoint's messages are kept as failed, to be replayed. */
  enum Status implements Coded {
    ACTIVE,
    DISABLED,
    DELETED
  }

  static Endpoint read(ResultSet row, int unused) throws SQLException {
    return new Endpoint(
        row.getString("id"),
        row.getString("account"),
        Coded.parse(Role.class, row.getString("role")),
        row.getString("url"),
        Arrays.stream((String[]) row.getArray("topics").getArray())
            .map(code -> Coded.parse(Topic.class, code))
            .toList(),
        Coded.parse(Status.class, row.getString("status")),
        row.getString("disabled_reason"),
        Sql.instant(row, "created_at"));
  }
}
