package dev.mlv.access;

import dev.mlv.access.Approval.Status;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.CodedConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A stored request for approval. It is decided once. */
@Entity
@Table(name = "approval")
class ApprovalEntity {
  private static final Duration LIFETIME = Duration.ofDays(7);

  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String kind;
  private String summary;
  private String payload;
  private Status status;
  private String requestedBy;
  private Instant requestedAt;
  private Instant expiresAt;
  private @Nullable String decidedBy;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  ApprovalEntity() {}

  ApprovalEntity(Caller requester, String kind, String summary, String payload, Instant now) {
    this.id = Tokens.id("appr");
    this.kind = kind;
    this.summary = summary;
    this.payload = payload;
    this.status = Status.PENDING;
    this.requestedBy = requester.accountId();
    this.requestedAt = now;
    this.expiresAt = now.plus(LIFETIME);
  }

  void approve(Caller approver, Instant now) {
    requirePending();
    if (requestedBy.equals(approver.accountId())) {
      throw Refusal.forbidden("own-request", "Another administrator must approve your request.");
    }
    if (!now.isBefore(expiresAt)) {
      throw Refusal.conflict("wrong-status", "The request has expired.");
    }
    decide(approver, Status.APPROVED);
  }

  void reject(Caller caller) {
    requirePending();
    decide(caller, Status.REJECTED);
  }

  void expire() {
    requirePending();
    decide(Caller.SYSTEM, Status.EXPIRED);
  }

  boolean isPending() {
    return status == Status.PENDING;
  }

  /** What is to be done, as JSON. */
  String payload() {
    return payload;
  }

  Approval toApproval() {
    return new Approval(
        id, serial, kind, summary, status, requestedBy, requestedAt, expiresAt, decidedBy);
  }

  private void requirePending() {
    if (!isPending()) {
      throw Refusal.conflict("wrong-status", "The request is already " + status.code() + ".");
    }
  }

  private void decide(Caller caller, Status decision) {
    status = decision;
    // The column refers to an account, and the service itself has none.
    decidedBy = caller.equals(Caller.SYSTEM) ? null : caller.accountId();
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Status> {
    StatusConverter() {
      super(Status.class);
    }
  }
}
