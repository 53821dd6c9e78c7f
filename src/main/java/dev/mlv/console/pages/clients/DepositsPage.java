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
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.custody.Deposit;
import dev.mlv.custody.Deposits;
import dev.mlv.custody.reversals.Claim;
import dev.mlv.custody.reversals.Claims;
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

/** Assets that enter custody, on the custodian's word. */
@Controller
class DepositsPage {
  private final Deposits deposits;
  private final AccountNames names;
  private final Reversals reversals;
  private final Claims claims;

  DepositsPage(Deposits deposits, AccountNames names, Reversals reversals, Claims claims) {
    this.deposits = deposits;
    this.names = names;
    this.reversals = reversals;
    this.claims = claims;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes({"GET /v1/deposits", "GET /v1/claims"})
  @GetMapping(Links.DEPOSITS)
  Screen page(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String reference) {
    Function<@Nullable String, Cell> name = names.cells();
    return new Screen("Deposits")
        .about("The custodian confirms what has arrived, and it becomes the client's balance.")
        .offer(
            Form.of("Confirm a deposit", Links.DEPOSITS)
                .saying(
                    "The client can spend it at once, unless it is so large that an administrator must approve it.")
                .asking("Credit {account} with {quantity} {asset}?")
                .with(
                    names.clientField(),
                    Field.text("asset", "Asset")
                        .value(Assets.USD)
                        .hint("A currency's code, such as EUR, or a symbol."),
                    Field.number("quantity", "Quantity"),
                    Field.text("reference", "Reference")
                        .hint("The bank's or the depository's. Each counts once."),
                    Field.date("valueDate", "Value date").hint("When it arrived, if not today.")))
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
                .column("Status", deposit -> Cell.status(deposit.status()))
                .column("Value date", deposit -> Cell.text(deposit.valueDate()))
                .minor()
                .column("Reference", deposit -> Cell.code(deposit.reference()))
                .minor()
                .forms(
                    deposit ->
                        deposit.status() == Deposit.Status.CREDITED
                            ? List.of(reversal(deposit))
                            : List.of())
                .whenEmpty("No deposit has been confirmed."))
        .add(
            Table.batched(
                    "claims",
                    "Claims: what clients owe after a reversal",
                    page -> claims.list(caller, null, page))
                .column("Raised", claim -> Cell.time(claim.raisedAt()))
                .minor()
                .column("Client", claim -> name.apply(claim.account()))
                .column("For", claim -> Cell.code(claim.reference()))
                .minor()
                .number("Claimed", claim -> Cell.dollars(claim.dollars()))
                .number("Outstanding", claim -> Cell.dollars(claim.outstanding()))
                .forms(
                    claim ->
                        claim.outstanding().signum() > 0 ? List.of(collection(claim)) : List.of())
                .whenEmpty("None."));
  }

  @Allowed(CUSTODIAN)
  @SameAsRoutes("POST /v1/deposits")
  @PostMapping(Links.DEPOSITS)
  ResponseEntity<String> deposit(Caller caller, IdempotentCall call, Deposits.Request typed) {
    Deposits.Request request =
        new Deposits.Request(
            names.id(typed.account()),
            typed.asset(),
            typed.quantity(),
            typed.reference(),
            WholeLists.filter(typed.valueDate()));
    return call.once(
        HttpStatus.OK,
        request,
        () -> {
          Deposit deposit = deposits.confirm(caller, request);
          if (deposit.status() == Deposit.Status.PENDING) {
            return FormResult.saying("It will be credited once an administrator approves it.");
          }
          return FormResult.saying(
              "Credited "
                  + names.cell(deposit.account()).text()
                  + " with "
                  + AmountCells.exact(deposit.asset(), deposit.quantity())
                  + ".");
        });
  }

  @Allowed({CUSTODIAN, ADMIN})
  @SameAsRoutes("POST /v1/deposits/{id}/reverse")
  @PostMapping(Links.DEPOSITS + "/{id}/reverse")
  @ResponseBody
  FormResult reverse(
      Caller caller, @PathVariable String id, @RequestParam @Nullable String reason) {
    return FormResult.awaiting(reversals.request(caller, Reversals.Subject.DEPOSIT, id, reason));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/claims/{id}/collect")
  @PostMapping(Links.DEPOSITS + "/{id}/collect")
  @ResponseBody
  FormResult collect(Caller caller, @PathVariable String id) {
    return FormResult.awaiting(claims.requestCollection(caller, id));
  }

  private static Form reversal(Deposit deposit) {
    return Form.of("Reverse", Links.below(Links.DEPOSITS, deposit.id(), "reverse"))
        .titled("Reverse this deposit?")
        .saying(
            "Takes back "
                + AmountCells.exact(deposit.asset(), deposit.quantity())
                + ". What the client has spent comes out of its coins, and any rest is the pool's loss. A second person must approve.")
        .with(Field.text("reason", "Reason"))
        .dangerous();
  }

  private static Form collection(Claim claim) {
    return Form.of("Collect", Links.below(Links.DEPOSITS, claim.id(), "collect"))
        .titled("Collect this claim?")
        .saying(
            "Takes it from the client's dollars, and then from its coins. Another administrator must approve.")
        .dangerous();
  }
}
