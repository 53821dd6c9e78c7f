package dev.mlv.webhooks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.access.Role;
import dev.mlv.common.Coded;
import dev.mlv.common.Refusal;
import dev.mlv.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A URL to which one account has the events of some topics sent. */
record WebhookEndpoint(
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

  static Refusal notFound() {
    return Refusal.notFound("such webhook endpoint");
  }

  static WebhookEndpoint read(ResultSet row, int unused) throws SQLException {
    return new WebhookEndpoint(
        row.getString("id"),
        row.getString("account"),
        Coded.parse(Role.class, row.getString("role")),
        row.getString("url"),
        Topic.parseAll((String[]) row.getArray("topics").getArray()),
        Coded.parse(Status.class, row.getString("status")),
        row.getString("disabled_reason"),
        Sql.instant(row, "created_at"));
  }
}
