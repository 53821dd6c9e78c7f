package dev.mlv.restatements;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.CodedConverter;
import dev.mlv.restatements.Restatement.Status;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A stored restatement and its changes of status. Its figures never change. */
@Entity
@Table(name = "restatement")
class RestatementEntity {

  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private Status status;
  private Instant foundAt;
  private LocalDate firstDate;
  private LocalDate lastDate;
  private int orders;
  private BigDecimal lost;
  private BigDecimal gained;
  private BigDecimal toPay;
  private BigDecimal toRecover;
  private String[] corrections;
  private @Nullable LocalDate settledOn;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  RestatementEntity() {}

  /** The orders come oldest first, and there is at least one. */
  RestatementEntity(
      List<RestatedOrder> restated,
      List<RestatedAccount> accounts,
      List<String> corrections,
      Instant now) {
    this.id = Tokens.id("rst");
    this.status = Status.OPEN;
    this.foundAt = now;
    this.firstDate = restated.get(0).date();
    this.lastDate = restated.get(restated.size() - 1).date();
    this.orders = restated.size();
    this.lost = sumOfPositive(restated, RestatedOrder::loss);
    this.gained = sumOfPositive(restated, order -> order.loss().negate());
    this.toPay = sumOfPositive(accounts, RestatedAccount::due);
    this.toRecover = sumOfPositive(accounts, account -> account.due().negate());
    this.corrections = corrections.toArray(String[]::new);
  }

  void requireOpen() {
    require(Status.OPEN);
  }

  void approve() {
    requireOpen();
    status = Status.APPROVED;
  }

  void settle(LocalDate valuation) {
    require(Status.APPROVED);
    status = Status.SETTLED;
    settledOn = valuation;
  }

  void supersede() {
    require(Status.OPEN, Status.APPROVED);
    status = Status.SUPERSEDED;
  }

  Restatement toRestatement() {
    return new Restatement(
        id,
        status,
        foundAt,
        firstDate,
        lastDate,
        orders,
        lost,
        gained,
        toPay,
        toRecover,
        List.of(corrections),
        settledOn);
  }

  private void require(Status... allowed) {
    if (!List.of(allowed).contains(status)) {
      throw Refusal.conflict("wrong-status", "The restatement is " + status.code() + ".");
    }
  }

  private static <T> BigDecimal sumOfPositive(List<T> items, Function<T, BigDecimal> coins) {
    return items.stream()
        .map(coins)
        .filter(amount -> amount.signum() > 0)
        .reduce(RestatedAccount.NONE, BigDecimal::add);
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Status> {
    StatusConverter() {
      super(Status.class);
    }
  }
}
