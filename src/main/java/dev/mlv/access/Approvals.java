package dev.mlv.access;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Holds an act until an administrator other than its requester approves it. */
@Service
public class Approvals {
  private static final Duration LIFETIME = Duration.ofDays(7);

  private final JdbcClient jdbc;
  private final ObjectProvider<Approvable<?>> approvables;
  private final JsonMapper json;
  private final Audit audit;
  private final WallClock clock;

  Approvals(
      JdbcClient jdbc,
      ObjectProvider<Approvable<?>> approvables,
      JsonMapper json,
      Audit audit,
      WallClock clock) {
    this.jdbc = jdbc;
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
    Instant now = clock.instant();
    Approval approval =
        jdbc.sql(
                """
                insert into approval
                  (id, kind, summary, payload, status, requested_by, requested_at, expires_at)
                values (?, ?, ?, ?, 'pending', ?, ?, ?) returning *
                """)
            .params(
                Tokens.id("appr"),
                act.kind(),
                summary,
                json.writeValueAsString(payload),
                caller.accountId(),
                Sql.timestamp(now),
                Sql.timestamp(now.plus(LIFETIME)))
            .query(Approval::read)
            .single();
    audit.record(caller, "approval.requested", approval.id(), summary);
    return approval;
  }

  @Transactional
  public Approval approve(Caller caller, String id) {
    Approval approval = pending(id);
    if (approval.requestedBy().equals(caller.accountId())) {
      throw Refusal.forbidden("own-request", "Another administrator must approve your request.");
    }
    if (!clock.instant().isBefore(approval.expiresAt())) {
      throw Refusal.conflict("wrong-status", "The request has expired.");
    }
    return decide(caller, approval, Approval.Status.APPROVED);
  }

  /** Any administrator may reject a request, its requester too. */
  @Transactional
  public Approval reject(Caller caller, String id) {
    return decide(caller, pending(id), Approval.Status.REJECTED);
  }

  /** Ends a request that events have overtaken, if it is still pending. */
  @Transactional
  public void expire(String id) {
    Approval approval = locked(id);
    if (approval.status() == Approval.Status.PENDING) {
      decide(Caller.SYSTEM, approval, Approval.Status.EXPIRED);
    }
  }

  @Transactional
  public void expireOverdue() {
    jdbc.sql("select * from approval where status = 'pending' and expires_at <= ?")
        .param(Sql.timestamp(clock.instant()))
        .query(Approval::read)
        .list()
        .forEach(approval -> expire(approval.id()));
  }

  /** Newest first. */
  public Page<Approval> list(Approval.@Nullable Status status, PageRequest page) {
    return page.page(
        new Query("select * from approval")
            .where("serial < ?", page.before())
            .where("status = ?", status)
            .list(jdbc, "serial desc", page.rows(), Approval::read),
        Approval::serial);
  }

  private Approval pending(String id) {
    Approval approval = locked(id);
    if (approval.status() != Approval.Status.PENDING) {
      throw Refusal.conflict(
          "wrong-status", "The request is already " + approval.status().code() + ".");
    }
    return approval;
  }

  private Approval locked(String id) {
    return jdbc.sql("select * from approval where id = ? for update")
        .param(id)
        .query(Approval::read)
        .optional()
        .orElseThrow(() -> Refusal.notFound("such approval"));
  }

  private Approval decide(Caller caller, Approval approval, Approval.Status outcome) {
    String decider = caller.equals(Caller.SYSTEM) ? null : caller.accountId();
    String payload =
        jdbc.sql("update approval set status = ?, decided_by = ? where id = ? returning payload")
            .param(outcome.code())
            .param(decider)
            .param(approval.id())
            .query(String.class)
            .single();
    audit.record(caller, "approval." + outcome.code(), approval.id(), approval.summary());
    Approvable<?> act =
        approvables.stream()
            .filter(a -> a.kind().equals(approval.kind()))
            .findFirst()
            .orElseThrow();
    carryOut(act, payload, caller, outcome);
    return locked(approval.id());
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
}
