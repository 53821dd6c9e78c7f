package dev.mlv.accounting.months;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Sql;
import dev.mlv.reserves.ReserveSummary;
import dev.mlv.reserves.Reserves;
import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Makes each month's reserve report, and lets two people close the month. */
@Service
public class Months implements Approvable<Months.Closing> {
  private static final int DAYS_MAX = 31;
  private static final int LISTED_MAX = 1_200;

  /** A request to close a month. */
  public record Closing(YearMonth month) {}

  /** A month in the list. {@code closable} says that it is open and may be closed now. */
  public record Month(YearMonth month, MonthlyReserves.Status status, boolean closable) {}

  private final JdbcClient jdbc;
  private final Reserves reserves;
  private final Approvals approvals;
  private final Audit audit;
  private final JsonMapper json;
  private final Clock clock;

  Months(
      JdbcClient jdbc,
      Reserves reserves,
      Approvals approvals,
      Audit audit,
      JsonMapper json,
      Clock clock) {
    this.jdbc = jdbc;
    this.reserves = reserves;
    this.approvals = approvals;
    this.audit = audit;
    this.json = json;
    this.clock = clock;
  }

  /** The report as it was closed, or else as the month stands so far. */
  public MonthlyReserves report(String typed) {
    YearMonth month = parse(typed);
    return closed(month).orElseGet(() -> assemble(month, null));
  }

  /** Every month that has a valuation, newest first. */
  public List<Month> list() {
    Set<String> closed =
        Set.copyOf(
            jdbc.sql("select month from closed_month").query((row, n) -> row.getString(1)).list());
    List<YearMonth> valued = reserves.months(LISTED_MAX);
    return valued.stream()
        .map(
            month ->
                closed.contains(month.toString())
                    ? new Month(month, MonthlyReserves.Status.CLOSED, false)
                    : new Month(month, MonthlyReserves.Status.OPEN, month.isBefore(valued.get(0))))
        .toList();
  }

  @Transactional
  public Approval requestClosing(Caller admin, String typed) {
    YearMonth month = parse(typed);
    requireClosable(month);
    MonthlyReserves.Day end = assemble(month, null).monthEnd();
    return approvals.request(
        admin,
        this,
        new Closing(month),
        "Close %s for good. Its public report will say that on %s collateral of $%s covered coins worth $%s"
            .formatted(
                month,
                end.date(),
                end.collateralValue().toPlainString(),
                end.coinsValue().toPlainString()));
  }

  @Override
  public String kind() {
    return "month-closing";
  }

  @Override
  public Class<Closing> type() {
    return Closing.class;
  }

  @Override
  public void apply(Closing closing, Caller approver) {
    Sql.lock(jdbc, "closing a month");
    requireClosable(closing.month());
    String month = closing.month().toString();
    jdbc.sql("insert into closed_month values (?, ?)")
        .params(month, json.writeValueAsString(assemble(closing.month(), clock.instant())))
        .update();
    audit.record(approver, "month.closed", month, "");
  }

  /** Days run in order, so a valuation in a later month shows that all of this one's have ended. */
  private void requireClosable(YearMonth month) {
    if (closed(month).isPresent()) {
      throw Refusal.conflict("month-closed", month + " is closed already.");
    }
    if (reserves
        .latestSummary()
        .filter(last -> last.date().isAfter(month.atEndOfMonth()))
        .isEmpty()) {
      throw Refusal.conflict(
          "month-not-over",
          month + " can be closed once a later month has had its first valuation.");
    }
  }

  private Optional<MonthlyReserves> closed(YearMonth month) {
    return jdbc.sql("select report from closed_month where month = ?")
        .param(month.toString())
        .query(String.class)
        .optional()
        .map(stored -> json.readValue(stored, MonthlyReserves.class));
  }

  private MonthlyReserves assemble(YearMonth month, @Nullable Instant closedAt) {
    List<ReserveSummary> days =
        reserves
            .history(new PageRequest(month.plusMonths(1).atDay(1).toString(), DAYS_MAX))
            .items()
            .stream()
            .filter(day -> YearMonth.from(day.date()).equals(month))
            .toList();
    if (days.isEmpty()) {
      throw Refusal.notFound("valuation in " + month);
    }
    return MonthlyReserves.of(reserves.on(days.get(0).date()).orElseThrow(), days, closedAt);
  }

  private static YearMonth parse(String typed) {
    if (!typed.matches("(19|2[0-9])[0-9]{2}-(0[1-9]|1[0-2])")) {
      throw Refusal.invalid("month", "must be a month such as 2026-01.");
    }
    return YearMonth.parse(typed);
  }
}
