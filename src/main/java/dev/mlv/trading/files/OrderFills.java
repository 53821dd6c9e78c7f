package dev.mlv.trading.files;

import dev.mlv.common.Refusal;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Trade;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrder.Status;
import dev.mlv.trading.orders.Execution;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

/** Adds up one order's rows in a file of fills, and refuses those that look like typing errors. */
public final class OrderFills {
  /** A price this many times off the valuation's is refused, unless the operator confirms it. */
  private static final double PRICE_FACTOR_MAX = 2;

  /** A purchase by quantity can come out a little above the dollars that were asked for. */
  private static final BigDecimal OVERSPEND_MAX = new BigDecimal("1.05");

  private final BrokerOrder order;
  private final LocalDate date;

  /** The order is in today's shares, and each share of the fills' date has become this many. */
  private final double split;

  private BigDecimal shares = BigDecimal.ZERO;
  private BigDecimal dollars = BigDecimal.ZERO;

  public OrderFills(BrokerOrder order, LocalDate date, double split) {
    this.order = order;
    this.date = date;
    this.split = split;
  }

  public BrokerOrder order() {
    return order;
  }

  public void add(FillRow fill, boolean confirmPrices) {
    shares = shares.add(fill.shares());
    dollars = dollars.add(fill.dollars());
    if (order.status().isFinal()) {
      return;
    }
    if (!fill.date().equals(date)) {
      throw Refusal.invalid("date", "must be the same for all fills of one order.");
    }
    if (!confirmPrices && fill.shares().signum() > 0) {
      requireNearLastClose(fill.price());
    }
    requireWithinOrder();
  }

  /** Empty if the order was booked with these very fills before. */
  public Optional<Execution> execution(TradingCalendar calendar) {
    if (order.status().isFinal()) {
      if (shares.compareTo(order.filledQuantity()) != 0
          || dollars.compareTo(order.filledAmount()) != 0) {
        throw Refusal.conflict(
            "order-ended",
            "The order %s has ended with another fill. Ask for a correction of that fill."
                .formatted(order.id()));
      }
      return Optional.empty();
    }
    boolean inFull = shares.signum() > 0 && dollarsLeft() < Trade.PURCHASE_MIN.doubleValue();
    return Optional.of(
        new Execution(
            order.id(),
            inFull ? Status.FILLED : Status.EXPIRED,
            shares,
            dollars,
            calendar.closeOf(date),
            inFull ? null : "The operator filled no more."));
  }

  private void requireNearLastClose(BigDecimal price) {
    double factor = price.doubleValue() / split / order.price().doubleValue();
    if (!order.asset().isStock() && looksInverted(price.doubleValue())) {
      throw Refusal.invalid(
          "price",
          "looks like %s for a dollar. Give the dollars for one %1$s, last %s, or if it is right, send confirm-prices=true."
              .formatted(order.symbol(), order.price().toPlainString()));
    }
    if (factor > PRICE_FACTOR_MAX || factor < 1 / PRICE_FACTOR_MAX) {
      throw Refusal.invalid(
          "price",
          "is far from the last close of %s, %s. If it is right, send confirm-prices=true."
              .formatted(order.symbol(), order.price().toPlainString()));
    }
  }

  /**
   * Banks quote most currencies by the dollar, and near parity that rate would pass for a price.
   */
  private boolean looksInverted(double rate) {
    double close = order.price().doubleValue();
    return Math.abs(Math.log(rate * close)) < Math.abs(Math.log(rate / close));
  }

  private void requireWithinOrder() {
    BigDecimal notional = order.notional();
    if (notional != null && dollars.compareTo(notional.multiply(OVERSPEND_MAX)) > 0) {
      throw Refusal.invalid(
          "filled", "costs more than the order's " + notional.toPlainString() + " dollars.");
    }
    if (notional == null
        && shares.doubleValue() * split > Math.ceil(order.quantity().doubleValue())) {
      throw Refusal.invalid(
          "filled", "is more than the order's " + order.describe(order.quantity()) + ".");
    }
  }

  private double dollarsLeft() {
    BigDecimal notional = order.notional();
    return notional != null
        ? notional.subtract(dollars).doubleValue()
        : (order.quantity().doubleValue() - shares.doubleValue() * split)
            * order.price().doubleValue();
  }
}
