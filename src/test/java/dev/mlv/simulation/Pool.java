package dev.mlv.simulation;

import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;

/** The pool by the simulation's own books and prices, at one day's close. Values are dollars. */
record Pool(LocalDate date, BigDecimal price, BigDecimal collateral, BigDecimal supply) {
  /** As the books stand now, at the valuation whose cut-off is the instant. */
  static Pool at(World world, Instant cutOff) {
    LocalDate date = LocalDate.ofInstant(cutOff, TradingCalendar.ZONE);
    return new Pool(
        date,
        world.price(date),
        world.exchange.on(date).valueOf(world.books.holdings(Books.POOL)),
        world.books.supply());
  }

  Pool after(World world, Books.Booking booking) {
    return new Pool(
        date,
        price,
        collateral.add(world.exchange.on(date).valueOf(booking.into(Books.POOL))),
        supply.add(booking.newCoins()));
  }

  BigDecimal owed() {
    return supply.multiply(price);
  }

  BigDecimal surplus() {
    return collateral.subtract(owed());
  }

  boolean isShort() {
    return surplus().signum() < 0;
  }
}
