package dev.mlv.issuance;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Coded;
import dev.mlv.custody.ClientRecord;
import dev.mlv.custody.DeliveryStatus;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Coins sent by {@code account} to another account, or to an address on the chain. */
public record Transfer(
    String id,
    @JsonIgnore long serial,
    String account,
    BigDecimal coins,
    @Nullable String toAccount,
    @Nullable String toAddress,
    DeliveryStatus status,
    Instant requestedAt,
    @Nullable String transactionHash,
    @Nullable String reason)
    implements ClientRecord {

  @Override
  public String eventType() {
    return "transfer." + status.code();
  }

  static Transfer read(ResultSet row, int unused) throws SQLException {
    return new Transfer(
        row.getString("id"),
        row.getLong("serial"),
        row.getString("account"),
        row.getBigDecimal("coins"),
        row.getString("to_account"),
        row.getString("to_address"),
        Coded.parse(DeliveryStatus.class, row.getString("status")),
        Sql.instant(row, "requested_at"),
        row.getString("transaction_hash"),
        row.getString("reason"));
  }
}
