package dev.mlv.trading.rebalancing;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.portfolio.plan.Allocation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The stored rebalances. The database allows one at a time, and one scheduled for each date. */
@Component
public class RebalanceStore {
  private final RebalanceRepository repository;
  private final JsonMapper json;
  private final JdbcClient jdbc;

  RebalanceStore(RebalanceRepository repository, JsonMapper json, JdbcClient jdbc) {
    this.repository = repository;
    this.json = json;
    this.jdbc = jdbc;
  }

  /** The one that has not ended. */
  public Optional<Rebalance> current() {
    // Every step of trading asks, and mostly there is none, so this keeps out of Hibernate.
    return jdbc.sql(
            "select id from rebalance where status in ('proposed', 'approved', 'selling', 'buying')")
        .query(String.class)
        .optional()
        .map(this::get);
  }

  /** Marks an approved rebalance as started, and returns the weights to trade to. */
  public Allocation startSelling(String id) {
    update(id, RebalanceEntity::startSelling);
    return repository.findAllocation(id).map(this::allocation).orElseThrow();
  }

  /** Does nothing if the batch of orders is not a rebalance's. */
  public void startBuying(String batch) {
    repository.update(batch, RebalanceEntity::startBuying);
  }

  public void complete(String id, BigDecimal unfilled) {
    update(id, rebalance -> rebalance.complete(unfilled));
  }

  void add(String id, boolean scheduled, RebalanceProposer.Draft draft, @Nullable String approval) {
    Proposal.Summary summary = draft.proposal().summary();
    repository.insert(
        RebalanceEntity.proposed(
            id, summary.date(), scheduled, json.writeValueAsString(summary), approval));
    repository.attachProposal(
        id, json.writeValueAsString(draft.proposal()), json.writeValueAsString(draft.allocation()));
  }

  void addFailed(String id, LocalDate date, String failure) {
    repository.insert(RebalanceEntity.failed(id, date, failure));
  }

  void update(String id, Consumer<RebalanceEntity> change) {
    if (repository.update(id, change).isEmpty()) {
      throw unknown();
    }
  }

  /** Whether there is a scheduled one on or after the date, other than one that expired. */
  boolean hasScheduledSince(LocalDate date) {
    return jdbc.sql(
            "select exists (select from rebalance where scheduled and date >= ? and status <> 'expired')")
        .param(date)
        .query(Boolean.class)
        .single();
  }

  Rebalance get(String id) {
    return repository.findById(id).orElseThrow(RebalanceStore::unknown).toRebalance(json);
  }

  Page<Rebalance> list(PageRequest page) {
    return repository
        .page(page, Specification.unrestricted())
        .map(entity -> entity.toRebalance(json));
  }

  Optional<Proposal> proposal(String id) {
    return repository.findProposal(id).map(stored -> json.readValue(stored, Proposal.class));
  }

  /** That of the latest rebalance that was carried out. */
  Optional<Allocation> allocationInForce() {
    return repository.findLastCompletedAllocation().map(this::allocation);
  }

  private Allocation allocation(String stored) {
    return json.readValue(stored, Allocation.class);
  }

  private static Refusal unknown() {
    return Refusal.notFound("such rebalance");
  }
}
