package dev.mlv.issuance.transfers;

import java.math.BigDecimal;

/** Delivers coins to clients' own addresses. */
public interface Wallets {
  /**
   * Called in the transfer's transaction, once its coins are held. The outcome is reported later to
   * {@link Transfers#arrived} or {@link Transfers#fail}.
   *
   * @throws Refusal if the account may not send to that address
   */
  void send(String transferId, String accountId, String address, BigDecimal coins);
}
