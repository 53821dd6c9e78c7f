package dev.mlv.console.pages.collateral;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Counts;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.Uploads;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.ManualFills;
import dev.mlv.trading.reconciliation.BrokerReconciliation;
import dev.mlv.trading.reconciliation.LostOrders;
import dev.mlv.trading.reconciliation.PoolAdjustments;
import dev.mlv.trading.reconciliation.PositionCheck;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** Where a bank or the broker differs from the books, and the ways to bring them together. */
@Controller
class BreaksPage {
  private static final Form ASK = Form.of("Ask the broker now", Links.BREAKS + "/check");
  private static final Form COMPARE =
      Form.of("Compare a statement", Links.BREAKS + "/statement")
          .saying(
              "Compares the books with a list of all positions, a symbol and a quantity to a row. It books nothing.")
          .with(Field.of(Field.Kind.FILE, "positions", "Statement"))
          .withRare(Uploads.DIALECT);
  private static final Form ADJUST =
      Form.of("Adjust the pool", Links.BREAKS + "/adjustments")
          .saying(
              "Corrects what the pool holds, for a fee, cash in lieu or a trade by hand. Another administrator must approve.")
          .asking("Ask to change the pool's {part} part by {quantity} {asset}?")
          .with(
              Field.choiceOf(
                  "part", "Part", List.of(Source.BASKET, Source.DIVIDEND, Source.SUSPENSE)),
              Field.text("asset", "Asset"),
              Field.text("quantity", "Quantity").hint("A negative one takes from the pool."),
              Field.text("reason", "Reason"))
          .dangerous();
  private static final Form BOOK_LOST =
      Form.of("Book lost orders", Links.BREAKS + "/lost-orders")
          .saying(
              "Books to the pool what the broker filled for every lost order. Another administrator must approve.")
          .dangerous();

  private final BrokerReconciliation reconciliation;
  private final ManualFills desk;
  private final LostOrders lostOrders;
  private final PoolAdjustments adjustments;
  private final BreakList breaks;

  BreaksPage(
      BrokerReconciliation reconciliation,
      ManualFills desk,
      LostOrders lostOrders,
      PoolAdjustments adjustments,
      BreakList breaks) {
    this.reconciliation = reconciliation;
    this.desk = desk;
    this.lostOrders = lostOrders;
    this.adjustments = adjustments;
    this.breaks = breaks;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes({"GET /v1/broker/differences", "GET /v1/breaks"})
  @GetMapping(Links.BREAKS)
  Screen page() {
    BrokerReconciliation.Differences found = reconciliation.differences();
    Optional<PositionCheck> check = Optional.ofNullable(found.positions());
    Screen screen =
        new Screen("Breaks")
            .about(
                check
                    .map(
                        last ->
                            "Compared "
                                + Counts.of(last.compared(), "stock")
                                + " with the broker's at "
                                + Cell.time(last.at()).text()
                                + ", and found "
                                + Counts.of(last.breaks().size(), "break")
                                + ".")
                    .orElse("The broker's positions have not been compared with the books yet."))
            .offer(ASK, COMPARE, ADJUST);
    breaks
        .addTo(FillsPage.withDesk(screen, desk))
        .add(
            Table.of(
                    "suspense",
                    "In suspense: fills that their book could not bear",
                    List.copyOf(found.suspense().entrySet()))
                .column("Asset", row -> AmountCells.asset(row.getKey()))
                .number("Quantity", row -> AmountCells.of(row.getKey(), row.getValue()))
                .whenEmpty("None."));
    if (found.lostOrders().isEmpty()) {
      return screen;
    }
    return screen
        .offer(BOOK_LOST)
        .add(
            Table.of(
                    "lost",
                    "Lost orders: the broker has them, and the database does not",
                    found.lostOrders())
                .column("Order", order -> Cell.code(order.id()))
                .minor()
                .column("Asset", order -> AmountCells.asset(order.symbol()))
                .column("Side", order -> Cell.word(order.side()))
                .number(
                    "Quantity filled",
                    order -> AmountCells.of(order.symbol(), order.filledQuantity()))
                .number("Amount", order -> Cell.dollars(order.filledAmount())));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/broker/reconcile")
  @PostMapping(Links.BREAKS + "/check")
  @ResponseBody
  FormResult check() {
    return compared(reconciliation.check());
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/broker/positions")
  @PostMapping(Links.BREAKS + "/statement")
  @ResponseBody
  FormResult compare(Caller caller, MultipartHttpServletRequest form) {
    return compared(
        reconciliation.check(caller, Uploads.file(form, "positions"), Uploads.options(form)));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/broker/adjustments")
  @PostMapping(Links.BREAKS + "/adjustments")
  ResponseEntity<String> adjust(
      Caller caller, IdempotentCall call, PoolAdjustments.Request request) {
    return call.once(
        HttpStatus.OK, request, () -> FormResult.awaiting(adjustments.request(caller, request)));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/broker/lost-orders/book")
  @PostMapping(Links.BREAKS + "/lost-orders")
  @ResponseBody
  FormResult bookLostOrders(Caller caller) {
    return FormResult.awaiting(lostOrders.requestBooking(caller));
  }

  private static FormResult compared(BrokerReconciliation.Differences found) {
    PositionCheck check = found.positions();
    return FormResult.saying(
        check == null
            ? "The broker gave no positions."
            : "Compared %s, and found %s."
                .formatted(
                    Counts.of(check.compared(), "stock"),
                    Counts.of(check.breaks().size(), "break")));
  }
}
