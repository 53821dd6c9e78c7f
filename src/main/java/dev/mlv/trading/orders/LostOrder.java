package dev.mlv.trading.orders;

import dev.mlv.portfolio.Side;
import java.math.BigDecimal;

/** An order that this service once placed, of which its database has no record. */
public record LostOrder(
    String id, String symbol, Side side, BigDecimal filledQuantity, BigDecimal filledAmount) {}
