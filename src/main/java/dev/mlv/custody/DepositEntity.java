package dev.mlv.custody;

import dev.mlv.common.Amount;
import dev.mlv.common.Asset;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.CodedConverter;
import dev.mlv.instruments.Labels;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.TradingCalendar;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A stored deposit. Other packages see it as a {@link Deposit}. */
@Entity
@Table(name = "deposit")
class DepositEntity {
  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String account;
  private String asset;
  private BigDecimal quantity;
  private String reference;
  private Instant confirmedAt;
  private @Nullable LocalDate valueDate;
  private Deposit.Status status;

  /** Its worth when it was confirmed, which counts toward the limits on later deposits. */
  @SuppressWarnings("UnusedVariable") // DepositLimits sums the column.
  private @Nullable BigDecimal dollars;

  private @Nullable String approvalId;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  DepositEntity() {}

  DepositEntity(
      String account,
      Amount amount,
      @Nullable BigDecimal dollars,
      String reference,
      Instant confirmedAt,
      @Nullable LocalDate valueDate) {
    this.id = Tokens.id("dep");
    this.account = account;
    this.asset = amount.asset().code();
    this.quantity = amount.quantity();
    this.reference = reference;
    this.confirmedAt = confirmedAt;
    this.valueDate = valueDate;
    this.dollars = dollars;
    this.status = Deposit.Status.PENDING;
  }

  String id() {
    return id;
  }

  void awaitApproval(String approval) {
    require(Deposit.Status.PENDING);
    approvalId = approval;
  }

  void credit() {
    require(Deposit.Status.PENDING);
    status = Deposit.Status.CREDITED;
  }

  void reject() {
    require(Deposit.Status.PENDING);
    status = Deposit.Status.REJECTED;
  }

  void reverse() {
    require(Deposit.Status.CREDITED);
    status = Deposit.Status.REVERSED;
  }

  LateMovement arrival() {
    return movement(EntryKind.DEPOSIT, quantity);
  }

  LateMovement reversal() {
    require(Deposit.Status.CREDITED);
    return movement(EntryKind.DEPOSIT_REVERSED, quantity.negate());
  }

  Deposit toDeposit(Labels labels) {
    Asset deposited = Asset.of(asset);
    return new Deposit(
        id,
        serial,
        account,
        labels.on(TradingCalendar.dateAtExchange(confirmedAt)).of(deposited),
        deposited.instrumentId(),
        quantity,
        reference,
        confirmedAt,
        effectiveValueDate(),
        status,
        approvalId);
  }

  private LateMovement movement(EntryKind kind, BigDecimal change) {
    return new LateMovement(
        kind, id, account, new Amount(Asset.of(asset), change), confirmedAt, effectiveValueDate());
  }

  private LocalDate effectiveValueDate() {
    return valueDate != null ? valueDate : TradingCalendar.dateAtExchange(confirmedAt);
  }

  private void require(Deposit.Status expected) {
    if (status != expected) {
      throw Refusal.conflict("wrong-status", "The deposit is " + status.code() + ".");
    }
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Deposit.Status> {
    StatusConverter() {
      super(Deposit.Status.class);
    }
  }
}
