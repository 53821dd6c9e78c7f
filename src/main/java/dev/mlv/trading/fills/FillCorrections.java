package dev.mlv.trading.fills;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.files.FillRow;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrder.Status;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.OrderUpdate;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Lets two administrators replace a wrongly booked fill with the right one, or undo it. */
@Service
public class FillCorrections implements Approvable<FillCorrections.Correction> {
  private static final int REASON_LENGTH_MAX = 500;

  /**
   * As typed: what the order really traded, in the shares of that day. Zero shares undo the fill.
   *
   * @param date needed only if the order does not record its trading day
   */
  public record Request(
      @Nullable String filled,
      @Nullable String price,
      @Nullable String date,
      @Nullable String reason) {}

  /** What awaits approval: the totals that were booked, and the right ones. */
  public record Correction(BigDecimal bookedQuantity, BigDecimal bookedAmount, Execution right) {}

  private final Approvals approvals;
  private final BrokerOrders orders;
  private final Fills fills;
  private final TradingProgress progress;
  private final Reserves reserves;
  private final TradingCalendar calendar;

  FillCorrections(
      Approvals approvals,
      BrokerOrders orders,
      Fills fills,
      TradingProgress progress,
      Reserves reserves,
      TradingCalendar calendar) {
    this.approvals = approvals;
    this.orders = orders;
    this.fills = fills;
    this.progress = progress;
    this.reserves = reserves;
    this.calendar = calendar;
  }

  public Approval request(Caller caller, String orderId, Request request) {
    BrokerOrder order = order(orderId);
    if (!order.status().isFinal()) {
      throw Refusal.conflict("wrong-status", "The order has not ended yet.");
    }
    String reason = Fields.text("reason", request.reason(), REASON_LENGTH_MAX);
    Execution right = rightFill(order, request, reason);
    if (hasTotals(order, right.quantity(), right.amount())) {
      throw Refusal.conflict("nothing-to-correct", "The order is booked with this fill already.");
    }
    String summary =
        String.format(
            Locale.ROOT,
            "Correct the order %s to %s %s, traded on %s, from %s for $%,.2f to %s for $%,.2f: %s",
            order.id(),
            order.side().code(),
            order.symbol(),
            calendar.dateOf(right.at()),
            order.describe(order.filledQuantity()),
            order.filledAmount(),
            order.describe(right.quantity()),
            right.amount(),
            reason);
    return approvals.request(
        caller, this, new Correction(order.filledQuantity(), order.filledAmount(), right), summary);
  }

  @Override
  public String kind() {
    return "fill-correction";
  }

  @Override
  public Class<Correction> type() {
    return Correction.class;
  }

  @Override
  public void apply(Correction correction, Caller approver) {
    reserves.lockPool();
    BrokerOrder order = order(correction.right().orderId());
    if (!hasTotals(order, correction.bookedQuantity(), correction.bookedAmount())) {
      throw Refusal.conflict("fill-changed", "The fill has been corrected since this request.");
    }
    fills.correct(new OrderUpdate(order, correction.right()));
  }

  private Execution rightFill(BrokerOrder order, Request request, String reason) {

    BigDecimal shares = Fields.decimal("filled", request.filled(), FillRow.QUANTITY_PLACES);
    BigDecimal price =
        shares.signum() > 0
            ? Fields.decimal("price", request.price(), FillRow.pricePlaces(order))
            : BigDecimal.ZERO;
    LocalDate date = tradingDay(order, request);
    FillRow fill = FillRow.of(shares, price, date, order, progress.state().today(), calendar);
    boolean isShort =
        order.status() == Status.FILLED && shares.compareTo(order.filledQuantity()) < 0;
    return new Execution(
        order.id(),
        isShort ? Status.EXPIRED : order.status(),
        shares,
        fill.dollars(),
        calendar.closeOf(date),
        "Corrected: " + reason);
  }

  /** A correction books only the difference, so it cannot move a fill to another day. */
  private static LocalDate tradingDay(BrokerOrder order, Request request) {
    LocalDate booked = order.filledOn();
    if (booked == null) {
      return Fields.date("date", request.date());
    }
    LocalDate typed = Fields.optionalDate("date", request.date());
    if (typed != null && !typed.equals(booked)) {
      throw Refusal.invalid(
          "date",
          "must be "
              + booked
              + ", as booked. To change it, undo the fill and then enter it again.");
    }
    return booked;
  }

  private BrokerOrder order(String id) {
    return orders.find(id).orElseThrow(() -> Refusal.notFound("such broker order"));
  }

  private static boolean hasTotals(BrokerOrder order, BigDecimal quantity, BigDecimal amount) {
    return order.filledQuantity().compareTo(quantity) == 0
        && order.filledAmount().compareTo(amount) == 0;
  }
}
