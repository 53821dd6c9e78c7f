package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.Onboarding;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Lists and opens the accounts of clients and of staff. */
@Controller
class AccountsPage {
  static final List<Role> STAFF =
      List.of(Role.ADMIN, Role.AUDITOR, Role.CUSTODIAN, Role.PRICE_FEED);

  private static final String OPEN = "/console/accounts";

  private final Accounts accounts;
  private final Onboarding onboarding;

  AccountsPage(Accounts accounts, Onboarding onboarding) {
    this.accounts = accounts;
    this.onboarding = onboarding;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/accounts")
  @GetMapping(Links.CLIENTS)
  Screen clients(@RequestParam @Nullable String search) {
    return new Screen("Clients")
        .offer(
            Form.of("Add a client", OPEN)
                .saying("The account can do nothing until another administrator approves it.")
                .with(Field.text("name", "Name"), Field.hidden("role", Role.CLIENT.code())))
        .add(
            Table.batched(
                    "clients",
                    "",
                    page -> accounts.list(Role.CLIENT, WholeLists.filter(search), page))
                .filteredBy(Field.text("search", "Name or id"))
                .column("Name", AccountNames::cell)
                .column("Status", account -> Cell.status(account.status()))
                .column("Id", account -> Cell.code(account.id()))
                .minor()
                .column("Opened", AccountsPage::opened)
                .minor());
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/accounts")
  @GetMapping(Links.USERS)
  Screen users(Caller caller) {
    List<Account> staff =
        STAFF.stream()
            .flatMap(role -> WholeLists.all(page -> accounts.list(role, null, page)).stream())
            .toList();
    return new Screen("Users")
        .about(
            "Each chooses their own password with their own API key, so nobody can sign in as another.")
        .offer(
            Form.of("Add a user", OPEN)
                .saying(
                    "Another administrator must approve. Hand over the key that you are shown; its owner should replace it after signing in.")
                .with(
                    Field.text("name", "Name"),
                    Field.choiceOf("role", "Role", STAFF).value(Role.AUDITOR.code())))
        .add(
            Table.of("users", "", staff)
                .column("Name", AccountNames::cell)
                .column("Role", account -> Cell.word(account.role()))
                .column("Status", account -> Cell.status(account.status()))
                .column("Opened", AccountsPage::opened)
                .minor()
                .forms(account -> freezing(account, caller)));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/accounts")
  @PostMapping(OPEN)
  @ResponseBody
  FormResult open(
      Caller caller, @RequestParam @Nullable String name, @RequestParam @Nullable String role) {
    Onboarding.Opened opened =
        onboarding.open(caller, name, Fields.choice("role", role, Role.class));
    return FormResult.issuing(
        opened.account().name() + " awaits another administrator.", opened.key());
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/accounts/{id}/freeze")
  @PostMapping(OPEN + "/{id}/freeze")
  @ResponseBody
  FormResult freeze(Caller caller, @PathVariable String id) {
    return FormResult.saying(accounts.freeze(caller, id).name() + " is frozen.");
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/accounts/{id}/unfreeze")
  @PostMapping(OPEN + "/{id}/unfreeze")
  @ResponseBody
  FormResult unfreeze(Caller caller, @PathVariable String id) {
    return FormResult.saying(accounts.unfreeze(caller, id).name() + " is active again.");
  }

  static List<Form> freezing(Account account, Caller caller) {
    if (account.status() == Account.Status.FROZEN) {
      return List.of(
          Form.of("Unfreeze", Links.below(OPEN, account.id(), "unfreeze"))
              .titled("Unfreeze " + account.name() + "?")
              .saying("The account can act again at once, with the keys that it had."));
    }
    if (account.status() != Account.Status.ACTIVE || account.id().equals(caller.accountId())) {
      return List.of();
    }
    String effect =
        account.role() == Role.CLIENT
            ? "The client can still read its records, and can do nothing else."
            : "Their keys and sessions stop working at once.";
    return List.of(
        Form.of("Freeze", Links.below(OPEN, account.id(), "freeze"))
            .titled("Freeze " + account.name() + "?")
            .saying(effect)
            .dangerous());
  }

  private static Cell opened(Account account) {
    return account.id().equals(Account.OPERATOR)
        ? Cell.text("Built in")
        : Cell.time(account.openedAt());
  }
}
