package dev.mlv.prices.guards;

import dev.mlv.common.Coded;
import dev.mlv.common.InstrumentId;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A close that the guards did not believe.
 *
 * @param decidedBy the name of the operator who released or rejected it
 */
public record HeldPrice(
    long id,
    InstrumentId instrumentId,
    String symbol,
    LocalDate date,
    Reason reason,
    String detail,
    List<Claim> claims,
    Status status,
    Instant heldAt,
    @Nullable String decidedBy) {

  /** What one source says the close was. */
  public record Claim(String source, BigDecimal close) {}

  /** Which guard held it. */
  public enum Reason implements Coded {
    JUMP,
    DISAGREEMENT,
    FIRST_PRICE
  }

  /** Every status but the first is final. */
  public enum Status implements Coded {
    HELD,
    RELEASED,
    REJECTED,
    /** A second source, a correction or a corporate action settled it. */
    RESOLVED
  }
}
