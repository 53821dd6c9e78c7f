package dev.mlv.trading.rebalancing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.common.Coded;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One rebalance. Its orders are the broker orders whose batch is its id.
 *
 * @param date the valuation at which it was proposed
 * @param approval the id of the request to a second person, unless it needed none
 * @param summary absent if it failed
 * @param failure why no proposal could be made
 * @param unfilled once it is completed, the dollars' worth of its orders that was not traded
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Rebalance(
    String id,
    @JsonIgnore long serial,
    LocalDate date,
    boolean scheduled,
    Status status,
    @Nullable String approval,
    Proposal.@Nullable Summary summary,
    @Nullable String failure,
    @Nullable BigDecimal unfilled) {
  /** The last four are final, and the last three leave the holdings as they were. */
  public enum Status implements Coded {
    PROPOSED,
    APPROVED,
    SELLING,
    BUYING,
    COMPLETED,
    REJECTED,
    EXPIRED,
    FAILED;

    public boolean isTrading() {
      return this == SELLING || this == BUYING;
    }
  }
}
