package dev.mlv.restatements;

import dev.mlv.common.Coin;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a restatement comes to for one account, in coins.
 *
 * @param loss the sum over its orders, and negative for a gain
 * @param due negative if earlier restatements paid it too much
 * @param paid null until the restatement is settled
 */
public record RestatedAccount(
    String account, BigDecimal loss, BigDecimal due, @Nullable BigDecimal paid) {

  static final BigDecimal NONE = Coin.MLV.roundDown(BigDecimal.ZERO);

  /** An account's sums over all settled restatements. */
  record Earlier(BigDecimal loss, BigDecimal paid) {
    static final Earlier NOTHING = new Earlier(NONE, NONE);
  }

  /**
   * All payments together come to the account's net loss, if it has one. So a price that is
   * corrected to and fro pays once, and orders that hedge each other pay nothing.
   */
  static RestatedAccount of(String account, BigDecimal loss, Earlier earlier) {
    return new RestatedAccount(
        account, loss, earlier.loss().add(loss).max(NONE).subtract(earlier.paid()), null);
  }

  RestatedAccount withPaid(BigDecimal coins) {
    return new RestatedAccount(account, loss, due, coins);
  }
}
