package dev.mlv.trading.files;

import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.market.SmallTable;
import dev.mlv.market.SmallTable.Column;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.trading.orders.BrokerOrder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/**
 * One row of an uploaded file of fills: so much of an order, at one price in dollars, on one day.
 */
public record FillRow(BigDecimal shares, BigDecimal price, LocalDate date) {
  /** Those of shares, which no currency exceeds. */
  public static final int QUANTITY_PLACES = 9;

  /** Enough to hide a formula's noise in a sum of money, and to show half a cent. */
  private static final int CURRENCY_PLACES = 5;

  /** A yen or a won is so small a part of a dollar that nine places would lose whole dollars. */
  private static final int RATE_PLACES = 15;

  public static final Column ORDER = Column.required("order", "order id", "client order id", "id");
  private static final Column FILLED = Column.required("filled", "filled quantity", "filled qty");
  private static final Column PRICE =
      Column.required("price", "fill price", "average price", "filled avg price");
  private static final Column DATE = Column.optional("date", "trade date");
  public static final List<Column> COLUMNS = List.of(ORDER, FILLED, PRICE, DATE);

  /** False for an order that is not filled in yet, and for a row of totals. */
  public static boolean isFill(SmallTable.Row row) {
    return row.has(FILLED) && !BrokerCells.isSummary(row.text(ORDER));
  }

  /** A row with no date is from {@code today}. */
  public static FillRow read(
      SmallTable.Row row, BrokerOrder order, LocalDate today, TradingCalendar calendar) {
    BigDecimal shares =
        BrokerCells.figure(
            row, FILLED, order.asset().isStock() ? QUANTITY_PLACES : CURRENCY_PLACES);
    BigDecimal price =
        shares.signum() > 0 ? BrokerCells.figure(row, PRICE, pricePlaces(order)) : BigDecimal.ZERO;
    return of(shares, price, row.has(DATE) ? row.date(DATE) : today, order, today, calendar);
  }

  /** Refuses figures that no fill of the order can have. */
  public static FillRow of(
      BigDecimal shares,
      BigDecimal price,
      LocalDate date,
      BrokerOrder order,
      LocalDate today,
      TradingCalendar calendar) {
    if (shares.signum() < 0) {
      throw Refusal.invalid("filled", "must not be negative, for a sale either.");
    }
    int places = order.asset().places();
    if (shares.stripTrailingZeros().scale() > places) {
      throw Refusal.invalid(
          "filled",
          places == 0
              ? "must be a whole number of " + order.symbol() + "."
              : "must have at most " + places + " decimal places for " + order.symbol() + ".");
    }
    if (shares.signum() > 0 && price.signum() <= 0) {
      throw Refusal.invalid("price", "must be greater than zero.");
    }
    if (date.isBefore(order.date()) || date.isAfter(today) || !calendar.isTradingDay(date)) {
      throw Refusal.invalid(
          "date", "must be a trading day from " + order.date() + " to " + today + ".");
    }
    return new FillRow(order.asset().roundDown(shares), price, date);
  }

  public static int pricePlaces(BrokerOrder order) {
    return order.asset().isStock() ? QUANTITY_PLACES : RATE_PLACES;
  }

  public BigDecimal dollars() {
    return shares.multiply(price).setScale(Currency.USD.places(), RoundingMode.HALF_EVEN);
  }
}
