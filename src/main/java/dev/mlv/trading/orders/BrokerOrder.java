package dev.mlv.trading.orders;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.database.Sql;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A market order for one day.
 *
 * @param id what the broker knows it by, and takes only once
 * @param batch the rebalance's id, or else what the order is for and the date
 * @param date the valuation at which it was decided
 * @param symbol the ticker that the broker knows the instrument by
 * @param quantity only an estimate if there is a {@code notional}
 * @param notional the dollars to spend, for a purchase by value
 * @param price the valuation's price; not a limit
 * @param reason why it was not filled in full
 */
public record BrokerOrder(
    @JsonIgnore long serial,
    String id,
    String batch,
    LocalDate date,
    Source source,
    InstrumentId instrumentId,
    String symbol,
    Side side,
    BigDecimal quantity,
    @Nullable BigDecimal notional,
    BigDecimal price,
    Status status,
    BigDecimal filledQuantity,
    BigDecimal filledAmount,
    @Nullable String reason) {
  /** How our ids begin, which tells our orders from others in the same account. */
  public static final String ID_PREFIX = "mlv";

  /** The last four are final, and an order may have been filled in part under any of them. */
  public enum Status implements Coded {
    /** A purchase that waits for the sales that pay for it. */
    WAITING,
    /** It may or may not have reached the broker. */
    SENDING,
    OPEN,
    FILLED,
    EXPIRED,
    REJECTED,
    CANCELLED;

    public boolean isFinal() {
      return this != WAITING && this != SENDING && this != OPEN;
    }
  }

  /** The dollars' worth that has not been traded, at the valuation's price. */
  @JsonProperty
  public BigDecimal remainder() {
    BigDecimal left =
        notional != null
            ? notional.subtract(filledAmount)
            : quantity.subtract(filledQuantity).multiply(price);
    return Currency.USD.roundDown(
        status == Status.FILLED ? BigDecimal.ZERO : left.max(BigDecimal.ZERO));
  }

  static BrokerOrder read(ResultSet row, int unused) throws SQLException {
    return new BrokerOrder(
        row.getLong("serial"),
        row.getString("id"),
        row.getString("batch"),
        Sql.date(row, "date"),
        Coded.parse(Source.class, row.getString("source")),
        new InstrumentId(row.getInt("instrument")),
        row.getString("symbol"),
        Coded.parse(Side.class, row.getString("side")),
        row.getBigDecimal("quantity"),
        row.getBigDecimal("notional"),
        row.getBigDecimal("price"),
        Coded.parse(Status.class, row.getString("status")),
        row.getBigDecimal("filled_quantity"),
        row.getBigDecimal("filled_amount"),
        row.getString("reason"));
  }
}
