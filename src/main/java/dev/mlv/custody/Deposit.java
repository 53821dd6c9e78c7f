package dev.mlv.custody;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Asset;
import dev.mlv.common.InstrumentId;
import dev.mlv.database.Sql;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Assets that the custodian says have arrived for a client, under their label of that day. */
public record Deposit(
    String id,
    @JsonIgnore long serial,
    String account,
    String asset,
    @Nullable InstrumentId instrumentId,
    BigDecimal quantity,
    String reference,
    Instant confirmedAt)
    implements ClientRecord {

  @Override
  public String eventType() {
    return "deposit.confirmed";
  }

  static Deposit read(ResultSet row, Labels labels) throws SQLException {
    Asset asset = Asset.of(row.getString("asset"));
    Instant confirmedAt = Sql.instant(row, "confirmed_at");
    return new Deposit(
        row.getString("id"),
        row.getLong("serial"),
        row.getString("account"),
        labels.on(TradingCalendar.dateAtExchange(confirmedAt)).of(asset),
        asset.instrumentId(),
        row.getBigDecimal("quantity"),
        row.getString("reference"),
        confirmedAt);
  }
}
