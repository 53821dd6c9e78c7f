package dev.mlv.distribution;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * The new coins that one holder got from one distribution, and the balance that earned them.
 *
 * @param periods the parts that these totals are made of; empty if the distribution paid one period
 */
public record Payout(
    @JsonIgnore long serial,
    LocalDate date,
    String account,
    BigDecimal coinSeconds,
    BigDecimal coins,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Period> periods) {
  /** What the holder got for the {@link ReturnPeriod} with that end. */
  public record Period(Instant end, BigDecimal coinSeconds, BigDecimal coins) {}
}
