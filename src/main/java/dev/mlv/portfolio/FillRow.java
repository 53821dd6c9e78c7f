package dev.mlv.portfolio;

import dev.mlv.common.Assets;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.market.SmallTable;
import dev.mlv.market.SmallTable.Column;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/** One row of an uploaded file of fills: so many shares of an order, at one price, on one day. */
record FillRow(BigDecimal shares, BigDecimal price, LocalDate date) {
  static final Column ORDER = Column.required("order", "order id", "client order id", "id");
  static final Column FILLED = Column.required("filled", "filled quantity", "filled qty");
  static final Column PRICE =
      Column.required("price", "fill price", "average price", "filled avg price");
  static final Column DATE = Column.optional("date", "trade date");
  static final List<Column> COLUMNS = List.of(ORDER, FILLED, PRICE, DATE);

  /** Reads a row whose {@code filled} cell is not empty. One with no date is from {@code today}. */
  static FillRow read(SmallTable.Row row, BrokerOrder order, LocalDate today) {
    BigDecimal shares =
        Fields.decimal("filled", row.decimal(FILLED).toPlainString(), Assets.scale(order.symbol()));
    if (shares.signum() < 0) {
      throw Refusal.invalid("filled", "must not be negative, for a sale either.");
    }
    BigDecimal price =
        shares.signum() == 0
            ? BigDecimal.ZERO
            : Fields.amount("price", row.decimal(PRICE).toPlainString(), order.symbol());
    LocalDate date = row.has(DATE) ? row.date(DATE) : today;
    if (date.isBefore(order.date()) || date.isAfter(today)) {
      throw Refusal.invalid("date", "must be from " + order.date() + " to " + today + ".");
    }
    return new FillRow(shares, price, date);
  }

  BigDecimal dollars() {
    return shares.multiply(price).setScale(Assets.scale(Assets.USD), RoundingMode.HALF_EVEN);
  }
}
