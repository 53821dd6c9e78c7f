package dev.mlv.console.pages.chain;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.chain.ChainDifference;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.reading.Burns;
import dev.mlv.common.Assets;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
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

/** Coins that came back from the chain, and what the books cannot explain there. */
@Controller
class BurnsPage {
  private static final String DIFFERENCES = Links.BURNS + "/differences";

  private final Burns burns;
  private final ChainDifferences differences;
  private final AccountNames names;

  BurnsPage(Burns burns, ChainDifferences differences, AccountNames names) {
    this.burns = burns;
    this.differences = differences;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/burns", "GET /v1/chain/differences"})
  @GetMapping(Links.BURNS)
  Screen page(Caller caller) {
    Function<@Nullable String, Cell> name = names.cells();
    return new Screen("Burns and differences")
        .about(
            "A burn that names no account is parked. Mints, redemptions and transfers stay off while a difference is open.")
        .add(
            Table.batched(
                    "differences",
                    "Differences between the chain and the books",
                    page -> differences.list(null, page))
                .column("Found", row -> Cell.time(row.foundAt()))
                .minor()
                .column("Status", row -> Cell.status(row.status()))
                .column("What", row -> Cell.prose(row.description()))
                .number("Coins", row -> Cell.coins(row.coins()))
                .column("Client", row -> name.apply(row.account()))
                .minor()
                .forms(
                    row ->
                        row.status() == ChainDifference.Status.OPEN
                            ? List.of(booking(row))
                            : List.of())
                .whenEmpty("None has been found."))
        .add(
            Table.batched("burns", "Burns", page -> burns.list(caller, null, page))
                .column("Booked", burn -> Cell.time(burn.bookedAt()))
                .minor()
                .column("From", burn -> Cell.shortCode(burn.address()))
                .number("Coins", burn -> Cell.coins(burn.coins()))
                .column(
                    "Credited to",
                    burn ->
                        burn.account() == null ? Cell.status("parked") : name.apply(burn.account()))
                .column("Reference", burn -> Cell.shortCode(burn.reference()))
                .minor()
                .column("Transaction", burn -> Cell.shortCode(burn.hash()))
                .minor()
                .forms(burn -> burn.account() == null ? List.of(release(burn)) : List.of())
                .whenEmpty("No coins have been burned."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/burns/{id}/release")
  @PostMapping(Links.BURNS + "/{id}/release")
  @ResponseBody
  FormResult release(Caller caller, @PathVariable long id, @RequestParam @Nullable String account) {
    return FormResult.awaiting(burns.requestRelease(caller, id, names.id(account)));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/chain/differences/{id}/book")
  @PostMapping(DIFFERENCES + "/{id}/book")
  @ResponseBody
  FormResult book(Caller caller, @PathVariable long id, @RequestParam @Nullable String account) {
    return FormResult.awaiting(differences.requestBooking(caller, id, names.id(account)));
  }

  /** What the burn named is the best clue to whose coins they are. */
  private static Form release(Burns.Burn burn) {
    String named = burn.reference().isEmpty() ? "nobody" : "“" + burn.reference() + "”";
    return Form.of("Release", Links.below(Links.BURNS, burn.id(), "release"))
        .saying(
            "Credits a client with the %s that %s burned, naming %s. Another administrator must approve."
                .formatted(AmountCells.exact(Assets.COIN, burn.coins()), burn.address(), named))
        .with(AccountNames.clientFilter());
  }

  /** Starts with the likely client, since leaving the field empty is what costs the pool. */
  private Form booking(ChainDifference row) {
    Form form =
        Form.of("Book", Links.below(DIFFERENCES, row.id(), "book"))
            .saying(row.description() + " Another administrator must approve.")
            .dangerous();
    if (row.coins().signum() == 0) {
      return form;
    }
    String likely = row.account();
    return form.with(
        AccountNames.clientFilter()
            .value(likely == null ? "" : names.cell(likely).text())
            .hint(
                "Whose balance the coins are taken from. If empty, they stay in the supply, at the pool's cost."));
  }
}
