package dev.mlv.trading.rebalancing;

import dev.mlv.common.Refusal;
import dev.mlv.database.CodedConverter;
import dev.mlv.trading.rebalancing.Rebalance.Status;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A stored rebalance and its changes of status. Its proposal and weights are large and never
 * change, so {@link RebalanceRepository} reads them apart.
 */
@Entity
@Table(name = "rebalance")
class RebalanceEntity {
  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private LocalDate date;
  private boolean scheduled;
  private Status status;
  private @Nullable String approval;
  private @Nullable String summary;
  private @Nullable String failure;
  private @Nullable BigDecimal unfilled;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  RebalanceEntity() {}

  private RebalanceEntity(String id, LocalDate date, boolean scheduled, Status status) {
    this.id = id;
    this.date = date;
    this.scheduled = scheduled;
    this.status = status;
  }

  /** One that needs no approval starts as approved. The summary is JSON. */
  static RebalanceEntity proposed(
      String id, LocalDate date, boolean scheduled, String summary, @Nullable String approval) {
    RebalanceEntity rebalance =
        new RebalanceEntity(
            id, date, scheduled, approval == null ? Status.APPROVED : Status.PROPOSED);
    rebalance.summary = summary;
    rebalance.approval = approval;
    return rebalance;
  }

  /** A scheduled rebalance for which no proposal could be made. */
  static RebalanceEntity failed(String id, LocalDate date, String failure) {
    RebalanceEntity rebalance = new RebalanceEntity(id, date, true, Status.FAILED);
    rebalance.failure = failure;
    return rebalance;
  }

  void approve() {
    moveTo(Status.APPROVED, status == Status.PROPOSED);
  }

  void reject() {
    moveTo(Status.REJECTED, status == Status.PROPOSED);
  }

  void expire() {
    moveTo(Status.EXPIRED, isWaiting());
  }

  void startSelling() {
    moveTo(Status.SELLING, status == Status.APPROVED);
  }

  void startBuying() {
    moveTo(Status.BUYING, status == Status.SELLING);
  }

  void complete(BigDecimal unfilledValue) {
    moveTo(Status.COMPLETED, status.isTrading());
    unfilled = unfilledValue;
  }

  /** Whether it has neither started trading nor ended. */
  boolean isWaiting() {
    return status == Status.PROPOSED || status == Status.APPROVED;
  }

  Rebalance toRebalance(JsonMapper json) {
    return new Rebalance(
        id,
        serial,
        date,
        scheduled,
        status,
        approval,
        summary == null ? null : json.readValue(summary, Proposal.Summary.class),
        failure,
        unfilled);
  }

  private void moveTo(Status next, boolean isAllowed) {
    if (!isAllowed) {
      throw Refusal.conflict("wrong-status", "The rebalance is " + status.code() + ".");
    }
    status = next;
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Status> {
    StatusConverter() {
      super(Status.class);
    }
  }
}
