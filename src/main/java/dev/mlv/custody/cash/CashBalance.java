package dev.mlv.custody.cash;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Currency;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One currency at one bank or broker.
 *
 * @param expected what the books say is there at the end of today
 * @param unsettled what is booked, and arrives or leaves later
 * @param statement the latest; null if there has been none
 * @param overdue whether there is cash here and no recent statement of it
 */
public record CashBalance(
    String cashAccount,
    Currency currency,
    BigDecimal expected,
    BigDecimal unsettled,
    @Nullable Closing statement,
    boolean overdue) {

  /**
   * A statement's closing balance.
   *
   * @param books what should have been there on its date; null if it is too old to be compared
   */
  public record Closing(
      LocalDate date, BigDecimal balance, @Nullable BigDecimal books, String uploadedBy) {}

  /** The statement less the books; null if they were not compared. */
  @JsonProperty
  public @Nullable BigDecimal difference() {
    return statement == null || statement.books() == null
        ? null
        : statement.balance().subtract(statement.books());
  }
}
