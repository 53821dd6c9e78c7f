package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.chain.wallets.Addresses;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class AddressesPage {
  private final Addresses addresses;
  private final AccountNames names;

  AddressesPage(Addresses addresses, AccountNames names) {
    this.addresses = addresses;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/addresses")
  @GetMapping(Links.ADDRESSES)
  Screen page(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String status) {
    Addresses.Status wanted = Fields.optionalChoice("status", status, Addresses.Status.class);
    return new Screen("Addresses")
        .about(
            "Coins can go to an address once it is approved, and earn distributions there once its key has signed for it.")
        .add(
            columns(
                    Table.batched(
                        "addresses",
                        "",
                        page -> addresses.list(caller, names.id(account), wanted, page)),
                    names)
                .filteredBy(
                    AccountNames.clientFilter(),
                    Field.choice("status", "Status", Addresses.Status.class).orElse("Any")));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/addresses/{address}/approve")
  @PostMapping(Links.ADDRESSES + "/{address}/approve")
  @ResponseBody
  FormResult approve(Caller caller, @PathVariable String address) {
    return FormResult.saying(addresses.approve(caller, address).address() + " is approved.");
  }

  @Allowed(ADMIN)
  @SameAsRoutes("DELETE /v1/addresses/{address}")
  @PostMapping(Links.ADDRESSES + "/{address}/remove")
  @ResponseBody
  FormResult remove(Caller caller, @PathVariable String address) {
    addresses.remove(caller, address);
    return FormResult.saying(address + " is removed.");
  }

  static Table<Addresses.Registered> columns(
      Table<Addresses.Registered> table, AccountNames names) {
    Function<@Nullable String, Cell> name = names.cells();
    return table
        .column("Address", row -> Cell.shortCode(row.address()))
        .column("Client", row -> name.apply(row.account()))
        .minor()
        .column("Status", row -> Cell.status(row.status()))
        .column("Proven", row -> Cell.text(row.proven() ? "Yes" : "No"))
        .minor()
        .number("Coins", row -> Cell.coins(row.coins()))
        .minor()
        .forms(row -> forms(row, name.apply(row.account()).text()))
        .whenEmpty("No address has been registered.");
  }

  private static List<Form> forms(Addresses.Registered row, String client) {
    Form remove =
        Form.of("Remove", Links.below(Links.ADDRESSES, row.address(), "remove"))
            .titled("Remove this address?")
            .saying(
                "Anyone can then register "
                    + row.address()
                    + ". Its coins stay there, but stop earning.")
            .dangerous();
    Form approve =
        Form.of("Approve", Links.below(Links.ADDRESSES, row.address(), "approve"))
            .titled("Approve this address?")
            .saying(
                client
                    + " can then send coins to "
                    + row.address()
                    + ". Those cannot be called back.");
    return row.status() == Addresses.Status.PENDING ? List.of(approve, remove) : List.of(remove);
  }
}
