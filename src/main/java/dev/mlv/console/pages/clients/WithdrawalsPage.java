package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.custody.DeliveryStatus;
import dev.mlv.custody.Withdrawal;
import dev.mlv.custody.Withdrawals;
import dev.mlv.custody.reversals.Reversals;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Assets that leave custody, on the custodian's word. */
@Controller
class WithdrawalsPage {
  record Confirmation(@Nullable String reference, @Nullable String quantity) {}

  private final Withdrawals withdrawals;
  private final AccountNames names;
  private final Reversals reversals;

  WithdrawalsPage(Withdrawals withdrawals, AccountNames names, Reversals reversals) {
    this.withdrawals = withdrawals;
    this.names = names;
    this.reversals = reversals;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/withdrawals")
  @GetMapping(Links.WITHDRAWALS)
  Screen page(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String status) {
    DeliveryStatus wanted = Fields.optionalChoice("status", status, DeliveryStatus.class);
    Function<@Nullable String, Cell> name = names.cells();
    return new Screen("Withdrawals")
        .about("Each is held until the custodian confirms that it has left, or fails it.")
        .live()
        .add(
            Table.batched(
                    "withdrawals",
                    "",
                    page -> withdrawals.list(caller, names.id(account), wanted, page))
                .filteredBy(
                    AccountNames.clientFilter(),
                    Field.choice("status", "Status", DeliveryStatus.class).orElse("Any"))
                .column("Asked", row -> Cell.time(row.requestedAt()))
                .minor()
                .column("Client", row -> name.apply(row.account()))
                .column("Asset", row -> AmountCells.asset(row.asset()))
                .number("Quantity", row -> AmountCells.of(row.asset(), row.quantity()))
                .column("Status", row -> Cell.status(row.status()))
                .column("Destination", row -> Cell.prose(row.destination()))
                .minor()
                .column("Note", row -> Cell.prose(row.note()))
                .minor()
                .forms(
                    row ->
                        row.status() == DeliveryStatus.PENDING
                            ? decisions(row, name.apply(row.account()).text())
                            : List.of(reversal(row)))
                .whenEmpty("Nobody has asked for a withdrawal."));
  }

  @Allowed(CUSTODIAN)
  @SameAsRoutes("POST /v1/withdrawals/{id}/confirm")
  @PostMapping(Links.WITHDRAWALS + "/{id}/confirm")
  ResponseEntity<String> confirm(
      Caller caller, IdempotentCall call, @PathVariable String id, Confirmation typed) {
    return call.once(
        HttpStatus.OK,
        typed,
        () ->
            FormResult.saying(
                amount(withdrawals.confirm(caller, id, typed.reference(), typed.quantity()))
                    + " has left the books."));
  }

  @Allowed(CUSTODIAN)
  @SameAsRoutes("POST /v1/withdrawals/{id}/fail")
  @PostMapping(Links.WITHDRAWALS + "/{id}/fail")
  ResponseEntity<String> fail(
      Caller caller,
      IdempotentCall call,
      @PathVariable String id,
      @RequestParam @Nullable String reason) {
    return call.once(
        HttpStatus.OK,
        String.valueOf(reason),
        () ->
            FormResult.saying(
                amount(withdrawals.fail(caller, id, reason))
                    + " is back in the client's balance."));
  }

  @Allowed({CUSTODIAN, ADMIN})
  @SameAsRoutes("POST /v1/withdrawals/{id}/reverse")
  @PostMapping(Links.WITHDRAWALS + "/{id}/reverse")
  @ResponseBody
  FormResult reverse(
      Caller caller, @PathVariable String id, @RequestParam @Nullable String reason) {
    return FormResult.awaiting(reversals.request(caller, Reversals.Subject.WITHDRAWAL, id, reason));
  }

  private static Form reversal(Withdrawal row) {
    String effect =
        row.status() == DeliveryStatus.SETTLED
            ? " was not sent after all, and goes back to the client."
            : " was sent after all, and is taken from the client.";
    return Form.of("Reverse", Links.below(Links.WITHDRAWALS, row.id(), "reverse"))
        .titled("Was this a mistake?")
        .saying(amount(row) + effect + " A second person must approve.")
        .with(Field.text("reason", "Reason, which the client sees"))
        .dangerous();
  }

  private static List<Form> decisions(Withdrawal row, String client) {
    return List.of(
        Form.of("Confirm", Links.below(Links.WITHDRAWALS, row.id(), "confirm"))
            .titled("Has it been sent?")
            .saying(
                amount(row)
                    + " of "
                    + client
                    + "'s, to "
                    + row.destination()
                    + ", leaves the books.")
            .with(
                Field.text("reference", "Reference of the payment"),
                Field.number("quantity", "Quantity sent")
                    .hint("Needed only if the stock has split since it was asked for.")),
        Form.of("Fail", Links.below(Links.WITHDRAWALS, row.id(), "fail"))
            .titled("Fail this withdrawal?")
            .saying(
                amount(row)
                    + " goes back to "
                    + client
                    + ", who can spend it at once. Make sure that it was not sent.")
            .with(Field.text("reason", "Reason, which the client sees"))
            .dangerous());
  }

  private static String amount(Withdrawal row) {
    return AmountCells.exact(row.asset(), row.quantity());
  }
}
