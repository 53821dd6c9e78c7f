package dev.mlv.custody;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/** Assets that the custodian says have arrived for a client. */
public record Deposit(
    String id,
    @JsonIgnore long serial,
    String account,
    String asset,
    BigDecimal quantity,
    String reference,
    Instant confirmedAt)
    implements ClientRecord {

  @Override
  public String eventType() {
    return "deposit.confirmed";
  }

  static Deposit read(ResultSet row, int unused) throws SQLException {
    return new Deposit(
        row.getString("id"),
        row.getLong("serial"),
        row.getString("account"),
        row.getString("asset"),
        row.getBigDecimal("quantity"),
        row.getString("reference"),
        Sql.instant(row, "confirmed_at"));
  }
}
