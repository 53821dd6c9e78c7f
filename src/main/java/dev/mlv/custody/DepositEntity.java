package dev.mlv.custody;

import dev.mlv.common.Amount;
import dev.mlv.common.Asset;
import dev.mlv.common.Tokens;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.TradingCalendar;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import org.hibernate.annotations.Generated;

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

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  DepositEntity() {}

  DepositEntity(String account, Amount amount, String reference, Instant confirmedAt) {
    this.id = Tokens.id("dep");
    this.account = account;
    this.asset = amount.asset().code();
    this.quantity = amount.quantity();
    this.reference = reference;
    this.confirmedAt = confirmedAt;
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
        confirmedAt);
  }
}
