package dev.mlv.portfolio.plan;

import dev.mlv.ledger.Holdings;
import dev.mlv.portfolio.Trade;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the pool is to do, in this order.
 *
 * @param toDividend what moves from the basket to the dividend part, or back if it is negative
 * @param cashKept the dollars that stay uninvested, since the dollar is a member of the basket
 */
public record Plan(
    Holdings toDividend, List<Trade> sales, List<Trade> purchases, BigDecimal cashKept) {
  public static final Plan NONE = new Plan(Holdings.NONE, List.of(), List.of(), BigDecimal.ZERO);

  /** This plan, begun by a further move from the basket to the dividend part, or back. */
  public Plan afterMoving(Holdings first) {
    return new Plan(first.plus(toDividend), sales, purchases, cashKept);
  }

  public List<Trade> trades() {
    return Stream.concat(sales.stream(), purchases.stream()).toList();
  }
}
