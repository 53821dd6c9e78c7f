package dev.mlv.distribution;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;

/** The new coins that one holder got from one distribution, and the balance that earned them. */
public record Payout(
    @JsonIgnore long serial,
    LocalDate date,
    String account,
    BigDecimal coinSeconds,
    BigDecimal coins) {

  static Payout read(ResultSet row, int unused) throws SQLException {
    return new Payout(
        row.getLong("serial"),
        Sql.date(row, "date"),
        row.getString("account"),
        row.getBigDecimal("coin_seconds"),
        row.getBigDecimal("coins"));
  }
}
