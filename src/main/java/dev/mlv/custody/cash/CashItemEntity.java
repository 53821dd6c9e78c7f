package dev.mlv.custody.cash;

import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.CodedConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A stored item. Other packages see it as a {@link CashItem}. */
@Entity
@Table(name = "cash_item")
class CashItemEntity {
  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String cashAccount;
  private LocalDate date;
  private CashItem.Kind kind;
  private String currency;
  private BigDecimal amount;
  private BigDecimal operatorPart;
  private String description;
  private CashItem.Status status;
  private @Nullable String approvalId;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  CashItemEntity() {}

  CashItemEntity(String cashAccount, StatementFile.Line line, BigDecimal operatorPart) {
    this.id = Tokens.id("itm");
    this.cashAccount = cashAccount;
    this.date = line.date();
    this.kind = line.kind();
    this.currency = line.currency().code();
    this.amount = line.amount();
    this.operatorPart = operatorPart;
    this.description = line.description();
    this.status = CashItem.Status.PENDING;
  }

  void awaitApproval(String approval) {
    require(CashItem.Status.PENDING);
    approvalId = approval;
  }

  void book() {
    require(CashItem.Status.PENDING);
    status = CashItem.Status.BOOKED;
  }

  void reject() {
    require(CashItem.Status.PENDING);
    status = CashItem.Status.REJECTED;
  }

  void reverse() {
    require(CashItem.Status.BOOKED);
    status = CashItem.Status.REVERSED;
  }

  void require(CashItem.Status expected) {
    if (status != expected) {
      throw Refusal.conflict("wrong-status", "The item is " + status.code() + ".");
    }
  }

  CashItem toItem() {
    return new CashItem(
        id,
        serial,
        cashAccount,
        date,
        kind,
        new Currency(currency),
        amount,
        operatorPart,
        description,
        status,
        approvalId);
  }

  @Converter(autoApply = true)
  static class KindConverter extends CodedConverter<CashItem.Kind> {
    KindConverter() {
      super(CashItem.Kind.class);
    }
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<CashItem.Status> {
    StatusConverter() {
      super(CashItem.Status.class);
    }
  }
}
