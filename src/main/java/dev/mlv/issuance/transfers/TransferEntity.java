package dev.mlv.issuance.transfers;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.custody.DeliveryStatus;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A stored transfer and its changes of status. Other packages see it as a {@link Transfer}. */
@Entity
@Table(name = "transfer")
class TransferEntity {
  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String account;
  private BigDecimal coins;
  private @Nullable String toAccount;
  private @Nullable String toAddress;

  private DeliveryStatus status;

  private Instant requestedAt;
  private @Nullable String transactionHash;
  private @Nullable String reason;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  TransferEntity() {}

  private TransferEntity(String account, BigDecimal coins, DeliveryStatus status, Instant at) {
    this.id = Tokens.id("trf");
    this.account = account;
    this.coins = coins;
    this.status = status;
    this.requestedAt = at;
  }

  /** Between two accounts, a transfer is settled as it is made. */
  static TransferEntity toAccount(String from, String to, BigDecimal coins, Instant at) {
    TransferEntity transfer = new TransferEntity(from, coins, DeliveryStatus.SETTLED, at);
    transfer.toAccount = to;
    return transfer;
  }

  static TransferEntity toAddress(String from, String address, BigDecimal coins, Instant at) {
    TransferEntity transfer = new TransferEntity(from, coins, DeliveryStatus.PENDING, at);
    transfer.toAddress = address;
    return transfer;
  }

  void settle(String hash) {
    end(DeliveryStatus.SETTLED);
    transactionHash = hash;
  }

  void fail(String why) {
    end(DeliveryStatus.FAILED);
    reason = why;
  }

  Transfer toTransfer() {
    return new Transfer(
        id, account, coins, toAccount, toAddress, status, requestedAt, transactionHash, reason);
  }

  private void end(DeliveryStatus outcome) {
    if (status != DeliveryStatus.PENDING) {
      throw Refusal.conflict(
          "wrong-status", "Transfer " + id + " is already " + status.code() + ".");
    }
    status = outcome;
  }
}
