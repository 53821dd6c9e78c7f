package dev.mlv.distribution;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was shared on one rebalancing date, with all that is needed to check it. Amounts are in
 * coins, and {@code collateral}, {@code supply} and {@code unshared} are from before the payout.
 *
 * @param periodStart the start of the first of the periods; null if it runs from the first coin
 * @param periods whose return it is, oldest first; empty if 0.1.0 made the distribution
 */
public record Distribution(
    LocalDate date,
    @Nullable Instant periodStart,
    Instant periodEnd,
    BigDecimal price,
    BigDecimal collateral,
    BigDecimal supply,
    BigDecimal unshared,
    BigDecimal targetCover,
    DistributionOutcome outcome,
    BigDecimal shared,
    BigDecimal portfolio,
    BigDecimal holders,
    BigDecimal operator,
    BigDecimal coinSeconds,
    int holderCount,
    List<ReturnPeriod> periods) {

  private static final int COVER_PLACES = 6;

  /** The return left for a later date, or the loss that must first be made good. */
  @JsonProperty
  public BigDecimal carriedForward() {
    return unshared.subtract(shared);
  }

  /** Null while there are no coins. */
  @JsonProperty
  public @Nullable BigDecimal coverAfter() {
    BigDecimal coins = supply.add(holders).add(operator);
    return coins.signum() == 0 ? null : collateral.divide(coins, COVER_PLACES, RoundingMode.DOWN);
  }

  static Distribution read(ResultSet row, List<ReturnPeriod> periods) throws SQLException {
    return new Distribution(
        Sql.date(row, "date"),
        Sql.instantOrNull(row, "period_start"),
        Sql.instant(row, "period_end"),
        row.getBigDecimal("price"),
        row.getBigDecimal("collateral"),
        row.getBigDecimal("supply"),
        row.getBigDecimal("unshared"),
        row.getBigDecimal("target_cover"),
        Coded.parse(DistributionOutcome.class, row.getString("outcome")),
        row.getBigDecimal("shared"),
        row.getBigDecimal("portfolio"),
        row.getBigDecimal("holders"),
        row.getBigDecimal("operator"),
        row.getBigDecimal("coin_seconds"),
        row.getInt("holder_count"),
        periods);
  }
}
