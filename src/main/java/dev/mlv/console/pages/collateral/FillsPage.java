package dev.mlv.console.pages.collateral;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Counts;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.Uploads;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.http.Downloads;
import dev.mlv.trading.ManualFills;
import dev.mlv.trading.fills.FillCorrections;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** Orders sent to the broker and what they fetched, and the manual broker's sheet and fills. */
@Controller
class FillsPage {
  private static final String SHEET = Links.FILLS + "/orders.csv";
  private static final String DESK = Links.FILLS + "/desk";

  private final BrokerOrders orders;
  private final ManualFills desk;
  private final FillCorrections corrections;

  FillsPage(BrokerOrders orders, ManualFills desk, FillCorrections corrections) {
    this.orders = orders;
    this.desk = desk;
    this.corrections = corrections;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/broker/orders")
  @GetMapping(Links.FILLS)
  Screen page(@RequestParam @Nullable String batch, @RequestParam @Nullable String status) {
    BrokerOrder.Status wanted = Fields.optionalChoice("status", status, BrokerOrder.Status.class);
    Screen screen =
        new Screen("Fills")
            .about("Every order to the broker, for rebalances, flows and cash redemptions.")
            .live();
    return withDesk(screen, desk)
        .add(
            Table.batched("fills", "", page -> orders.list(WholeLists.filter(batch), wanted, page))
                .filteredBy(
                    Field.choice("status", "Status", BrokerOrder.Status.class).orElse("Any"),
                    Field.text("batch", "Batch"))
                .column("Date", order -> Cell.text(order.date()))
                .minor()
                .column(
                    "Batch",
                    order ->
                        Cell.shortCode(order.batch())
                            .linkedTo(Links.with(Links.FILLS, "batch", order.batch())))
                .minor()
                .column("Asset", order -> AmountCells.asset(order.symbol()))
                .column("Side", order -> Cell.word(order.side()))
                .column("Status", order -> Cell.status(order.status()))
                .number("Filled", order -> AmountCells.of(order.symbol(), order.filledQuantity()))
                .minor()
                .number("Amount", order -> Cell.dollars(order.filledAmount()))
                .number("Over the close", FillsPage::slippage)
                .minor()
                .column("Remark", order -> Cell.prose(order.reason()))
                .minor()
                .forms(order -> order.status().isFinal() ? List.of(correction(order)) : List.of())
                .whenEmpty("Nothing has been traded yet."));
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("GET /v1/broker/sheet")
  @GetMapping(SHEET)
  ResponseEntity<String> sheet() {
    return Downloads.csv("orders.csv", desk.sheet());
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/broker/fills")
  @PostMapping(DESK)
  @ResponseBody
  FormResult upload(
      Caller caller,
      MultipartHttpServletRequest form,
      @RequestParam(name = "confirm-prices", defaultValue = "false") boolean confirmPrices) {
    ManualFills.Receipt receipt =
        desk.upload(caller, Uploads.file(form, "fills"), Uploads.options(form), confirmPrices);
    String waiting =
        receipt.awaitingApproval() == 0
            ? ""
            : " Waiting for another administrator: %d.".formatted(receipt.awaitingApproval());
    return FormResult.saying(
        "Booked %s. Booked before: %d. Still out: %d."
                .formatted(
                    Counts.of(receipt.booked(), "order"),
                    receipt.alreadyBooked(),
                    receipt.outstanding())
            + waiting);
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/broker/orders/{id}/correct")
  @PostMapping(Links.FILLS + "/{id}/correct")
  ResponseEntity<String> correct(
      Caller caller,
      IdempotentCall call,
      @PathVariable String id,
      FillCorrections.Request request) {
    return call.once(
        HttpStatus.OK,
        request,
        () -> FormResult.awaiting(corrections.request(caller, id, request)));
  }

  /** Also on the page of breaks, which the custodian can open. */
  static Screen withDesk(Screen screen, ManualFills desk) {
    if (!desk.isInUse()) {
      return screen;
    }
    return screen
        .add(
            Note.plain("Orders are placed by hand.")
                .leadingTo("Download the outstanding ones", SHEET))
        .offer(
            Form.of("Upload fills", DESK)
                .saying(
                    "Each fill ends its order. Fills far from the close wait for another administrator.")
                .with(
                    Field.of(Field.Kind.FILE, "fills", "The sheet, with its fills"),
                    Field.of(
                        Field.Kind.CHECKBOX,
                        "confirm-prices",
                        "Confirm prices that are far from the close"))
                .withRare(Uploads.DIALECT));
  }

  private static Form correction(BrokerOrder order) {
    Form form =
        Form.of("Correct", Links.below(Links.FILLS, order.id(), "correct"))
            .titled("Correct the fill of " + order.symbol())
            .saying(
                "Books the difference once another administrator approves. Zero undoes the fill.")
            .with(
                Field.number("filled", "Quantity really traded"),
                Field.number("price", "Average price in dollars"),
                Field.text("reason", "Reason"));
    return order.filledOn() == null ? form.with(Field.date("date", "Trading day")) : form;
  }

  private static Cell slippage(BrokerOrder order) {
    double over =
        AmountCells.ratio(order.filledAmount(), order.filledQuantity().multiply(order.price())) - 1;
    return Cell.number(over * 10_000, 1, "", " bp").signed();
  }
}
