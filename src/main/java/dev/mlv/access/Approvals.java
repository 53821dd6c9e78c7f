package dev.mlv.access;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Filters;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Holds an act until an administrator other than its requester approves it. */
@Service
public class Approvals {

  private final ApprovalRepository repository;
  private final ObjectProvider<Approvable<?>> approvables;
  private final JsonMapper json;
  private final Audit audit;
  private final WallClock clock;

  Approvals(
      ApprovalRepository repository,
      ObjectProvider<Approvable<?>> approvables,
      JsonMapper json,
      Audit audit,
      WallClock clock) {
    this.repository = repository;
    this.approvables = approvables;
    this.json = json;
    this.audit = audit;
    this.clock = clock;
  }

  /**
   * The summary is all that the second person reads, so it must say everything that will happen.
   */
  @Transactional
  public <T> Approval request(Caller caller, Approvable<T> act, T payload, String summary) {
    String stored = json.writeValueAsString(payload);
    Approval approval =
        repository
            .insert(new ApprovalEntity(caller, act.kind(), summary, stored, clock.instant()))
            .toApproval();
    audit.record(caller, "approval.requested", approval.id(), summary);
    return approval;
  }

  @Transactional
  public Approval approve(Caller caller, String id) {
    return decide(caller, id, request -> request.approve(caller, clock.instant()));
  }

  /** Any administrator may reject a request, its requester too. */
  @Transactional
  public Approval reject(Caller caller, String id) {
    return decide(caller, id, request -> request.reject(caller));
  }

  /** Ends a request that no longer applies, if it is still pending. */
  @Transactional
  public void expire(String id) {
    if (repository.lock(id).orElseThrow(Approvals::unknown).isPending()) {
      decide(Caller.SYSTEM, id, ApprovalEntity::expire);
    }
  }

  @Transactional
  public void expireOverdue() {
    repository.findOverdueIds(Sql.timestamp(clock.instant())).forEach(this::expire);
  }

  /** Newest first. */
  public Page<Approval> list(Approval.@Nullable Status status, PageRequest page) {
    return repository.page(page, Filters.equal("status", status)).map(ApprovalEntity::toApproval);
  }

  private Approval decide(Caller caller, String id, Consumer<ApprovalEntity> decision) {
    ApprovalEntity decided = repository.update(id, decision).orElseThrow(Approvals::unknown);
    Approval approval = decided.toApproval();
    audit.record(caller, "approval." + approval.status().code(), id, approval.summary());
    Approvable<?> act =
        approvables.stream()
            .filter(a -> a.kind().equals(approval.kind()))
            .findFirst()
            .orElseThrow();
    carryOut(act, decided.payload(), caller, approval.status());
    return approval;
  }

  private <T> void carryOut(
      Approvable<T> act, String stored, Caller caller, Approval.Status outcome) {
    T payload = json.readValue(stored, act.type());
    if (outcome == Approval.Status.APPROVED) {
      act.apply(payload, caller);
    } else {
      act.discard(payload, caller);
    }
  }

  private static Refusal unknown() {
    return Refusal.notFound("such approval");
  }
}
