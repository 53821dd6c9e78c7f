package dev.mlv.restatements;

import dev.mlv.issuance.Order;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * One order of a restatement.
 *
 * @param date the valuation that priced it
 * @param coins those that it minted or redeemed
 * @param correctedPrice what the coin would have cost on that day
 * @param loss in coins, and negative for a gain. It leaves out what earlier restatements settled
 */
public record RestatedOrder(
    String orderId,
    Order.Kind kind,
    String account,
    LocalDate date,
    BigDecimal coins,
    BigDecimal price,
    BigDecimal correctedPrice,
    BigDecimal loss) {}
