package dev.mlv.accounting;

import dev.mlv.common.Currency;
import java.math.BigDecimal;

/** Dollars on one side of an account. The other side is zero. */
public record AccountLine(
    int number, String account, AccountType type, BigDecimal debit, BigDecimal credit) {
  /** A debit is positive. */
  static AccountLine of(ChartAccount account, BigDecimal amount) {
    return new AccountLine(
        account.number(),
        account.title(),
        account.type(),
        Currency.USD.roundDown(amount.max(BigDecimal.ZERO)),
        Currency.USD.roundDown(amount.negate().max(BigDecimal.ZERO)));
  }
}
