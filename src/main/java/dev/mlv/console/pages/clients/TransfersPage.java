package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.custody.DeliveryStatus;
import dev.mlv.issuance.transfers.Transfers;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class TransfersPage {
  private final Transfers transfers;
  private final AccountNames names;

  TransfersPage(Transfers transfers, AccountNames names) {
    this.transfers = transfers;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/transfers")
  @GetMapping(Links.TRANSFERS)
  Screen page(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String status) {
    DeliveryStatus wanted = Fields.optionalChoice("status", status, DeliveryStatus.class);
    Function<@Nullable String, Cell> name = names.cells();
    return new Screen("Transfers")
        .about("Coins sent to another client, or to an address on the chain.")
        .add(
            Table.batched(
                    "transfers",
                    "",
                    page -> transfers.list(caller, names.id(account), wanted, page))
                .filteredBy(
                    AccountNames.clientFilter(),
                    Field.choice("status", "Status", DeliveryStatus.class).orElse("Any"))
                .column("From", transfer -> name.apply(transfer.account()))
                .column(
                    "To",
                    transfer ->
                        transfer.toAddress() == null
                            ? name.apply(transfer.toAccount())
                            : Cell.shortCode(transfer.toAddress()))
                .number("Coins", transfer -> Cell.coins(transfer.coins()))
                .column("Status", transfer -> Cell.status(transfer.status()))
                .column("Asked", transfer -> Cell.time(transfer.requestedAt()))
                .minor()
                .column("Transaction", transfer -> Cell.shortCode(transfer.transactionHash()))
                .minor()
                .column("Remark", transfer -> Cell.prose(transfer.reason()))
                .minor()
                .whenEmpty("No coins have been transferred."));
  }
}
