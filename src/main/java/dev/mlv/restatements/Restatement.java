package dev.mlv.restatements;

import dev.mlv.common.Coded;
import dev.mlv.common.Counts;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What corrections of the market have changed about settled orders, beyond what earlier
 * restatements have dealt with. Amounts are in coins.
 *
 * @param firstDate the earliest valuation that priced one of its orders
 * @param lost the sum over the orders that came to too little
 * @param gained the sum over those that came to too much
 * @param toPay what it issues to the accounts that are worse off in all
 * @param toRecover what earlier restatements paid that is no longer due
 * @param corrections what has changed in the market, the most doubtful first
 */
public record Restatement(
    String id,
    Status status,
    Instant foundAt,
    LocalDate firstDate,
    LocalDate lastDate,
    int orders,
    BigDecimal lost,
    BigDecimal gained,
    BigDecimal toPay,
    BigDecimal toRecover,
    List<String> corrections,
    @Nullable LocalDate settledOn) {

  /** The last two are final. A further correction supersedes one that is not yet settled. */
  public enum Status implements Coded {
    OPEN,
    APPROVED,
    SETTLED,
    SUPERSEDED
  }

  /** Such as "3 orders priced on 2022-01-04". */
  public String subject() {
    return Counts.of(orders, "order")
        + (firstDate.equals(lastDate)
            ? " priced on " + firstDate
            : " priced from " + firstDate + " to " + lastDate);
  }
}
