package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.restatements.Restatement;
import dev.mlv.restatements.Restatements;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Who gained and who lost by a valuation that was corrected. */
@Controller
class RestatementsPage {

  private final Restatements restatements;
  private final AccountNames names;

  RestatementsPage(Restatements restatements, AccountNames names) {
    this.restatements = restatements;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/restatements")
  @GetMapping(Links.RESTATEMENTS)
  Screen list() {
    return new Screen("Restatements")
        .about(
            "One opens when a correction of the market changes what an order came to by 0.5% or more. Amounts are in coins.")
        .add(
            Table.batched("restatements", "", page -> restatements.list(null, page))
                .column(
                    "Found",
                    row ->
                        Cell.time(row.foundAt())
                            .linkedTo(Links.below(Links.RESTATEMENTS, row.id())))
                .column("Orders", row -> Cell.text(row.subject()))
                .number("Lost", row -> Cell.coins(row.lost()))
                .minor()
                .number("Gained", row -> Cell.coins(row.gained()))
                .minor()
                .number("To pay", row -> Cell.coins(row.toPay()))
                .column("Status", row -> Cell.status(row.status()))
                .whenEmpty("No order has needed one."));
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({
    "GET /v1/restatements/{id}",
    "GET /v1/restatements/{id}/accounts",
    "GET /v1/restatements/{id}/orders"
  })
  @GetMapping(Links.RESTATEMENTS + "/{id}")
  Screen page(@PathVariable String id) {
    Restatement restatement = restatements.get(id);
    Function<@Nullable String, Cell> client = names.cells();
    Screen screen =
        new Screen("Restatement of " + restatement.subject())
            .about("Amounts are in coins. A negative loss is a gain.");
    if (restatement.status() == Restatement.Status.OPEN) {
      screen.offer(
          Form.of("Settle", Links.below(Links.RESTATEMENTS, id, "settle"))
              .titled("Settle this restatement?")
              .saying(
                  "The losers get new coins from the surplus at the next valuation. Check each correction against a source of your own first. Another administrator must approve."));
    }
    return screen
        .add(
            new Figures()
                .add(
                    "Status",
                    Cell.status(restatement.status()),
                    restatement.settledOn() == null
                        ? "Nothing has moved"
                        : "On " + restatement.settledOn())
                .add("To pay", Cell.coins(restatement.toPay()), "From the surplus")
                .add("To take back", Cell.coins(restatement.toRecover()), "Of earlier payments")
                .add("Gained", Cell.coins(restatement.gained()), "By orders that came to too much"))
        .add(
            Table.of("corrections", "Corrections", restatement.corrections())
                .column("What has changed", Cell::prose))
        .add(
            Table.batched("accounts", "Accounts", page -> restatements.accounts(id, page))
                .column("Client", row -> client.apply(row.account()))
                .number("Loss", row -> Cell.coins(row.loss()))
                .number("Due", row -> Cell.coins(row.due()))
                .number("Paid", row -> Cell.coins(row.paid())))
        .add(
            Table.batched("orders", "Orders", page -> restatements.orders(id, page))
                .column("Date", row -> Cell.text(row.date()))
                .column("Order", row -> Cell.shortCode(row.orderId()))
                .minor()
                .column("Client", row -> client.apply(row.account()))
                .column("Kind", row -> Cell.word(row.kind()))
                .number("Coins", row -> Cell.coins(row.coins()))
                .number("Price", row -> Cell.price(row.price()))
                .minor()
                .number("Corrected price", row -> Cell.price(row.correctedPrice()))
                .minor()
                .number("Loss", row -> Cell.coins(row.loss())));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/restatements/{id}/settle")
  @PostMapping(Links.RESTATEMENTS + "/{id}/settle")
  @ResponseBody
  FormResult settle(Caller caller, @PathVariable String id) {
    return FormResult.awaiting(restatements.requestSettlement(caller, id));
  }
}
