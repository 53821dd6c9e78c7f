package dev.mlv.reserves;

import dev.mlv.common.Currency;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The headline figures with which a trading day ended.
 *
 * @param cover null while there are no coins
 * @param fairValued the holdings that two operators priced, for want of a close
 */
public record ReserveSummary(
    LocalDate date,
    BigDecimal price,
    BigDecimal collateralValue,
    BigDecimal supply,
    @Nullable BigDecimal cover,
    List<String> fairValued) {

  static ReserveSummary read(ResultSet row, int unused) throws SQLException {
    BigDecimal price = row.getBigDecimal("price");
    BigDecimal collateral = row.getBigDecimal("collateral");
    BigDecimal supply = row.getBigDecimal("supply");
    return new ReserveSummary(
        Sql.date(row, "date"),
        price,
        Currency.USD.roundDown(collateral),
        supply,
        Valuation.cover(collateral, supply.multiply(price)).orElse(null),
        List.of((String[]) row.getArray("fair_valued").getArray()));
  }

  /** The dollars that all coins are worth, rounded up. */
  public BigDecimal coinsValue() {
    return Currency.USD.roundUp(supply.multiply(price));
  }
}
