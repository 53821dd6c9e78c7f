package dev.mlv.custody.reversals;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import org.hibernate.annotations.Generated;

/** A stored claim. Other packages see it as a {@link Claim}. */
@Entity
@Table(name = "claim")
class ClaimEntity {
  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String account;
  private String reference;
  private BigDecimal dollars;
  private BigDecimal outstanding;
  private Instant raisedAt;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  ClaimEntity() {}

  ClaimEntity(String account, String reference, BigDecimal dollars, Instant raisedAt) {
    this.id = Tokens.id("clm");
    this.account = account;
    this.reference = reference;
    this.dollars = dollars;
    this.outstanding = dollars;
    this.raisedAt = raisedAt;
  }

  void reduceTo(BigDecimal left) {
    if (left.compareTo(outstanding) >= 0) {
      throw Refusal.conflict("nothing-to-collect", "The client has neither cash nor coins.");
    }
    outstanding = left;
  }

  Claim toClaim() {
    return new Claim(id, account, reference, dollars, outstanding, raisedAt);
  }
}
