package dev.mlv.custody;

import dev.mlv.common.Amount;
import dev.mlv.common.Asset;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.CodedConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A stored withdrawal and its changes of status. Other packages see it as a {@link Withdrawal}. */
@Entity
@Table(name = "withdrawal")
class WithdrawalEntity {
  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String account;
  private String asset;
  private String label;
  private BigDecimal quantity;
  private String destination;
  private DeliveryStatus status;
  private Instant requestedAt;
  private @Nullable String note;
  private boolean reversed;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  WithdrawalEntity() {}

  WithdrawalEntity(
      String account, Amount amount, String label, String destination, Instant requestedAt) {
    this.id = Tokens.id("wdr");
    this.account = account;
    this.asset = amount.asset().code();
    this.label = label;
    this.quantity = amount.quantity();
    this.destination = destination;
    this.status = DeliveryStatus.PENDING;
    this.requestedAt = requestedAt;
  }

  /** {@code due} is the withdrawal after any corporate action. */
  void settle(Withdrawal due, String reference) {
    close(DeliveryStatus.SETTLED, due, reference);
  }

  void fail(Withdrawal due, String reason) {
    close(DeliveryStatus.FAILED, due, reason);
  }

  /** Turns a settled withdrawal into a failed one, or a failed one into a settled one. */
  void reverse(String reason) {
    requireReversible();
    status = status == DeliveryStatus.SETTLED ? DeliveryStatus.FAILED : DeliveryStatus.SETTLED;
    note = reason;
    reversed = true;
  }

  void requireReversible() {
    if (status == DeliveryStatus.PENDING || reversed) {
      throw Refusal.conflict(
          "wrong-status",
          "The withdrawal " + (reversed ? "has been reversed already." : "is still pending."));
    }
  }

  Withdrawal toWithdrawal() {
    return new Withdrawal(
        id,
        serial,
        account,
        Asset.of(asset),
        label,
        quantity,
        destination,
        status,
        requestedAt,
        note);
  }

  private void close(DeliveryStatus outcome, Withdrawal due, String closingNote) {
    if (status != DeliveryStatus.PENDING) {
      throw Refusal.conflict("wrong-status", "The withdrawal has already " + status.code() + ".");
    }
    status = outcome;
    note = closingNote;
    asset = due.withdrawn().code();
    label = due.asset();
    quantity = due.quantity();
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<DeliveryStatus> {
    StatusConverter() {
      super(DeliveryStatus.class);
    }
  }
}
