package dev.mlv.trading.orders;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A market order for one day, against dollars.
 *
 * @param id also the broker's name for the order; the broker accepts each id only once
 * @param batch the rebalance's id, or else what the order is for and the date
 * @param date the valuation at which it was decided
 * @param symbol the ticker that the broker knows the instrument by, or the currency's code
 * @param quantity only an estimate if there is a {@code notional}
 * @param notional the dollars to spend, for a purchase by value
 * @param price the valuation's price; not a limit
 * @param filledOn the trading day of its latest fill; null without one, or if 0.1.0 booked it
 * @param reason why it was not filled in full
 */
public record BrokerOrder(
    @JsonIgnore long serial,
    String id,
    String batch,
    LocalDate date,
    Source source,
    @JsonIgnore Asset asset,
    String symbol,
    Side side,
    BigDecimal quantity,
    @Nullable BigDecimal notional,
    BigDecimal price,
    Status status,
    BigDecimal filledQuantity,
    BigDecimal filledAmount,
    @Nullable LocalDate filledOn,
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

    /** Whether the order is with the broker, or on its way there. */
    public boolean isReleased() {
      return this == SENDING || this == OPEN;
    }

    public boolean isFinal() {
      return this != WAITING && !isReleased();
    }
  }

  /** Null for a currency. */
  @JsonProperty
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public @Nullable InstrumentId instrumentId() {
    return asset.instrumentId();
  }

  /** Whether it buys the currency that cash redemptions are to be paid in. */
  @JsonIgnore
  public boolean isRedemptionPurchase() {
    return source == Source.REDEMPTIONS && side == Side.BUY;
  }

  /** Such as "12.5 shares" or "1500 JPY". */
  public String describe(BigDecimal amount) {
    return amount.stripTrailingZeros().toPlainString()
        + " "
        + (asset.isStock() ? "shares" : symbol);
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
}
