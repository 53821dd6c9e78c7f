package dev.mlv.trading.orders;

import static java.util.Objects.requireNonNull;

import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Refusal;
import dev.mlv.database.CodedConverter;
import dev.mlv.database.Sql;
import dev.mlv.market.ShareRatio;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.trading.orders.BrokerOrder.Status;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A stored broker order and its changes. Other packages see it as a {@link BrokerOrder}. */
@Entity
@Table(name = "broker_order")
class BrokerOrderEntity {
  private static final int PRICE_PLACES = 9;

  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String batch;
  private LocalDate date;
  private Source source;
  private @Nullable Integer instrument;
  private @Nullable String currency;
  private String symbol;
  private Side side;
  private BigDecimal quantity;
  private @Nullable BigDecimal notional;
  private BigDecimal price;
  private Status status;
  private BigDecimal filledQuantity;
  private BigDecimal filledAmount;
  private @Nullable LocalDate filledOn;
  private @Nullable String reason;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  BrokerOrderEntity() {}

  /** Reads a row without Hibernate, which would track each of a day's orders. */
  BrokerOrderEntity(ResultSet row) throws SQLException {
    id = row.getString("id");
    serial = row.getLong("serial");
    batch = row.getString("batch");
    date = Sql.date(row, "date");
    source = Coded.parse(Source.class, row.getString("source"));
    instrument = row.getObject("instrument", Integer.class);
    currency = row.getString("currency");
    symbol = row.getString("symbol");
    side = Coded.parse(Side.class, row.getString("side"));
    quantity = row.getBigDecimal("quantity");
    notional = row.getBigDecimal("notional");
    price = row.getBigDecimal("price");
    status = Coded.parse(Status.class, row.getString("status"));
    filledQuantity = row.getBigDecimal("filled_quantity");
    filledAmount = row.getBigDecimal("filled_amount");
    filledOn = row.getObject("filled_on", LocalDate.class);
    reason = row.getString("reason");
  }

  /** Lets a waiting purchase go to the broker, at the size that the cash allows. */
  void release(Trade funded) {
    require(status == Status.WAITING);
    status = Status.SENDING;
    quantity = asset().roundDown(funded.quantity());
    notional = funded.value();
  }

  /** Only a waiting order can be cancelled here, since the broker may be filling any other. */
  void cancel(String why) {
    require(status == Status.WAITING);
    status = Status.CANCELLED;
    reason = why;
  }

  /** Takes over the status and the totals that the broker reports. */
  void report(Execution execution) {
    require(status.isReleased());
    take(execution);
  }

  /** Replaces the totals of an order that has ended. It stays ended. */
  void correct(Execution execution) {
    require(status.isFinal() && execution.status().isFinal());
    take(execution);
  }

  /** Restates the price, and what is still to be traded, in the new shares. */
  void split(ShareRatio ratio) {
    require(!status.isFinal());
    BigDecimal unfilled = quantity.subtract(filledQuantity).multiply(ratio.newShares());
    quantity = filledQuantity.add(asset().divideDown(unfilled, ratio.oldShares()));
    price =
        price
            .multiply(ratio.oldShares())
            .divide(ratio.newShares(), PRICE_PLACES, RoundingMode.HALF_UP);
  }

  void rename(String newSymbol) {
    require(!status.isFinal());
    symbol = newSymbol;
  }

  BrokerOrder toOrder() {
    return new BrokerOrder(
        serial,
        id,
        batch,
        date,
        source,
        asset(),
        symbol,
        side,
        quantity,
        notional,
        price,
        status,
        filledQuantity,
        filledAmount,
        filledOn,
        reason);
  }

  private void take(Execution execution) {
    if (execution.quantity().signum() == 0) {
      filledOn = null;
    } else if (execution.quantity().compareTo(filledQuantity) > 0) {
      filledOn = TradingCalendar.dateAtExchange(execution.at());
    }
    status = execution.status();
    filledQuantity = execution.quantity();
    filledAmount = execution.amount();
    reason = execution.reason();
  }

  private Asset asset() {
    return instrument != null
        ? new InstrumentId(instrument)
        : new Currency(requireNonNull(currency));
  }

  private void require(boolean isAllowed) {
    if (!isAllowed) {
      throw Refusal.conflict("wrong-status", "The order " + id + " is " + status.code() + ".");
    }
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Status> {
    StatusConverter() {
      super(Status.class);
    }
  }

  @Converter(autoApply = true)
  static class SourceConverter extends CodedConverter<Source> {
    SourceConverter() {
      super(Source.class);
    }
  }

  @Converter(autoApply = true)
  static class SideConverter extends CodedConverter<Side> {
    SideConverter() {
      super(Side.class);
    }
  }
}
