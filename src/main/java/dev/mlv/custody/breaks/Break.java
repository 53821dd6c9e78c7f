package dev.mlv.custody.breaks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Coded;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A difference between the books and a bank or broker, in one asset.
 *
 * @param heldAt the bank or broker
 * @param since the date of the first statement that differed
 * @param date that of the latest, which gave {@code books} and {@code statement}
 * @param difference the statement less the books; zero once they agree
 * @param largest the furthest from zero that the difference has been
 * @param accepted how much of the difference two people have accepted
 * @param owner the account that is to look into it
 */
public record Break(
    String id,
    @JsonIgnore long serial,
    Kind kind,
    String heldAt,
    String asset,
    LocalDate since,
    long ageDays,
    LocalDate date,
    BigDecimal books,
    BigDecimal statement,
    BigDecimal difference,
    BigDecimal largest,
    BigDecimal accepted,
    boolean stopsMints,
    Status status,
    @Nullable String owner,
    @Nullable String note) {

  /** Each kind has its own statements. */
  public enum Kind implements Coded {
    CASH,
    SHARES
  }

  /** A break that is cleared stays so, and a later difference opens another. */
  public enum Status implements Coded {
    OPEN,
    /** The two sides agree again, but it was large, and two people have yet to accept that. */
    MATCHED,
    CLEARED
  }

  /** Such as "USD at bank". */
  public String subject() {
    return asset + " at " + heldAt;
  }
}
