package dev.mlv.custody.cash;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.ledger.EntryKind;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Cash that a bank or broker gave or took, and that the books learn of only from its statement.
 *
 * @param amount negative if it was taken
 * @param operatorPart how much of it is due to clients' cash, and so is not the pool's
 */
public record CashItem(
    String id,
    @JsonIgnore long serial,
    String cashAccount,
    LocalDate date,
    Kind kind,
    Currency currency,
    BigDecimal amount,
    BigDecimal operatorPart,
    String description,
    Status status,
    @Nullable String approvalId) {

  /** What it was for. */
  public enum Kind implements Coded {
    INTEREST,
    INTEREST_TAX,
    FEE,
    TAX,
    /** A break that nobody could explain. */
    WRITE_OFF;

    /** Whether it arises on all the cash that is held, the clients' included. */
    boolean isShared() {
      return this == INTEREST || this == INTEREST_TAX;
    }

    EntryKind entryKind() {
      return switch (this) {
        case INTEREST -> EntryKind.INTEREST;
        case INTEREST_TAX, TAX -> EntryKind.TAX;
        case FEE -> EntryKind.FEE;
        case WRITE_OFF -> EntryKind.WRITE_OFF;
      };
    }
  }

  /** One that is rejected or reversed is proposed again if a later upload has it. */
  public enum Status implements Coded {
    PENDING,
    BOOKED,
    REJECTED,
    REVERSED
  }

  /** Such as "fee of -25.00 USD at bank on 2026-01-30". */
  public String describe() {
    return "%s of %s %s at %s on %s"
        .formatted(kind.code(), amount.toPlainString(), currency, cashAccount, date);
  }
}
