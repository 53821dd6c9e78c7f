package dev.mlv.trading.rebalancing;

import dev.mlv.common.Coded;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.portfolio.plan.Allocation;
import dev.mlv.trading.rebalancing.Rebalance.Status;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

/** The stored rebalances. The database allows one at a time, and one scheduled for each date. */
@Repository
public class RebalanceStore {
  private static final String SELECT =
      "select id, serial, date, scheduled, status, approval, summary, failure, unfilled from rebalance";

  private final JdbcClient jdbc;
  private final JsonMapper json;

  RebalanceStore(JdbcClient jdbc, JsonMapper json) {
    this.jdbc = jdbc;
    this.json = json;
  }

  void add(String id, boolean scheduled, RebalanceProposer.Draft draft, @Nullable String approval) {
    Proposal proposal = draft.proposal();
    jdbc.sql(
            """
            insert into rebalance (id, date, scheduled, status, summary, proposal, allocation, approval)
            values (?, ?, ?, ?, ?, ?, ?, ?)
            """)
        .params(
            id,
            proposal.summary().date(),
            scheduled,
            (approval == null ? Status.APPROVED : Status.PROPOSED).code())
        .params(
            Stream.of(proposal.summary(), proposal, draft.allocation())
                .map(json::writeValueAsString)
                .toList())
        .param(approval)
        .update();
  }

  void addFailed(String id, LocalDate date, String failure) {
    jdbc.sql(
            "insert into rebalance (id, date, scheduled, status, failure) values (?, ?, true, 'failed', ?)")
        .params(id, date, failure)
        .update();
  }

  /** Does nothing unless the rebalance has the first status. */
  public void advance(String id, Status from, Status to) {
    jdbc.sql("update rebalance set status = ? where id = ? and status = ?")
        .params(to.code(), id, from.code())
        .update();
  }

  public void complete(String id, BigDecimal unfilled) {
    jdbc.sql("update rebalance set status = 'completed', unfilled = ? where id = ?")
        .params(unfilled, id)
        .update();
  }

  /** The one that has not ended. */
  public Optional<Rebalance> current() {
    return jdbc.sql(SELECT + " where status in ('proposed', 'approved', 'selling', 'buying')")
        .query(this::read)
        .optional();
  }

  /** Whether a scheduled one has been dealt with since the date. One that expired has not. */
  boolean isSettledSince(LocalDate date) {
    return jdbc.sql(
            "select exists (select from rebalance where scheduled and date >= ? and status <> 'expired')")
        .param(date)
        .query(Boolean.class)
        .single();
  }

  Rebalance get(String id) {
    return jdbc.sql(SELECT + " where id = ?")
        .param(id)
        .query(this::read)
        .optional()
        .orElseThrow(() -> Refusal.notFound("such rebalance"));
  }

  Page<Rebalance> list(PageRequest page) {
    return page.page(
        new Query(SELECT)
            .where("serial < ?", page.before())
            .list(jdbc, "serial desc", page.rows(), this::read),
        Rebalance::serial);
  }

  Optional<Proposal> proposal(String id) {
    return jdbc.sql("select proposal from rebalance where id = ? and proposal is not null")
        .param(id)
        .query((row, n) -> json.readValue(row.getString(1), Proposal.class))
        .optional();
  }

  public Allocation allocation(String id) {
    return jdbc.sql("select allocation from rebalance where id = ?")
        .param(id)
        .query(this::readAllocation)
        .single();
  }

  /** That of the latest rebalance that was carried out. */
  Optional<Allocation> allocationInForce() {
    return jdbc.sql(
            "select allocation from rebalance where status = 'completed' order by serial desc limit 1")
        .query(this::readAllocation)
        .optional();
  }

  private Allocation readAllocation(ResultSet row, int unused) throws SQLException {
    return json.readValue(row.getString(1), Allocation.class);
  }

  private Rebalance read(ResultSet row, int unused) throws SQLException {
    String summary = row.getString("summary");
    return new Rebalance(
        row.getString("id"),
        row.getLong("serial"),
        Sql.date(row, "date"),
        row.getBoolean("scheduled"),
        Coded.parse(Status.class, row.getString("status")),
        row.getString("approval"),
        summary == null ? null : json.readValue(summary, Proposal.Summary.class),
        row.getString("failure"),
        row.getBigDecimal("unfilled"));
  }
}
