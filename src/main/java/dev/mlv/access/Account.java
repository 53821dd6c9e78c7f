package dev.mlv.access;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/** A client, a member of staff or a program. Its name is unique, whatever the letter case. */
public record Account(
    String id, @JsonIgnore long serial, String name, Role role, Status status, Instant openedAt) {
  /** The built-in client account that holds the operator's own assets and coins. */
  public static final String OPERATOR = "operator";

  /** Only an active account can act. A frozen client can still read its records. */
  public enum Status implements Coded {
    PENDING,
    ACTIVE,
    FROZEN,
    REJECTED
  }

  public Caller asCaller() {
    return new Caller(id, name, role);
  }

  static Account read(ResultSet row, int unused) throws SQLException {
    return new Account(
        row.getString("id"),
        row.getLong("serial"),
        row.getString("name"),
        Coded.parse(Role.class, row.getString("role")),
        Coded.parse(Status.class, row.getString("status")),
        Sql.instant(row, "opened_at"));
  }
}
