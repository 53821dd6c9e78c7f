package dev.mlv.custody;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Assets on their way out of custody.
 *
 * @param note the custodian's reference once settled, or its reason once failed
 */
public record Withdrawal(
    String id,
    @JsonIgnore long serial,
    String account,
    String asset,
    BigDecimal quantity,
    String destination,
    DeliveryStatus status,
    Instant requestedAt,
    @Nullable String note)
    implements ClientRecord {

  @Override
  public String eventType() {
    return "withdrawal." + status.code();
  }

  Withdrawal restated(String newAsset, BigDecimal newQuantity) {
    return new Withdrawal(
        id, serial, account, newAsset, newQuantity, destination, status, requestedAt, note);
  }

  static Withdrawal read(ResultSet row, int unused) throws SQLException {
    return new Withdrawal(
        row.getString("id"),
        row.getLong("serial"),
        row.getString("account"),
        row.getString("asset"),
        row.getBigDecimal("quantity"),
        row.getString("destination"),
        Coded.parse(DeliveryStatus.class, row.getString("status")),
        Sql.instant(row, "requested_at"),
        row.getString("note"));
  }
}
