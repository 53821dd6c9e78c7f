package dev.mlv.trading;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.database.RecordMapper;
import dev.mlv.database.UnnestRows;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.fills.FillDeviation;
import dev.mlv.trading.fills.Fills;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.OrderUpdate;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Manual fills that wait for a second person, because they are too far from the close. */
@Component
class HeldFills implements Approvable<HeldFills.Request> {
  private static final int FILLS_LISTED_MAX = 20;

  record Request(List<Execution> fills) {}

  /** The totals that wait to be booked for one order. */
  record HeldFill(String orderId, String approval, BigDecimal quantity, BigDecimal amount) {
    /** A file may be sent again, but not with other figures while these wait. */
    void requireSameAs(Execution fill) {
      if (quantity.compareTo(fill.quantity()) != 0 || amount.compareTo(fill.amount()) != 0) {
        throw Refusal.conflict(
            "fill-awaits-approval",
            "Another fill of the order %s awaits approval. Have %s rejected first."
                .formatted(orderId, approval));
      }
    }
  }

  private final JdbcClient jdbc;
  private final Approvals approvals;
  private final Reserves reserves;
  private final Fills fills;
  private final OrderDispatcher dispatcher;

  HeldFills(
      JdbcClient jdbc,
      Approvals approvals,
      Reserves reserves,
      Fills fills,
      OrderDispatcher dispatcher) {
    this.jdbc = jdbc;
    this.approvals = approvals;
    this.reserves = reserves;
    this.fills = fills;
    this.dispatcher = dispatcher;
  }

  Map<String, HeldFill> byOrder() {
    return jdbc
        .sql("select * from held_fill")
        .query(new RecordMapper<>(HeldFill.class))
        .list()
        .stream()
        .collect(Collectors.toMap(HeldFill::orderId, held -> held));
  }

  /** Asks for one approval of them all, and returns its id. */
  String hold(Caller caller, List<FillDeviation> far) {
    List<Execution> executions = far.stream().map(each -> each.fill().execution()).toList();
    String approval = approvals.request(caller, this, new Request(executions), summary(far)).id();
    UnnestRows rows = new UnnestRows(3);
    executions.forEach(fill -> rows.add(fill.orderId(), fill.quantity(), fill.amount()));
    jdbc.sql(
            """
            insert into held_fill (approval, order_id, quantity, amount)
            select ?, * from unnest(?::text[], ?::numeric[], ?::numeric[])
            """)
        .param(approval)
        .params(rows.arrays())
        .update();
    return approval;
  }

  @Override
  public String kind() {
    return "manual-fills";
  }

  @Override
  public Class<Request> type() {
    return Request.class;
  }

  @Override
  public void apply(Request request, Caller approver) {
    reserves.lockPool();
    release(request);
    fills.book(request.fills());
    dispatcher.dispatch();
  }

  /** The orders go back on the sheet, to be reported again. */
  @Override
  public void discard(Request request, Caller caller) {
    release(request);
  }

  private void release(Request request) {
    jdbc.sql("delete from held_fill where order_id = any (?::text[])")
        .param(request.fills().stream().map(Execution::orderId).toArray(String[]::new))
        .update();
  }

  private static String summary(List<FillDeviation> far) {
    String largest =
        far.stream()
            .sorted(Comparator.comparing(FillDeviation::dollars).reversed())
            .limit(FILLS_LISTED_MAX)
            .map(HeldFills::describe)
            .collect(Collectors.joining("; "));
    return String.format(
        Locale.ROOT,
        "Book %s, $%,.2f in all from the latest closes%s: %s.",
        Counts.of(far.size(), "manual fill"),
        far.stream().map(FillDeviation::dollars).reduce(BigDecimal.ZERO, BigDecimal::add),
        far.size() > FILLS_LISTED_MAX ? ". The furthest are" : "",
        largest);
  }

  private static String describe(FillDeviation each) {
    OrderUpdate fill = each.fill();
    return String.format(
        Locale.ROOT,
        "%s %s %s for $%,.2f on %s, a %s of $%,.2f",
        fill.order().side().code(),
        fill.shares().stripTrailingZeros().toPlainString(),
        fill.order().symbol(),
        fill.amount(),
        TradingCalendar.dateAtExchange(fill.execution().at()),
        each.gain().signum() < 0 ? "loss" : "gain",
        each.dollars());
  }
}
