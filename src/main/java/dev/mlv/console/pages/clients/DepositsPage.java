package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Assets;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Act;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Done;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.custody.Deposit;
import dev.mlv.custody.Deposits;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Assets that enter custody, on the custodian's word. */
@Controller
class DepositsPage {
  private final Deposits deposits;
  private final AccountNames names;

  DepositsPage(Deposits deposits, AccountNames names) {
    this.deposits = deposits;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/deposits")
  @GetMapping(Links.DEPOSITS)
  Screen page(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String reference) {
    Function<@Nullable String, Cell> name = names.cells();
    return new Screen("Deposits")
        .about("The custodian confirms what has arrived, and it becomes the client's balance.")
        .offer(
            Act.of("Confirm a deposit", Links.DEPOSITS)
                .saying("The client can spend it at once, and it cannot be taken back.")
                .asking("Credit {account} with {quantity} {asset}?")
                .with(
                    names.clientField(),
                    Field.text("asset", "Asset").value(Assets.USD),
                    Field.number("quantity", "Quantity"),
                    Field.text("reference", "Reference")
                        .hint("The bank's or the depository's. Each counts once.")))
        .add(
            Table.batched(
                    "deposits",
                    "",
                    page ->
                        deposits.list(
                            caller, names.id(account), WholeLists.filter(reference), page))
                .filteredBy(AccountNames.clientFilter(), Field.text("reference", "Reference"))
                .column("Confirmed", deposit -> Cell.time(deposit.confirmedAt()))
                .minor()
                .column("Client", deposit -> name.apply(deposit.account()))
                .column("Asset", deposit -> AmountCells.asset(deposit.asset()))
                .number("Quantity", deposit -> AmountCells.of(deposit.asset(), deposit.quantity()))
                .column("Reference", deposit -> Cell.code(deposit.reference()))
                .minor()
                .whenEmpty("No deposit has been confirmed."));
  }

  @Allowed(CUSTODIAN)
  @SameAsRoutes("POST /v1/deposits")
  @PostMapping(Links.DEPOSITS)
  ResponseEntity<String> deposit(Caller caller, IdempotentCall call, Deposits.Request typed) {
    Deposits.Request request =
        new Deposits.Request(
            names.id(typed.account()), typed.asset(), typed.quantity(), typed.reference());
    return call.once(
        HttpStatus.OK,
        request,
        () -> {
          Deposit deposit = deposits.confirm(caller, request);
          return Done.saying(
              "Credited "
                  + names.cell(deposit.account()).text()
                  + " with "
                  + AmountCells.exact(deposit.asset(), deposit.quantity())
                  + ".");
        });
  }
}
